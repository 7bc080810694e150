import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distinguishingFields, findReplacement, matchingCandidates } from '@/lib/page/hints/replay/description';

const BLANK = { name: '', title: '', region: '', class: '', near: '', id: '', url: '' };
const candidate = (group, traits) => ({ group, traits: { ...BLANK, ...traits } });

test('a target without a rival needs no traits, and links to one URL are no rivals', () => {
  const [top, bottom] = [
    candidate('/2', { url: '/2', region: 'header' }),
    candidate('/2', { url: '/2', region: 'footer' }),
  ];
  expect(distinguishingFields(bottom, [top, bottom], false)).toEqual({});
  expect(matchingCandidates({}, [top, bottom])).toEqual([top]);
});

test('a row is known by its text, so another row never stands in for it', () => {
  const [ann, bob] = [candidate('1', { near: 'Ann', id: 'row1' }), candidate('2', { near: 'Bob', id: 'row2' })];
  const fields = distinguishingFields(ann, [ann, bob], false);
  expect(fields).toEqual({ near: 'Ann' });
  expect(matchingCandidates(fields, [bob])).toEqual([]);
});

test('a target without text is always given a trait', () => {
  const icon = candidate('1', { class: 'star' });
  expect(distinguishingFields(icon, [icon], true)).toEqual({ class: 'star' });
});

test('twins are told apart by place only while there are as many', () => {
  const twins = ['1', '2', '3'].map((group) => candidate(group));
  const fields = distinguishingFields(twins[1], twins.slice(0, 2), false);
  expect(fields).toEqual({ place: '2/2' });
  expect(matchingCandidates(fields, twins)).toHaveLength(3);
  expect(matchingCandidates(fields, twins.slice(0, 1))).toEqual([]);
});

test('a description fits its target and no other', () => {
  const traits = fc.dictionary(fc.constantFrom(...Object.keys(BLANK)), fc.constantFrom('x', 'y'));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(5), traits), { minLength: 1 }),
      fc.nat(),
      fc.boolean(),
      (given, pick, nameless) => {
        const all = given.map(([group, values]) => candidate(`${group}`, values));
        const chosen = all[pick % all.length];
        expect(matchingCandidates(distinguishingFields(chosen, all, nameless), all).map(({ group }) => group)).toEqual([
          chosen.group,
        ]);
      },
    ),
  );
});

const inRow = (row, near) => ({
  ...candidate(`${row}`, { near }),
  box: { left: 0, right: 50, top: row * 20, bottom: row * 20 + 20 },
});

test('a redrawn row is found wherever it has moved, and no other row is taken for one that is gone', () => {
  const names = ['Ann', 'Bob', 'Cy', 'Dee', 'Eve'];
  const rows = (list) => list.map((name, row) => inRow(row, name));
  fc.assert(
    fc.property(fc.shuffledSubarray(names, { minLength: 2 }), fc.shuffledSubarray(names), (before, after) => {
      const earlier = rows(before);
      const found = earlier.map((removed) => findReplacement(removed, earlier, rows(after))?.traits.near);
      expect(found).toEqual(before.map((name) => (after.includes(name) ? name : undefined)));
    }),
    { seed: 1 },
  );
});

test('a lone target may have new text around it or a new place, but not both', () => {
  const old = inRow(0, '12:00 Stop');
  const [retold, moved, other] = [inRow(0, '12:01 Stop'), inRow(3, '12:00 Stop'), inRow(3, 'Backup Stop')];
  expect([retold, moved, other].map((now) => findReplacement(old, [old], [now]))).toEqual([retold, moved, undefined]);
});
