import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { UserError } from '@/lib/core/i18n/errors';
import { compile } from '@/lib/core/rc/compile';
import { highlights, splitDeclarations } from '@/lib/ui/themes/highlight';
import { SCHEME_NAMES, schemeCss } from '@/lib/ui/themes/schemes';
import { scheme } from '@/lib/ui/themes/themes.commands';

function luminance(colour) {
  const linear = colour.match(/\w\w/g).map((hex) => {
    const value = parseInt(hex, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

function contrast(a, b) {
  const [dark, light] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (light + 0.05) / (dark + 0.05);
}

const FOREGROUNDS = ['text', 'muted', 'accent', 'error', 'warning', 'success'];
const PAIRS = [
  ...FOREGROUNDS.flatMap((foreground) =>
    ['surface', 'sunken', 'selected'].map((background) => [foreground, background]),
  ),
  ['hint-text', 'hint'],
  ['match-text', 'match'],
  ['match-text', 'match-current'],
];

describe.each(SCHEME_NAMES)('the colour scheme %s', (name) => {
  test.each([0, -1])('meets WCAG contrast (side %i of light-dark)', (side) => {
    const declared = [...schemeCss(name).matchAll(/--([\w-]+):([^;]*#[^;]*);/g)];
    const colours = Object.fromEntries(declared.map(([, key, value]) => [key, value.match(/[\da-f]{6}/g).at(side)]));
    const lowContrastPairs = PAIRS.filter(
      ([foreground, background]) =>
        contrast(colours[foreground], colours[background]) < (name === 'contrast' ? 7 : 4.5),
    );
    expect(lowContrastPairs).toEqual([]);
  });
});

test(':colorscheme sets the option, also by site', () => {
  const { config, problems } = compile('colo dusk\nsite a.test colorscheme paper\ncolorscheme dsuk');
  expect([config.option(scheme, 'http://b.test/'), config.option(scheme, 'http://a.test/')]).toEqual(['dusk', 'paper']);
  expect(problems.map(({ line }) => line)).toEqual([3]);
});

test(':highlight replaces, appends and clears', () => {
  const styles = (rc) =>
    compile(rc)
      .config.entries(highlights)
      .map(([group, { css }]) => `${group} ${css}`);
  expect(styles('hi Bell top: 0\nhi bell left: 0;\nhi -a Bell font: 1em "a;b"')).toEqual([
    'Bell left: 0; font: 1em "a;b"',
  ]);
  expect(styles('hi Bell top: 0\nhi CmdLine top: 0\nhi clear bell')).toEqual(['CmdLine top: 0']);
  expect(styles('hi Bell top: 0\nhi CmdLine top: 0\nhi clear')).toEqual([]);
});

test.each(['red', 'color:', 'a: b } * { c: d', 'a: b /*', 'a: "b', 'a: url(b', 'a: b)', 'a: (]', 'a: b\\'])(
  ':highlight refuses %s',
  (css) => expect(() => splitDeclarations(css)).toThrow('is not a list of CSS declarations'),
);

test('declarations read back as they were written', () => {
  const pieces = fc.constantFrom('a:b', ';', ' ', '(', ')', '"', "'", '\\', '{', 'x', ':');
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      let declarations;
      try {
        declarations = splitDeclarations(`a:b${parts.join('')}`);
      } catch (error) {
        return void expect(error).toBeInstanceOf(UserError);
      }
      expect(splitDeclarations(declarations.join('; '))).toEqual(declarations);
    }),
  );
});
