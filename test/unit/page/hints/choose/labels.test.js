import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignLabels, makeLabels } from '@/lib/page/hints/choose/labels';

const CHARS = 'asdfghjkl';
const alphabets = fc.constantFrom('ab', 'asd', CHARS, 'äö𝒶');
const isPrefixFree = (labels) => labels.toSorted().every((label, index, all) => !all[index + 1]?.startsWith(label));
const targets = (names, prominence = () => 1) => [...names].map((group) => ({ group, prominence: prominence(group) }));

test('few targets get one letter each, and a letter gives way only when it must', () => {
  expect(makeLabels(1, CHARS)).toEqual(['a']);
  expect(makeLabels(9, CHARS).join(' ')).toBe('a s d f g h j k l');
  expect(makeLabels(11, CHARS).join(' ')).toBe('a s d f g h j k la ls ld');
});

test('labels are prefix-free and no longer than they must be', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 800 }), alphabets, (count, characters) => {
      const labels = makeLabels(count, characters);
      expect(labels).toHaveLength(count);
      expect(isPrefixFree(labels)).toBe(true);
      const longest = [...labels.at(-1)].length;
      expect([...characters].length ** (longest - 1)).toBeLessThan(Math.max(count, 2));
    }),
  );
});

test('with a spare, there is always room for more', () => {
  fc.assert(
    fc.property(fc.nat(100), fc.nat(100), alphabets, (count, more, characters) => {
      const taken = makeLabels(count, characters, { spare: true });
      const all = [...taken, ...makeLabels(more, characters, { taken })];
      expect(all).toHaveLength(count + more);
      expect(isPrefixFree(all)).toBe(true);
    }),
  );
});

test('the most prominent get the short labels, and a group shares one', () => {
  const labels = assignLabels(
    targets('wxyzx', (group) => (group === 'z' ? 9 : 1)),
    'abc',
  );
  expect(Object.fromEntries(labels)).toEqual({ w: 'a', z: 'b', x: 'ca', y: 'cb' });
});

test('targets keep their labels when others come and go, unless no room is left', () => {
  const before = assignLabels(targets('xyz'), 'abc');
  expect(Object.fromEntries(assignLabels(targets('yzpq'), 'abc', { before }))).toEqual({
    y: 'b',
    z: 'c',
    p: 'aa',
    q: 'ab',
  });
  expect([...assignLabels(targets('xyzp'), 'abc', { before }).values()]).toEqual(['a', 'b', 'ca', 'cb']);
});
