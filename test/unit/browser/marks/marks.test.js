import { expect, test } from 'vitest';
import { addJump, MAX_JUMPS, moveInJumpList } from '@/lib/browser/marks/jump-list';
import { parseMarkNameFilter } from '@/lib/browser/marks/names';
import { pageKey } from '@/lib/browser/marks/position';

const at = (top, tabId = 1) => ({
  tabId,
  url: 'https://a.com/',
  title: '',
  views: [{ spots: [{ path: [], left: 0, top }] }],
});
const listOf = (...jumps) => jumps.reduce(addJump, { jumps: [], index: 0 });
const tops = ({ jumps }) => jumps.map(({ views }) => views[0].spots[0].top);

test('a place is in the jump list once for each tab, and the oldest fall out', () => {
  expect(tops(listOf(at(1), at(2), at(1), at(2, 7)))).toEqual([2, 1, 2]);
  const long = listOf(...Array.from({ length: MAX_JUMPS + 5 }, (_, top) => at(top)));
  expect([tops(long)[0], long.index]).toEqual([5, MAX_JUMPS]);
});

test('going back leaves a way forward, and stops at the ends', () => {
  const back = moveInJumpList(listOf(at(1), at(2)), -1, at(3));
  expect([tops(back), back.index]).toEqual([[1, 2, 3], 1]);
  expect(moveInJumpList(back, 9, at(2)).index).toBe(2);
  expect(moveInJumpList(moveInJumpList(back, -9, at(2)), -1, at(1))).toBeUndefined();
  expect(moveInJumpList(listOf(at(1)), 1, at(3))).toBeUndefined();
  expect(moveInJumpList(listOf(), -1, at(3))).toBeUndefined();
  expect(tops(addJump(back, at(2)))).toEqual([1, 3, 2]);
});

test('names are listed singly or in spans', () => {
  expect([...'abcdeAB1я'].filter(parseMarkNameFilter('a c-d B1я')).join('')).toBe('acdB1я');
  for (const list of ['d-a', 'A-z']) expect(() => parseMarkNameFilter(list)).toThrow('not a span');
  expect(() => parseMarkNameFilter('a-')).toThrow('"-" cannot name a mark');
});

test('an anchor is the same page, and a route is another', () => {
  const keys = ['#top', '#/inbox', '#!a', '#inbox/1', '?a#'].map((end) => pageKey(`https://a.com/${end}`).slice(14));
  expect(keys).toEqual(['', '#/inbox', '#!a', '#inbox/1', '?a']);
});
