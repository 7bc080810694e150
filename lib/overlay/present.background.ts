import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { configFor } from '@/lib/config/state.background';
import { presentWith } from '@/lib/ex/log.background';
import { isListing, type Listing, type Notice } from '@/lib/ex/output';
import { t } from '@/lib/i18n/text';
import { errorbells, visualbell } from '@/lib/messages/messages.commands';
import { inFrame } from '@/lib/messaging/frames.background';
import { message, type Sender, service } from '@/lib/messaging/message.background';
import { type Envelope, type Remote, stub, Unreachable, valueOf } from '@/lib/messaging/protocol';
import type { OverlayChunk } from './overlay.frame';
import type { OverlayMethods } from './start.overlay';

function call(tabId: number, token: string, name: string, input: unknown, caller?: number): Promise<unknown> {
  const envelope: Envelope = { to: 'overlay', token, name, input, caller };
  return valueOf(browser.tabs.sendMessage(tabId, envelope));
}

/** A tab's overlay, which is put there first if need be. What goes this way never enters the page's process. */
export async function overlayOf(tabId: number): Promise<Remote<OverlayMethods>> {
  const token = await inFrame<OverlayChunk>('overlay', tabId).mount();
  return stub((name, input) => call(tabId, token, name, input));
}

export const toOverlay = message({
  name: 'overlay.call',
  from: 'frames',
  input: z.object({
    token: z.string(),
    name: z.string().check(z.regex(/^(open|focus|feed|forward|close|page)$/)),
    input: z.optional(z.unknown()),
  }),
  handle: ({ token, name, input }, { tab, frameId }) => call(tab.id, token, name, input, frameId),
});

export const tabZoom = message({
  name: 'overlay.zoom',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => browser.tabs.getZoom(tab.id),
});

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
