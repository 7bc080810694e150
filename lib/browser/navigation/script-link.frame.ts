import { sendAndForget } from '@/lib/core/messaging/send';
import type { runScriptLink } from './script-link.background';

/**
 * Call this after a synthetic click that the page did not cancel. Without it, a `javascript:` link does nothing:
 * Chromium does not follow such a link when a content script clicks it.
 */
export function followScriptLink(path: Element[]): void {
  const link = path.find((element) => element instanceof HTMLAnchorElement || element instanceof HTMLAreaElement);
  if (import.meta.env.FIREFOX || link?.protocol !== 'javascript:' || link.isContentEditable) return;
  sendAndForget<typeof runScriptLink>('link.runScript', {
    href: link.href,
    target: link.target,
    document: performance.timeOrigin,
  });
}
