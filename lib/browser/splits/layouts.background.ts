import { type Browser, browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { inTurn, sleep } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { needed, place, type Rect } from './geometry';
import { holds, keeping, type Tile, windowsOf } from './tiles';

/** Windows that share the room which the first of them had to itself. */
export interface Layout {
  root: Tile;
  area: Rect;
  /** The first window was maximised, and so the last will be. */
  maximized: boolean;
}

const tile: z.ZodMiniType<Tile> = z.lazy(() =>
  z.union([
    z.object({ size: z.number(), window: z.int() }),
    z.object({ size: z.number(), axis: z.enum(['width', 'height']), tiles: z.array(tile) }),
  ]),
);
const rect = z.object({ left: z.number(), top: z.number(), width: z.number(), height: z.number() });

const layouts = store<Layout[]>({
  key: 'splits',
  area: 'session',
  schema: z.array(z.object({ root: tile, area: rect, maximized: z.boolean() })),
  initial: [],
});

/** Changes come one at a time: a command that closes a window also causes the event for that. */
export const inOrder = inTurn();

/** Frames and shadows make a window differ this much from what was asked for. */
const TOLERANCE = 60;

function rectOf({ left = 0, top = 0, width = 0, height = 0 }: Browser.windows.Window): Rect {
  return { left, top, width, height };
}

/** The layout that a window is in, or else one of that window alone. */
export async function layoutOf(windowId: number): Promise<Layout> {
  const found = (await layouts.read()).find(({ root }) => holds(root, windowId));
  if (found) return found;
  const window = await browser.windows.get(windowId);
  return { root: { size: 1, window: windowId }, area: rectOf(window), maximized: window.state !== 'normal' };
}

export function checkRoom({ root, area }: Layout): void {
  for (const axis of ['width', 'height'] as const)
    if (needed(root, axis) > area[axis])
      fail(`splits.noRoom.${axis}`, { needed: needed(root, axis), room: area[axis] });
}

async function isAt(windowId: number, wanted: Rect): Promise<boolean> {
  const actual = rectOf(await browser.windows.get(windowId));
  return (Object.keys(wanted) as (keyof Rect)[]).every((key) => Math.abs(actual[key] - wanted[key]) <= TOLERANCE);
}

/** Answers whether the window got there. A window manager takes its time, and may undo a move as it unmaximises. */
async function move(windowId: number, wanted: Rect): Promise<boolean> {
  if ((await browser.windows.get(windowId)).state !== 'normal')
    await browser.windows.update(windowId, { state: 'normal' });
  for (const wait of [0, 50, 150, 400]) {
    await browser.windows.update(windowId, wanted);
    await sleep(wait);
    if (await isAt(windowId, wanted)) return true;
  }
  return false;
}

/** Stores a layout in place of the one that had its windows, and moves them. Answers whether all are in place. */
export async function apply(layout: Layout): Promise<boolean> {
  const windows = windowsOf(layout.root);
  await layouts.update((all) => [
    ...all.filter(({ root }) => !windows.some((window) => holds(root, window))),
    ...(windows.length > 1 ? [layout] : []),
  ]);
  const moves = [...place(layout.root, layout.area)].map(([window, wanted]) => move(window, wanted));
  const placed = await Promise.all(moves).catch((error: unknown) =>
    fail('splits.cannotMove', { cause: messageOf(error) }),
  );
  if ('window' in layout.root && layout.maximized)
    await browser.windows.update(layout.root.window, { state: 'maximized' });
  return !placed.includes(false);
}

/** Gives the room of windows that have closed to those that are left. */
export async function dropClosed(closed?: number): Promise<void> {
  const all = await layouts.read();
  if (all.length === 0) return;
  const open = new Set((await browser.windows.getAll()).map(({ id }) => id));
  const stays = (window: number): boolean => window !== closed && open.has(window);
  for (const layout of all.filter(({ root }) => !windowsOf(root).every(stays))) {
    const root = keeping(layout.root, stays);
    if (root) await apply({ ...layout, root });
    else await layouts.update((kept) => kept.filter((other) => other !== layout));
  }
}

export const closedSplits = service(() => {
  // When the browser quits, the other windows are gone before they can be moved.
  browser.windows.onRemoved.addListener((windowId) => void inOrder(() => dropClosed(windowId)).catch(() => undefined));
});
