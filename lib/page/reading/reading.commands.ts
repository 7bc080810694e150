import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { darkmode } from '@/lib/page/styles/styles.commands';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { ExtractChunk } from './extract.frame';
import { matchingHeadings } from './headings';
import type { OutlineChunk } from './outline.frame';
import { handOver } from './reader.background';
import { canShowViewer, isViewing, leaveViewer, openViewer } from './viewer.background';

export const reader = command({
  name: 'reader',
  leaves: true,
  async run(context) {
    const { tab, option } = context;
    if (isViewing('reader', tab)) return leaveViewer(tab);
    if (!canShowViewer(tab)) fail('reader.private');
    const article = await inFrame<ExtractChunk>('extract', tab.id).extract();
    await handOver(article, tab);
    await openViewer('reader', article.url, context, { dark: option(darkmode) });
  },
});

const completeHeading: Completer = async ({ text, tab }) => {
  const headings = await inFrame<OutlineChunk>('outline', tab.id)
    .headings()
    .catch(() => []);
  const items = matchingHeadings(headings, text).map(({ name, depth }) => ({
    value: protectText(name),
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
    const heading =
      named ?? found[(count ?? 1) - 1] ?? found.at(-1) ?? fail('outline.noMatch', { text: shortenForMessage(wanted) });
    return top.jump(heading.name);
  },
});
