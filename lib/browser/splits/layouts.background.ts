import { browser, type Browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue, sleep } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { computeWindowRects, minTileLength, type WindowRect } from './geometry';
import { containsWindow, filterWindows, type Tile, windowIdsOf } from './tiles';

/** A set of split windows. They share `area`, which the first window covered before it was split. */
export interface SplitLayout {
  root: Tile;
  area: WindowRect;
  /** Whether the first window was maximised. If so, the last remaining window is maximised again. */
  maximized: boolean;
}

const tileSchema: z.ZodMiniType<Tile> = z.lazy(() =>
  z.union([
    z.object({ size: z.number(), window: z.int() }),
    z.object({ size: z.number(), axis: z.enum(['width', 'height']), tiles: z.array(tileSchema) }),
  ]),
);
const rectSchema = z.object({ left: z.number(), top: z.number(), width: z.number(), height: z.number() });

const layouts = store<SplitLayout[]>({
  key: 'splits',
  area: 'session',
  schema: z.array(z.object({ root: tileSchema, area: rectSchema, maximized: z.boolean() })),
  initial: [],
});

/** Runs layout changes one at a time, because a command that closes a window also triggers `windows.onRemoved`. */
export const enqueueLayoutChange = createTaskQueue();

/** Window borders and shadows can make a window's bounds differ this much from the requested bounds. */
const BOUNDS_TOLERANCE_PX = 60;

function rectOf({ left = 0, top = 0, width = 0, height = 0 }: Browser.windows.Window): WindowRect {
  return { left, top, width, height };
}

/** The layout that contains the window, or else a new layout with only that window. */
export async function layoutOf(windowId: number): Promise<SplitLayout> {
  const found = (await layouts.read()).find(({ root }) => containsWindow(root, windowId));
  if (found) return found;
  const window = await browser.windows.get(windowId);
  return { root: { size: 1, window: windowId }, area: rectOf(window), maximized: window.state !== 'normal' };
}

export function assertLayoutFits({ root, area }: SplitLayout): void {
  for (const axis of ['width', 'height'] as const)
    if (minTileLength(root, axis) > area[axis])
      fail(`splits.noRoom.${axis}`, { needed: minTileLength(root, axis), room: area[axis] });
}

async function hasBounds(windowId: number, wanted: WindowRect): Promise<boolean> {
  const actual = rectOf(await browser.windows.get(windowId));
  return (Object.keys(wanted) as (keyof WindowRect)[]).every(
    (key) => Math.abs(actual[key] - wanted[key]) <= BOUNDS_TOLERANCE_PX,
  );
}

/**
 * Returns whether the window reached the bounds. The move is retried because a window manager can be slow, and may undo
 * a move while it unmaximises the window.
 */
async function moveWindow(windowId: number, wanted: WindowRect): Promise<boolean> {
  if ((await browser.windows.get(windowId)).state !== 'normal')
    await browser.windows.update(windowId, { state: 'normal' });
  for (const delayMs of [0, 50, 150, 400]) {
    await browser.windows.update(windowId, wanted);
    await sleep(delayMs);
    if (await hasBounds(windowId, wanted)) return true;
  }
  return false;
}

/**
 * Stores a layout, replacing any layout with the same windows, and moves the windows. Returns whether every window
 * reached its bounds.
 */
export async function applyLayout(layout: SplitLayout): Promise<boolean> {
  const windows = windowIdsOf(layout.root);
  await layouts.update((all) => [
    ...all.filter(({ root }) => !windows.some((window) => containsWindow(root, window))),
    ...(windows.length > 1 ? [layout] : []),
  ]);
  const moves = [...computeWindowRects(layout.root, layout.area)].map(([window, wanted]) => moveWindow(window, wanted));
  const placed = await Promise.all(moves).catch((error: unknown) =>
    fail('splits.cannotMove', { cause: messageOf(error) }),
  );
  if ('window' in layout.root && layout.maximized)
    await browser.windows.update(layout.root.window, { state: 'maximized' });
  return !placed.includes(false);
}

/** Removes closed windows from their layouts, and gives their space to the remaining windows. */
export async function removeClosedWindows(closedWindowId?: number): Promise<void> {
  const all = await layouts.read();
  if (all.length === 0) return;
  const open = new Set((await browser.windows.getAll()).map(({ id }) => id));
  const isOpen = (window: number): boolean => window !== closedWindowId && open.has(window);
  for (const layout of all.filter(({ root }) => !windowIdsOf(root).every(isOpen))) {
    const root = filterWindows(layout.root, isOpen);
    if (root) await applyLayout({ ...layout, root });
    else await layouts.update((kept) => kept.filter((other) => other !== layout));
  }
}

export const closedSplits = service(() => {
  // Errors are ignored: when the browser quits, the other windows close before they can be moved.
  browser.windows.onRemoved.addListener(
    (windowId) => void enqueueLayoutChange(() => removeClosedWindows(windowId)).catch(() => undefined),
  );
});
