import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  computeWindowRects,
  findAdjacentWindow,
  isDivided,
  MIN_WINDOW_SIZE,
  minTileLength,
  resizeWindow,
} from '@/lib/browser/splits/geometry';
import {
  addSplit,
  equalizeSizes,
  exchangeWithSibling,
  filterWindows,
  moveWindowToEdge,
  rotateSiblings,
  windowIdsOf,
} from '@/lib/browser/splits/tiles';

const AREA = { left: -100, top: 20, width: 3000, height: 1200 };
const [LEFT, RIGHT, UP, DOWN] = ['width', 'height'].flatMap((axis) => [false, true].map((after) => ({ axis, after })));
const ALONE = { size: 1, window: 1 };
/** 1 on the left, and 2 above 3 on the right. */
const THREE = addSplit(addSplit(ALONE, 1, 2, RIGHT), 2, 3, DOWN);
const ROW = addSplit(addSplit(ALONE, 1, 2, RIGHT), 2, 3, RIGHT);

const drawn = (root) =>
  [...computeWindowRects(root, AREA)].map(
    ([id, { left, top, width, height }]) => `${id}: ${width}x${height} ${left},${top}`,
  );
const widths = (root) => [...computeWindowRects(root, AREA).values()].map(({ width }) => width);

test('a split shares the room equally, on the side that is asked for', () => {
  expect(drawn(THREE)).toEqual(['1: 1500x1200 -100,20', '2: 1500x600 1400,20', '3: 1500x600 1400,620']);
  expect(widths(ROW)).toEqual([1000, 1000, 1000]);
  expect(windowIdsOf(addSplit(ROW, 2, 4, LEFT))).toEqual([1, 4, 2, 3]);
  // Three columns, of which two are under window 2.
  expect(widths(addSplit(THREE, 3, 4, RIGHT))).toEqual([1000, 2000, 1000, 1000]);
});

test('the room of a closed window goes to its siblings', () => {
  expect(drawn(filterWindows(THREE, (id) => id !== 2))).toEqual(['1: 1500x1200 -100,20', '3: 1500x1200 1400,20']);
  expect(drawn(filterWindows(THREE, (id) => id === 3))).toEqual(['3: 3000x1200 -100,20']);
  expect(filterWindows(THREE, () => false)).toBeUndefined();
});

test('a neighbour is the window beside the middle', () => {
  const rects = computeWindowRects(resizeWindow(THREE, AREA, 2, 'height', 300), AREA);
  expect([LEFT, RIGHT, UP, DOWN].map((side) => findAdjacentWindow(rects, 1, side))).toEqual([
    undefined,
    3,
    undefined,
    undefined,
  ]);
  expect([LEFT, RIGHT, UP, DOWN].map((side) => findAdjacentWindow(rects, 2, side))).toEqual([
    1,
    undefined,
    undefined,
    3,
  ]);
});

test('rotating and exchanging keep the sizes of the places', () => {
  const uneven = resizeWindow(ROW, AREA, 1, 'width', 1600);
  expect([windowIdsOf(rotateSiblings(uneven, 2, 1)), widths(rotateSiblings(uneven, 2, 1))]).toEqual([
    [3, 1, 2],
    [1600, 700, 700],
  ]);
  expect(windowIdsOf(rotateSiblings(ROW, 2, -4))).toEqual([2, 3, 1]);
  expect([1, 3].map((id) => windowIdsOf(exchangeWithSibling(ROW, id)))).toEqual([
    [2, 1, 3],
    [1, 3, 2],
  ]);
  expect(windowIdsOf(exchangeWithSibling(ROW, 1, 9))).toEqual([3, 2, 1]);
  expect(windowIdsOf(rotateSiblings(THREE, 3, 1))).toEqual([1, 3, 2]);
  expect(windowIdsOf(rotateSiblings(THREE, 1, 1))).toEqual([2, 3, 1]);
});

test('a window at an edge spans it', () => {
  expect(drawn(moveWindowToEdge(THREE, 3, UP))).toEqual([
    '3: 3000x600 -100,20',
    '1: 1500x600 -100,620',
    '2: 1500x600 1400,620',
  ]);
  expect(moveWindowToEdge(ROW, 1, RIGHT).tiles.map(({ window }) => window)).toEqual([2, 3, 1]);
});

test('resizing stops at the least size of every window, and equalising undoes it', () => {
  expect(widths(resizeWindow(ROW, AREA, 2, 'width', 9999))).toEqual([500, 2000, 500]);
  expect(widths(resizeWindow(ROW, AREA, 2, 'width', -5))).toEqual([1250, 500, 1250]);
  expect(widths(resizeWindow(THREE, AREA, 3, 'width', 1000))).toEqual([2000, 1000, 1000]);
  expect(drawn(equalizeSizes(resizeWindow(THREE, AREA, 3, 'width', 1000)))).toEqual(drawn(THREE));
  expect([isDivided(THREE, 1, 'height'), isDivided(THREE, 2, 'height')]).toEqual([false, true]);
});

test('whatever is done, the windows cover the area once, and none is too small', () => {
  const step = fc.tuple(
    fc.nat(7),
    fc.nat(20),
    fc.constantFrom(LEFT, RIGHT, UP, DOWN),
    fc.integer({ min: -9, max: 4000 }),
  );
  const covers = (steps) => {
    let root = ALONE;
    for (const [index, [kind, pick, side, amount]] of steps.entries()) {
      const all = windowIdsOf(root);
      const id = all[pick % all.length];
      const next =
        [
          () => filterWindows(root, (other) => other !== id) ?? root,
          () => rotateSiblings(root, id, amount),
          () => exchangeWithSibling(root, id, pick),
          () => moveWindowToEdge(root, id, side),
          () => resizeWindow(root, AREA, id, side.axis, amount),
        ][kind]?.() ?? addSplit(root, id, index + 2, side);
      if (kind > 0 && kind < 5) expect(windowIdsOf(next).toSorted()).toEqual(all.toSorted());
      if (['width', 'height'].every((axis) => minTileLength(next, axis) <= AREA[axis])) root = next;
    }
    const rects = [...computeWindowRects(root, AREA).values()];
    expect(rects.reduce((total, { width, height }) => total + width * height, 0)).toBe(AREA.width * AREA.height);
    for (const a of rects) {
      expect(a.width >= MIN_WINDOW_SIZE.width && a.height >= MIN_WINDOW_SIZE.height).toBe(true);
      const overlaps = (b) =>
        a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
      expect(rects.filter(overlaps)).toEqual([a]);
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 25, size: 'max' }), covers), { seed: 9, numRuns: 300 });
});
