import { browser } from 'wxt/browser';
import { integer, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Output } from '@/lib/core/ex/output';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sleep } from '@/lib/core/messaging/timing';

const MAX_PIXELS = 32_000;
/** A window manager applies a change a moment after the browser has reported it done. */
const SETTLE = { tries: 20, pauseMs: 25 };
/** Firefox on Linux leaves the window's border out when it sets a size, and counts it when it reports one. */
const BORDER_PX = 40;

const BOUNDS = {
  size: { names: ['width', 'height'], example: 'winsize 1280 800' },
  position: { names: ['left', 'top'], example: 'winpos 0 0' },
} as const;

/** Sets the window's size or position if numbers are given, and reports what it then is. */
async function changeBounds(windowId: number, kind: keyof typeof BOUNDS, a?: number, b?: number): Promise<Output> {
  const { names, example } = BOUNDS[kind];
  const read = async (): Promise<{ first: number; second: number }> => {
    const window = await browser.windows.get(windowId);
    return { first: window[names[0]] ?? 0, second: window[names[1]] ?? 0 };
  };
  if (a === undefined) return t(`window.${kind}`, await read());
  if (b === undefined) fail('window.twoNumbers', { example });
  await browser.windows.update(windowId, { state: 'normal' });
  // Chromium refuses bounds that are mostly off the screen. The warning below says so.
  await browser.windows.update(windowId, { [names[0]]: a, [names[1]]: b }).catch(() => undefined);
  let now = await read();
  const distance = (): number => Math.max(Math.abs(now.first - a), Math.abs(now.second - b));
  for (let tries = 0; tries < SETTLE.tries && distance() > 0; tries++) {
    await sleep(SETTLE.pauseMs);
    now = await read();
  }
  const text = t(`window.${kind}`, now);
  return distance() <= BORDER_PX ? text : { level: 'warning', text: `${text} ${t('window.notAsAsked')}` };
}

const length = optional(integer(100, MAX_PIXELS));
const coordinate = optional(integer(-MAX_PIXELS, MAX_PIXELS));

export const winsize = command({
  name: 'winsize',
  args: { width: length, height: length },
  run: ({ tab, args }) => changeBounds(tab.windowId, 'size', args.width, args.height),
});

export const winpos = command({
  name: 'winpos',
  args: { x: coordinate, y: coordinate },
  run: ({ tab, args }) => changeBounds(tab.windowId, 'position', args.x, args.y),
});

export const maximize = command({
  name: 'maximize',
  bang: true,
  run: async ({ tab, bang }) =>
    void (await browser.windows.update(tab.windowId, { state: bang ? 'normal' : 'maximized' })),
});
