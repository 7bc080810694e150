import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { connectToOverlay } from '@/lib/ui/overlay/call.background';
import { keySheetContent } from './key-sheet';
import type { SheetMethods } from './key-sheet.overlay';

const enqueue = createTaskQueue();

/**
 * Shows the key sheet for the text of its search line. Null hides the sheet. The background sends the keys directly to
 * the overlay, because the page must not learn the user's mappings.
 */
export const showKeys = message({
  name: 'help.keys',
  from: 'frames',
  input: z.nullable(z.string()),
  handle: (typed, sender) =>
    enqueue(async () => {
      const { tab } = sender;
      const content = typed === null ? null : keySheetContent(await configFor(tab), tab.url ?? '', typed);
      await (await connectToOverlay<SheetMethods>(tab.id)).sheet(content).catch(async (error: unknown) => {
        if (!(error instanceof Unreachable)) throw error;
        if (typed === '') await report(t('help.noSheet'), 'page', sender);
      });
    }),
});
