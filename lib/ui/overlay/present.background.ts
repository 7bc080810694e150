import { setOutputPresenter } from '@/lib/core/dispatch/log.background';
import { isListing, type Listing, type Notice } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { configFor } from '@/lib/core/rc/state.background';
import { errorbells, messagetimeout, visualbell } from '@/lib/ui/messages/messages.commands';
import { callOverlay } from './call.background';
import type { OverlayChunk } from './overlay.frame';
import type { PlainChunk } from './plain.frame';

async function presentOutput(given: Notice | Listing, { tab, frameId }: Sender): Promise<void> {
  const config = await configFor(tab);
  const output = isListing(given) ? given : { ...given, milliseconds: config.option(messagetimeout, tab.url) };
  const top = inFrame<OverlayChunk>('overlay', tab.id);
  if (!isListing(output) && output.level === 'error') {
    const visual = config.option(visualbell, tab.url);
    if (visual || config.option(errorbells, tab.url)) await top.bell(visual);
  }
  const token = await top.mount();
  try {
    await callOverlay(tab.id, token, 'display', output);
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    return inFrame<PlainChunk>('plain', tab.id).showNotice(
      isListing(output) ? { level: 'warning', text: t('overlay.noListings') } : output,
    );
  }
  if (isListing(output)) await inFrame<OverlayChunk>('overlay', tab.id, frameId).page(token);
}

export const outputPresenter = service(() => setOutputPresenter(presentOutput));
