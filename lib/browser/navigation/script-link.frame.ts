import { notify } from '@/lib/core/messaging/send';
import type { runScriptLink } from './script-link.background';

/** Call this after a click of ours that the page did not cancel. Chromium lets such a click follow no `javascript:` link. */
export function followScriptLink(path: Element[]): void {
  const link = path.find((one) => one instanceof HTMLAnchorElement || one instanceof HTMLAreaElement);
  if (import.meta.env.FIREFOX || link?.protocol !== 'javascript:' || link.isContentEditable) return;
  notify<typeof runScriptLink>('link.runScript', {
    href: link.href,
    target: link.target,
    document: performance.timeOrigin,
  });
}
