import { describe, expect, test } from 'vitest';
import { PEERS } from '@/lib/catalog/importer';
import { findBuiltin, findOption } from '@/lib/core/ex/registry';
import { textOf } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { applyRules, findPeerRules, translateOption } from '@/lib/settings/import/rules';
import { ImportSession } from '@/lib/settings/import/session';
import { PLACEHOLDER, reasonOf, SECTIONS } from '@/lib/settings/import/table';

const SAMPLES = { n: '120', count: '30', index: '2', name: 'a', url: 'https://example.com/?q=%s', regex: 'a.*b' };
Object.assign(SAMPLES, {
  text: 'example.com',
  value: 'abc',
  css: 'color: red',
  colours: 'color: red',
  ex: 'open a',
  keys: 'j',
});

/** Rules whose arguments must mean something. */
const SPECIAL = {
  'let mapleader{text}': ' mapleader=","',
  'let g:mapleader{text}': ' g:mapleader=","',
  'highlight {name} {css}': ' Bell color: red',
  'highlight -append {name} {css}': ' -append Bell color: red',
  'doautoall {name}': ' PageLoad',
};

function faultOf(rule, section, peer) {
  const { name, pattern, target, note } = rule;
  if (note && !textOf(`import.note.${note}`)) return 'its note has no text';
  if (reasonOf(rule)) return textOf(`import.reason.${target.slice(1)}`) ? '' : 'its reason has no text';
  if (target.startsWith('='))
    return (section === 'options' ? findOption : findBuiltin)(target.slice(1) || name) ? '' : 'no such name';
  if (target.startsWith('@')) return findBuiltin(/ (\w+)/.exec(target)[1]) ? '' : 'no such command';
  const session = new ImportSession(peer, compile('searchengine a https://example.com/%s').config);
  const rest = SPECIAL[name + pattern] ?? pattern.replace(PLACEHOLDER, (_, kind) => SAMPLES[kind]);
  try {
    const rules = findPeerRules(peer, section, name);
    if (rules.find(({ matcher }) => matcher.test(rest)) !== rule) return 'an earlier rule hides it';
    for (const line of section === 'options' ? translateOption(name, rest, session) : applyRules(rules, rest, session))
      session.validateCommand(line);
    return '';
  } catch (error) {
    return error.message;
  }
}

describe.each(PEERS)('the table for $title', (peer) => {
  test('has only targets that the interpreter accepts', () => {
    const faults = SECTIONS.flatMap((section) =>
      peer.table[section].map((rule) => [rule.name + rule.pattern, faultOf(rule, section, peer)]),
    );
    expect(faults.length).toBeGreaterThan(20);
    expect(faults.filter(([, fault]) => fault).map((fault) => fault.join(': '))).toEqual([]);
  });

  test('gives no spelling to two names', () => {
    for (const section of SECTIONS) {
      const names = new Map(
        peer.table[section].flatMap(({ name, spellings }) => spellings.map((each) => [`${each} ${name}`, each])),
      );
      const spellings = [...names.values()];
      expect(spellings.filter((each, index) => spellings.indexOf(each) !== index)).toEqual([]);
    }
  });
});
