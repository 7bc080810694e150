import { flag, optional, parseChoice, unquotedWord, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { computeWindowRects, findAdjacentWindow, isDivided, resizeWindow } from './geometry';
import type { SplitLayout } from './layouts.background';
import { equalizePanes, focusPane, type SplitView, swapPanes } from './split-view.background';
import { focusWindow, rearrangeSplits, withSplits } from './splits.background';
import { previousSplit } from './splits.commands';
import {
  equalizeSizes,
  exchangeWithSibling,
  moveWindowToEdge,
  rotateSiblings,
  type SplitAxis,
  type SplitSide,
  type Tile,
  windowIdsOf,
} from './tiles';

/** An action of `:wincmd`. It returns either a new root tile or the id of the window to focus. */
type WincmdAction = (layout: SplitLayout, tab: Tab, count?: number) => Tile | number | Promise<number>;

const LEFT: SplitSide = { axis: 'width', after: false };
const RIGHT: SplitSide = { axis: 'width', after: true };
const UP: SplitSide = { axis: 'height', after: false };
const DOWN: SplitSide = { axis: 'height', after: true };

/** The fraction of the layout's width or height by which one key press resizes a window. */
const RESIZE_STEP_FRACTION = 0.05;

const focusAdjacentAction =
  (side: SplitSide): WincmdAction =>
  ({ root, area }, { windowId }, count = 1) => {
    const rects = computeWindowRects(root, area);
    let reached = windowId;
    for (let step = 0; step < Math.min(count, rects.size); step++)
      reached = findAdjacentWindow(rects, reached, side) ?? reached;
    return reached;
  };

const cycleFocusAction =
  (by: number): WincmdAction =>
  ({ root }, { windowId }, count) => {
    const all = windowIdsOf(root);
    return all.at(count ? Math.min(count, all.length) - 1 : (all.indexOf(windowId) + by) % all.length) ?? windowId;
  };

const moveToEdgeAction =
  (side: SplitSide): WincmdAction =>
  ({ root }, { windowId }) =>
    moveWindowToEdge(root, windowId, side);

function resizeCurrentWindow(
  { root, area }: SplitLayout,
  { windowId }: Tab,
  axis: SplitAxis,
  length: (current: number) => number,
): Tile {
  if (!isDivided(root, windowId, axis)) fail(`splits.undivided.${axis}`);
  return resizeWindow(root, area, windowId, axis, length(computeWindowRects(root, area).get(windowId)?.[axis] ?? 0));
}

const resizeAction =
  (axis: SplitAxis, sign: number): WincmdAction =>
  (layout, tab, count = 1) =>
    resizeCurrentWindow(
      layout,
      tab,
      axis,
      (current) => current + sign * count * RESIZE_STEP_FRACTION * layout.area[axis],
    );

/** For each action's name: Vim's key for the action, and its implementation. */
const ACTIONS = {
  left: ['h', focusAdjacentAction(LEFT)],
  down: ['j', focusAdjacentAction(DOWN)],
  up: ['k', focusAdjacentAction(UP)],
  right: ['l', focusAdjacentAction(RIGHT)],
  next: ['w', cycleFocusAction(1)],
  previous: ['W', cycleFocusAction(-1)],
  first: ['t', (layout, tab) => cycleFocusAction(0)(layout, tab, 1)],
  last: ['b', (layout, tab) => cycleFocusAction(0)(layout, tab, Infinity)],
  back: ['p', ({ root }, tab) => previousSplit(root, tab)],
  exchange: ['x', ({ root }, { windowId }, count) => exchangeWithSibling(root, windowId, count)],
  rotate: ['r', ({ root }, { windowId }, count = 1) => rotateSiblings(root, windowId, count)],
  'rotate-back': ['R', ({ root }, { windowId }, count = 1) => rotateSiblings(root, windowId, -count)],
  'move-left': ['H', moveToEdgeAction(LEFT)],
  'move-down': ['J', moveToEdgeAction(DOWN)],
  'move-up': ['K', moveToEdgeAction(UP)],
  'move-right': ['L', moveToEdgeAction(RIGHT)],
  taller: ['+', resizeAction('height', 1)],
  shorter: ['-', resizeAction('height', -1)],
  wider: ['>', resizeAction('width', 1)],
  narrower: ['<', resizeAction('width', -1)],
  equalize: ['=', ({ root }) => equalizeSizes(root)],
} satisfies Record<string, [string, WincmdAction]>;

const ACTION_NAMES = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];

