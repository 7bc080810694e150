import { browser } from 'wxt/browser';
import { flag, onOff, optional, parseInteger, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import { stepAside } from './close.background';
import { stepZoom, ZOOM_LEVELS } from './layout';
import { targets, windowsLike, without } from './strip.background';

const switching = { range: 'tabs', bang: true, args: { state: optional(onOff) } } as const;

export const pin = command({
  ...switching,
  name: 'pin',
  async run(context) {
    const tabs = await targets(context);
    const state = context.args.state ?? (context.bang || undefined);
    // Each tab goes to the border between pinned and unpinned ones, so only these orders keep theirs.
    const pinning = tabs.filter(({ pinned }) => !pinned && state !== false);
    const unpinning = tabs.filter(({ pinned }) => pinned && state !== true).reverse();
    for (const { id, pinned } of [...unpinning, ...pinning]) await browser.tabs.update(id, { pinned: !pinned });
  },
});

export const mute = command({
  ...switching,
  name: 'mute',
  args: { others: flag(), ...switching.args },
  async run(context) {
    const named = await targets(context);
    const tabs = context.args.others ? without((await windowsLike(context.tab)).flat(), named) : named;
    const states = tabs.map(({ mutedInfo }) => context.args.state ?? (context.bang || !mutedInfo?.muted));
    await Promise.all(tabs.map(({ id }, index) => browser.tabs.update(id, { muted: states[index] })));
    const muted = states.filter(Boolean).length;
    // The tab strip shows this only on some tabs.
    if (tabs.length === 1) return t(muted ? 'tabs.nowMuted' : 'tabs.nowUnmuted');
    return t('tabs.manyMuted', { muted, unmuted: tabs.length - muted });
  },
});

export const suspend = command({
  name: 'sus[pend]',
  range: 'tabs',
  leaves: true,
  async run(context) {
    const tabs = await targets(context);
    const stays = !(await stepAside(tabs, 'previous'));
    if (stays && tabs.length === 1) fail('tabs.suspendOnly');
    const loaded = tabs.filter(({ active, discarded }) => !discarded && !(active && stays));
    const results = await Promise.allSettled(loaded.map(({ id }) => browser.tabs.discard(id)));
    const refused = results.find((result) => result.status === 'rejected');
    if (refused) fail('tabs.cannotSuspend', { cause: messageOf(refused.reason) });
  },
});

const ZOOM_WORDS = ['in', 'out', 'reset'] as const;
const [LEAST, MOST] = [Math.min(...ZOOM_LEVELS), Math.max(...ZOOM_LEVELS)];

function checkZoom(text: string): string {
  if (/^\d+%?$/.test(text)) parseInteger(text.replace('%', ''), LEAST, MOST);
  else if (!/^(in|out|reset|[+-]\d+%?)$/.test(text)) fail('tabs.badZoom', { text: clip(text) });
  return text;
}

/** The percentage that a level asks for. 0 is the browser's default. */
function zoomed(percent: number, level: string, count: number): number {
  if (level === 'reset') return 0;
  if (level === 'in' || level === 'out') return stepZoom(percent, level === 'in' ? count : -count);
  const number = Number.parseInt(level);
  return Math.max(LEAST, Math.min(MOST, /^\d/.test(level) ? number : percent + number * count));
}

export const zoom = command({
  name: 'zo[om]',
  range: 'tabs',
  args: { level: optional({ ...word(checkZoom), values: ZOOM_WORDS }) },
  async run({ args, tab, tabs, count }) {
    const level = args.level ?? (count ? checkZoom(String(count)) : 'reset');
    // Tabs on one site share their zoom, but Firefox brings only the one in front up to date.
    const hostOf = ({ url = '' }: Tab): string | undefined => URL.parse(url)?.hostname;
    const percentOf = async (each: Tab): Promise<number> =>
      Math.round(100 * (await browser.tabs.getZoom(hostOf(each) === hostOf(tab) ? tab.id : each.id)));
    const wanted = await Promise.all(
      tabs.map(async (each) => ({ id: each.id, percent: zoomed(await percentOf(each), level, count ?? 1) })),
    );
    await Promise.all(wanted.map(({ id, percent }) => browser.tabs.setZoom(id, percent / 100)));
    const shown = wanted.find(({ id }) => id === tab.id) ?? wanted[0];
    return shown?.percent ? t('tabs.zoom', { percent: shown.percent }) : t('tabs.zoomReset');
  },
});
