import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { SITE_KEY_SETS } from '@/lib/browser/sitekeys/sets';
import { compile } from '@/lib/core/rc/compile';
import { writeLinesIntoRc } from '@/lib/settings/forms/edit';
import { buildSiteOptionLines, patternFromTyped } from '@/lib/settings/forms/site-lines';
import { listSites, listUnusedKeySets } from '@/lib/settings/forms/site-rows';

const edited = (text, lines) => writeLinesIntoRc(lines, { text, compiled: compile(text) });
const rowOf = (text, pattern) => listSites(compile(text)).find((row) => row.pattern === pattern);
const withOption = (text, pattern, name, value) =>
  edited(text, buildSiteOptionLines(rowOf(text, pattern), name, value));

test('a switch edits only its own word, and the other rules are listed', () => {
  const text = 'site a.test set scrollstep=5 noenabled\n" mine\nsite a.test nunmap f\n';
  expect(rowOf(text, 'a.test').otherRules.map(({ command }) => command)).toEqual(['set scrollstep=5', 'nunmap f']);
  expect(withOption(text, 'a.test', 'enabled', 'true')).toBe(text.replace(' noenabled', ''));
});

test('a site stays in the list when its last rule is switched back', () => {
  expect(withOption('site a.test set noenabled\n', 'a.test', 'enabled', 'true')).toBe('site a.test set enabled\n');
  expect(withOption('site a.test set darkmode\n', 'a.test', 'darkmode', 'false')).toBe('site a.test set enabled\n');
});

test('a site shows what it inherits, and can overrule that', () => {
  const text = 'set darkmode\nsite a.test set noenabled\nsite docs.a.test nunmap f\n';
  const { enabled, darkmode } = rowOf(text, 'docs.a.test').options;
  expect([enabled.value, darkmode.value]).toEqual(['false', 'true']);
  expect(withOption(text, 'docs.a.test', 'enabled', 'true')).toBe(`${text}site docs.a.test set enabled\n`);
  expect(withOption(text, 'a.test', 'darkmode', 'false')).toBe(`${text}site a.test set nodarkmode\n`);
});

test.each(['jk', '|"', "'\\", '<C-e>/'])('the keys %s are passed as typed', (keys) => {
  const text = withOption('site /a|b/ set enabled\n', '/a|b/', 'passkeys', keys);
  expect(rowOf(text, '/a|b/').options.passkeys.value).toBe(keys);
});

test.each(SITE_KEY_SETS)('the set of $title is one switch, and leaves no rule behind', ({ pattern }) => {
  const own = `site ${pattern} set scrollstep=5\n`;
  const text = edited(own, listUnusedKeySets(compile(own).config).find((set) => set.pattern === pattern).lines);
  const { keySet, otherRules, rules } = rowOf(text, pattern);
  expect([keySet.isOn, otherRules.length]).toEqual([true, 1]);
  expect(edited(text, keySet.lines)).toBe(own);
  const removal = rules.flatMap(({ undo }) => undo);
  expect(edited(text, removal)).toBe('');
});

test('a typed site becomes a pattern, or is refused', () => {
  const typed = [' Example.com ', 'https://example.com/', 'example.com/Docs', 'https://*.a.test', '/\\.PDF$/'];
  expect(typed.map(patternFromTyped)).toEqual(['example.com', 'example.com', ...typed.slice(2)]);
  for (const bad of ['', 'a.test set noenabled', 'a@b', '/(/']) expect(() => patternFromTyped(bad)).toThrow();
});
