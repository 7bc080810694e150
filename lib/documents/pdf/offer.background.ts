import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { canShowViewer, isViewing } from '@/lib/documents/reading/viewer.background';
import { pdfviewer } from './options.commands';
import { showsPdf } from './recognise.background';

/**
 * What the toolbar popup can offer for a tab. `viewing`: the tab shows Vimana's viewer. `private`: the browser allows no
 * viewer in this window. `pickFile`: the viewer will ask for the file. `open`: nothing stands in the way.
 */
export type PdfSituation = 'viewing' | 'private' | 'pickFile' | 'open';

async function situationOf(tab: Tab): Promise<PdfSituation | undefined> {
  if (isViewing('pdf', tab)) return 'viewing';
  if (!(await showsPdf(tab))) return undefined;
  if (!canShowViewer(tab)) return 'private';
  return import.meta.env.FIREFOX && tab.url?.startsWith('file:') ? 'pickFile' : 'open';
}

export const readPdfOffer = message({
  name: 'pdf.offer',
  from: 'pages',
  input: z.null(),
  handle: async (_, { tab }) => ({
    situation: await situationOf(tab),
    isViewerOn: (await configFor(tab)).option(pdfviewer),
  }),
});
