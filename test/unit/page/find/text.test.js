import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDataOffsets, toDisplayedText } from '@/lib/page/find/displayed-text';
import { scanLiteral } from '@/lib/page/find/matches';
import { chooseMatch } from '@/lib/page/find/order';
import { parseQuery, patternForText } from '@/lib/page/find/query';
import { scanRegex } from '@/lib/page/find/regex';

const DEFAULTS = { ignorecase: true, smartcase: true, linksearch: false, regexsearch: false };
const PLAIN = { preserveSpace: true, afterSpace: false, stripAccents: true };
const SEEDED = { seed: 6, numRuns: 300 };

function found(pattern, data, options) {
  const query = parseQuery(pattern, { ...DEFAULTS, ...options });
  const text = toDisplayedText(data, PLAIN);
  const matches = [...(query.regex ? scanRegex : scanLiteral)(text, query)].filter(Boolean);
  return matches.map((match) => data.slice(...toDataOffsets(data, PLAIN, ...match)));
}

test.each([
  ['cafe', 'Café cafe\u0301 CAFE', ['Café', 'cafe\u0301', 'CAFE']],
  ['É', 'e é E É', ['E', 'É']],
  ['E\\c', 'e É', ['e', 'É']],
  ['\\Ce', 'é E', ['é']],
  ['strasse', 'Straße', ['Straße']],
  ['fi', 'ﬁn 𝐟𝐢n', ['ﬁ', '𝐟𝐢']],
  ['か', 'がか', ['か']],
  ['a b', 'a\n  b a\u2029b', ['a\n  b']],
  ['(a+)[', 'aa (a+)[', ['(a+)[']],
  ['c:\\\\cat\\d', 'c:\\cat\\d', ['c:\\cat\\d']],
  ['\\<ёж\\>', 'ёжик ёж', ['ёж']],
  ['\\v\\S+é$', 'Café\nthé noir', ['Café']],
  ['\\vx*', 'axxb', ['xx']],
  ['\\v\\<a.', 'ba1 a2', ['a2']],
  ['\\v(a*)*b', 'a'.repeat(5000), []],
])('%s', (pattern, data, expected) => expect(found(pattern, data)).toEqual(expected));

test('options give the defaults, and switches overrule them', () => {
  expect(found('A', 'a A', { smartcase: false })).toEqual(['a', 'A']);
  expect(found('a.', 'ab a.', { regexsearch: true })).toEqual(['ab', 'a.']);
  expect(found('\\Va.', 'ab a.', { regexsearch: true })).toEqual(['a.']);
  expect(parseQuery('a\\l', DEFAULTS).linksOnly).toBe(true);
  expect(parseQuery('\\c\\<', DEFAULTS)).toBeUndefined();
});

test.each([
  ['\\va(?=b)', /lookahead/],
  ['\\v(a)\\1', /backreferences/],
  ['\\v[a', /missing closing \]/],
  ['\\v.{900}.{900}', /too large/],
])('%s is refused', (pattern, message) => expect(() => found(pattern, 'a')).toThrow(message));

test('any text of a page finds itself, whatever the options', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aZé\\cv<>.*[(|$ß😀'), minLength: 1 });
  fc.assert(
    fc.property(text, fc.boolean(), (data, regexsearch) => {
      const options = { ...DEFAULTS, regexsearch };
      expect(found(patternForText(data, false, options), data, options)).toEqual([data]);
    }),
    SEEDED,
  );
});

test('matches are numbered through the frames in reading order', () => {
  const slots = [{ index: 0, matches: 1, passed: false }];
  const top = { id: 1, path: [], count: 2, before: 0, on: true, slots };
  const inner = { id: 2, path: [0], count: 2, before: 1, on: true, slots: [] };
  const hidden = { id: 3, path: [1], count: 5, before: 0, on: false, slots: [] };
  const all = [hidden, inner, top];
  expect(chooseMatch(all, top, 1)).toEqual({ id: 2, index: 0, number: 2, total: 4, wrapped: false });
  expect(chooseMatch(all, inner, 1)).toMatchObject({ id: 1, index: 1, number: 4 });
  expect(chooseMatch(all, top, -1)).toMatchObject({ number: 4, wrapped: true });
  const below = { ...top, before: 1, on: false, slots: [{ ...slots[0], passed: true }] };
  expect(chooseMatch([below, inner], below, 1)).toMatchObject({ number: 4 });
});
