import { browser } from 'wxt/browser';
import { oneOf, optional, restOfLine } from '@/lib/core/ex/args';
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
import type { PdfChunk } from './chunks.page';
import { contentTypeOf, PDF_MIME_TYPE } from './recognise.background';
import { leaveToBrowserViewer } from './takeover.background';

export const pdf = command({
  name: 'pdf',
  leaves: true,
  args: { url: optional(restOfLine()) },
  async run(context) {
    const { tab, args } = context;
    const shown = viewedAddress(tab.url);
    if (!args.url && isViewing('pdf', tab)) {
      await leaveToBrowserViewer(shown, tab);
      return leaveViewer(tab);
    }
    if (!canShowViewer(tab)) fail('viewer.private');
    if (args.url) return openViewer('pdf', documentUrl(args.url, shown), context, { follow: true });
    // Firefox allows no script in its own PDF viewer, so a page whose content type is unknown is taken for a PDF.
    if (
      shown !== tab.url ||
      !/^(https?|file):/.test(shown) ||
      ((await contentTypeOf(tab.id)) ?? PDF_MIME_TYPE) !== PDF_MIME_TYPE
    )
      fail('pdf.notHere');
    return openViewer('pdf', shown, context, {});
  },
});

export const pdffit = command({
  name: 'pdffit',
  args: { what: optional(oneOf(['width', 'page'])) },
  async run({ tab, args, execute }) {
    if (!isViewing('pdf', tab)) fail('pdf.notInViewer');
    const viewer = inFrame<PdfChunk>('pdf', tab.id);
    const [{ page, across, down }, zoom] = await Promise.all([viewer.room(), browser.tabs.getZoom(tab.id)]);
    const percent = Math.floor(100 * zoom * (args.what === 'page' ? Math.min(across, down) : across));
    if (args.what === 'page') await viewer.showPage(page);
    // Zoom by a relative step: a step stops at the browser's limits, but an absolute level beyond them is an error.
    const step = percent - Math.round(100 * zoom);
    await execute(`zoom ${step < 0 ? '' : '+'}${step}`);
  },
});
