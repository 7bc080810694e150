import { browser } from 'wxt/browser';
import { optional, restOfLine } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';
import type { Completer } from '@/lib/ex/completer';
import { clip } from '@/lib/ex/reader';
import { fail } from '@/lib/i18n/errors';
import { inFrame } from '@/lib/messaging/frames.background';
import type { OverlayChunk } from '@/lib/overlay/overlay.frame';
import { darkmode } from '@/lib/styles/styles.commands';
import { openTab } from '@/lib/tabs/open.background';
import type { ExtractChunk } from './extract.frame';
import { matchingHeadings } from './headings';
import type { OutlineChunk } from './outline.frame';
import { handOver, leaveReader } from './reader.background';

export const reader = command({
  name: 'reader',
  leaves: true,
  async run({ tab, newTab, option }) {
    const page = browser.runtime.getURL('/reader.html');
    if (tab.url?.startsWith(page)) return leaveReader(tab);
    if (tab.incognito && !import.meta.env.FIREFOX) fail('reader.private');
    const article = await inFrame<ExtractChunk>('extract', tab.id).extract();
    await handOver(article, tab);
    const url = `${page}?${new URLSearchParams({ url: article.url })}${option(darkmode) ? '&dark' : ''}`;
    await (newTab ? openTab(url, tab) : browser.tabs.update(tab.id, { url: `${url}&back` }));
  },
});

const completeHeading: Completer = async ({ text, tab }) => {
  const headings = await inFrame<OutlineChunk>('outline', tab.id)
    .headings()
    .catch(() => []);
  const items = matchingHeadings(headings, text).map(({ name, depth }) => ({
    value: name,
    label: '\u2003'.repeat(2 * depth) + name,
  }));
  return { items, matched: true };
};

export const outline = command({
  name: 'outline',
  count: true,
  args: { heading: optional(restOfLine(completeHeading)) },
  async run({ tab, args, count, page }) {
    const top = inFrame<OutlineChunk>('outline', tab.id);
    const headings = await top.headings();
    if (headings.length === 0) fail('outline.none');
    const wanted = args.heading ?? '';
    if (!wanted && !count) return page<OverlayChunk>('overlay').cmdline({ args: { text: 'outline ' }, bang: false });
    const found = matchingHeadings(headings, wanted);
    const named = count ? undefined : found.find(({ name }) => name === wanted);
    const heading = named ?? found[(count ?? 1) - 1] ?? found.at(-1) ?? fail('outline.noMatch', { text: clip(wanted) });
    return top.jump(heading.name);
  },
});
