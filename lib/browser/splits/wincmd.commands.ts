import { bare, flag, optional, parseChoice, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import { isDivided, neighbour, place, resized } from './geometry';
import type { Layout } from './layouts.background';
import { amongSplits, focus, rearrange } from './splits.background';
import { previousSplit } from './splits.commands';
import { atEdge, type Axis, equalised, exchanged, rotated, type Side, type Tile, windowsOf } from './tiles';

/** The layout, the tab that the user is in, and the count. Gives a new layout, or the window to go to. */
type Action = (layout: Layout, tab: Tab, count?: number) => Tile | number | Promise<number>;

const LEFT: Side = { axis: 'width', after: false };
const RIGHT: Side = { axis: 'width', after: true };
const UP: Side = { axis: 'height', after: false };
const DOWN: Side = { axis: 'height', after: true };

/** The share of the whole area by which one key resizes. */
const STEP = 0.05;

const go =
  (side: Side): Action =>
  ({ root, area }, { windowId }, count = 1) => {
    const rects = place(root, area);
    let reached = windowId;
    for (let step = 0; step < Math.min(count, rects.size); step++) reached = neighbour(rects, reached, side) ?? reached;
    return reached;
  };

const cycle =
  (by: number): Action =>
  ({ root }, { windowId }, count) => {
    const all = windowsOf(root);
    return all.at(count ? Math.min(count, all.length) - 1 : (all.indexOf(windowId) + by) % all.length) ?? windowId;
  };

const toEdge =
  (side: Side): Action =>
  ({ root }, { windowId }) =>
    atEdge(root, windowId, side);

function withLength({ root, area }: Layout, { windowId }: Tab, axis: Axis, length: (now: number) => number): Tile {
  if (!isDivided(root, windowId, axis)) fail(`splits.undivided.${axis}`);
  return resized(root, area, windowId, axis, length(place(root, area).get(windowId)?.[axis] ?? 0));
}

const grow =
  (axis: Axis, sign: number): Action =>
  (layout, tab, count = 1) =>
    withLength(layout, tab, axis, (now) => now + sign * count * STEP * layout.area[axis]);

/** Each action by its name, after the key that Vim has for it. */
const ACTIONS = {
  left: ['h', go(LEFT)],
  down: ['j', go(DOWN)],
  up: ['k', go(UP)],
  right: ['l', go(RIGHT)],
  next: ['w', cycle(1)],
  previous: ['W', cycle(-1)],
  first: ['t', (layout, tab) => cycle(0)(layout, tab, 1)],
  last: ['b', (layout, tab) => cycle(0)(layout, tab, Infinity)],
  back: ['p', ({ root }, tab) => previousSplit(root, tab)],
  exchange: ['x', ({ root }, { windowId }, count) => exchanged(root, windowId, count)],
  rotate: ['r', ({ root }, { windowId }, count = 1) => rotated(root, windowId, count)],
  'rotate-back': ['R', ({ root }, { windowId }, count = 1) => rotated(root, windowId, -count)],
  'move-left': ['H', toEdge(LEFT)],
  'move-down': ['J', toEdge(DOWN)],
  'move-up': ['K', toEdge(UP)],
  'move-right': ['L', toEdge(RIGHT)],
  taller: ['+', grow('height', 1)],
  shorter: ['-', grow('height', -1)],
  wider: ['>', grow('width', 1)],
  narrower: ['<', grow('width', -1)],
  equalize: ['=', ({ root }) => equalised(root)],
} satisfies Record<string, [string, Action]>;

const NAMES = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];

const action = {
  ...bare((text) => NAMES.find((name) => ACTIONS[name][0] === text) ?? parseChoice(text, NAMES)),
  values: NAMES,
};

export const wincmd = command({
  name: 'wincm[d]',
  count: true,
  leaves: true,
  args: { action },
  run: ({ tab, args, count }) =>
    amongSplits(tab, async (layout) => {
      const outcome = await ACTIONS[args.action][1](layout, tab, count);
      if (typeof outcome === 'number') return focus(outcome);
      await rearrange(layout, outcome);
      // As in Vim, the focus stays in its place, to which another window has come.
      if (args.action === 'exchange') await focus(windowsOf(outcome)[windowsOf(layout.root).indexOf(tab.windowId)]!);
    }),
});

const checkSize = (text: string): string =>
  /^[+-]?\d{1,6}%?$/.test(text) ? text : fail('splits.badSize', { text: clip(text) });

export const resize = command({
  name: 'res[ize]',
  args: { vertical: flag(), size: optional(word(checkSize)) },
  run: ({ tab, args: { vertical, size = '100%' } }) =>
    amongSplits(tab, (layout) => {
      const axis = vertical ? 'width' : 'height';
      const pixels = Number.parseInt(size) * (size.endsWith('%') ? layout.area[axis] / 100 : 1);
      return rearrange(
        layout,
        withLength(layout, tab, axis, (now) => pixels + (/^[+-]/.test(size) ? now : 0)),
      );
    }),
});
