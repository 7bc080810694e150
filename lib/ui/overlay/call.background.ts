import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message } from '@/lib/core/messaging/message.background';
import { createRemoteProxy, type Envelope, type Remote, unwrapReply } from '@/lib/core/messaging/protocol';
import type { OverlayChunk } from './overlay.frame';
import type { OverlayMethods } from './start.overlay';

export function callOverlay(
  tabId: number,
  token: string,
  name: string,
  input: unknown,
  caller?: number,
): Promise<unknown> {
  const envelope: Envelope = { to: 'overlay', token, name, input, caller };
  return unwrapReply(browser.tabs.sendMessage(tabId, envelope));
}

/**
 * Returns a proxy for a tab's overlay, after mounting the overlay if necessary. Data sent through the proxy never
 * enters the page's process.
 */
export async function connectToOverlay<Methods = OverlayMethods>(tabId: number): Promise<Remote<Methods>> {
  const token = await inFrame<OverlayChunk>('overlay', tabId).mount();
  return createRemoteProxy((name, input) => callOverlay(tabId, token, name, input));
}

export const relayToOverlay = message({
  name: 'overlay.call',
  from: 'frames',
  input: z.object({
    token: z.string(),
    name: z.string().check(z.regex(/^(open|focus|feed|close|page)$/)),
    input: z.optional(z.unknown()),
  }),
  handle: ({ token, name, input }, { tab, frameId }) => callOverlay(tab.id, token, name, input, frameId),
});

export const readTabZoom = message({
  name: 'overlay.zoom',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => browser.tabs.getZoom(tab.id),
});
