import { configFor } from '@/lib/config/state.background';
import { presentWith } from '@/lib/ex/log.background';
import { isListing, type Listing, type Notice } from '@/lib/ex/output';
import { t } from '@/lib/i18n/text';
import { errorbells, visualbell } from '@/lib/messages/messages.commands';
import { inFrame } from '@/lib/messaging/frames.background';
import { type Sender, service } from '@/lib/messaging/message.background';
import { Unreachable } from '@/lib/messaging/protocol';
import { call } from './call.background';
import type { OverlayChunk } from './overlay.frame';

async function present(output: Notice | Listing, { tab, frameId }: Sender): Promise<void> {
  const top = inFrame<OverlayChunk>('overlay', tab.id);
  if (!isListing(output) && output.level === 'error') {
    const config = await configFor(tab);
    const visual = config.option(visualbell, tab.url);
    if (visual || config.option(errorbells, tab.url)) await top.bell(visual);
  }
  const token = await top.mount();
  try {
    await call(tab.id, token, 'display', output);
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    return top.plainNotice(isListing(output) ? { level: 'warning', text: t('overlay.noListings') } : output);
  }
  if (isListing(output)) await inFrame<OverlayChunk>('overlay', tab.id, frameId).page(token);
}

export const presenting = service(() => presentWith(present));