type ViewAction = (view: SplitView, count?: number) => Promise<void>;

const focusLeftPane: ViewAction = (view) => focusPane(view.left, view);
const focusRightPane: ViewAction = (view) => focusPane(view.right, view);
const keepFocus: ViewAction = () => Promise.resolve();
const paneByCount = (view: SplitView, count?: number): Tab =>
  !count ? view.other : count > 1 ? view.right : view.left;
const cyclePanes: ViewAction = (view, count) => focusPane(paneByCount(view, count), view);
const rotatePanes: ViewAction = async (view, count = 1) => {
  if (count % 2 === 1) await swapPanes(view);
};
const failForHeight = (): never => fail('splits.undivided.height');

/** The actions that the browser's split view can carry out. It cannot be resized, nor put one pane above the other. */
const VIEW_ACTIONS: Partial<Record<keyof typeof ACTIONS, ViewAction>> = {
  left: focusLeftPane,
  down: keepFocus,
  up: keepFocus,
  right: focusRightPane,
  next: cyclePanes,
  previous: cyclePanes,
  first: focusLeftPane,
  last: focusRightPane,
  back: (view) => focusPane(view.other, view),
  async exchange(view, count) {
    if (paneByCount(view, count) === view.current) return;
    await swapPanes(view);
    await focusPane(view.other, view);
  },
  rotate: rotatePanes,
  'rotate-back': rotatePanes,
  'move-left': (view) => rotatePanes(view, Number(view.current === view.right)),
  'move-right': (view) => rotatePanes(view, Number(view.current === view.left)),
  taller: failForHeight,
  shorter: failForHeight,
  equalize: equalizePanes,
};

const action = {
  ...unquotedWord((text) => ACTION_NAMES.find((name) => ACTIONS[name][0] === text) ?? parseChoice(text, ACTION_NAMES)),
  values: ACTION_NAMES,
};

export const wincmd = command({
  name: 'wincm[d]',
  holdable: true,
  count: true,
  leaves: true,
  args: { action },
  run({ tab: from, args, count }) {
    const viewAction = VIEW_ACTIONS[args.action];
    return withSplits(from, {
      inView: viewAction && ((view) => viewAction(view, count)),
      async inWindows(layout, tab) {
        const outcome = await ACTIONS[args.action][1](layout, tab, count);
        if (typeof outcome === 'number') return focusWindow(outcome, tab);
        await rearrangeSplits(layout, outcome);
        // As in Vim, the focus stays at the same position, so it goes to the window that has moved there.
        if (args.action === 'exchange')
          await focusWindow(windowIdsOf(outcome)[windowIdsOf(layout.root).indexOf(tab.windowId)]!, tab);
      },
    });
  },
});

const checkSize = (text: string): string =>
  /^[+-]?\d{1,6}%?$/.test(text) ? text : fail('splits.badSize', { text: shortenForMessage(text) });

export const resize = command({
  name: 'res[ize]',
  args: { vertical: flag(), size: optional(word(checkSize)) },
  run: ({ tab: from, args: { vertical, size = '100%' } }) =>
    withSplits(from, {
      inView: vertical ? undefined : failForHeight,
      inWindows(layout, tab) {
        const axis = vertical ? 'width' : 'height';
        const pixels = Number.parseInt(size) * (size.endsWith('%') ? layout.area[axis] / 100 : 1);
        return rearrangeSplits(
          layout,
          resizeCurrentWindow(layout, tab, axis, (current) => pixels + (/^[+-]/.test(size) ? current : 0)),
        );
      },
    }),
});
