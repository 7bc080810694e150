import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import {
  canShowViewer,
  documentUrl,
  isViewing,
  leaveViewer,
  openViewer,
} from '@/lib/documents/reading/viewer.background';
import { darkmode } from '@/lib/page/styles/styles.commands';
import { handOver } from './markdown.background';
import type { MarkdownChunk } from './text.frame';

export const markdown = command({
  name: 'markdown',
  leaves: true,
  args: { url: optional(restOfLine()) },
  async run(context) {
    const { tab, args, config } = context;
    if (!args.url && isViewing('markdown', tab)) return leaveViewer(tab);
    if (!canShowViewer(tab)) fail('viewer.private');
    const shown = viewedAddress(tab.url);
    const url = args.url ? documentUrl(args.url, shown) : shown;
    if (!args.url) await handOver({ url, ...(await inFrame<MarkdownChunk>('markdown', tab.id).text()) }, tab);
    await openViewer('markdown', url, context, { dark: config.option(darkmode, url), follow: !!args.url });
  },
});
