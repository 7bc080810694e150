import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { type Completer, withDefaultItem } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { darkmode } from '@/lib/page/styles/styles.commands';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { ExtractChunk } from './extract.frame';
import { headingList, searchHeadings } from './heading-list.background';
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

const completeHeading: Completer = async (request) => {
  const found = await headingList.find(request);
  return request.text.trim() ? withDefaultItem(found) : found;
};

export const outline = command({
  name: 'outline',
  count: true,
  args: { heading: optional(restOfLine(completeHeading)) },
  async run({ tab, args, count, page, option, outputTo }) {
    const top = inFrame<OutlineChunk>('outline', tab.id);
    const headings = await top.headings();
    if (headings.length === 0) fail('outline.none');
    const wanted = args.heading ?? '';
    if (!wanted && !count && outputTo === 'program') {
      const rows = headings.map(({ name, depth }) => [String(depth + 1), name]);
      return { title: t('outline.title'), columns: [t('outline.level'), t('column.name')], rows };
    }
    if (!wanted && !count) return page<OverlayChunk>('overlay').cmdline({ args: { text: 'outline ' }, bang: false });
    const found = searchHeadings(headings, { text: wanted, caseRule: option(wildcase) });
    const name = count ? matchingHeadings(headings, wanted).slice(0, count).at(-1)?.name : found[0]?.row?.id;
    return top.jump(name ?? fail('outline.noMatch', { text: shortenForMessage(wanted) }));
  },
});
