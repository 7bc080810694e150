import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';

const link = z.object({ href: z.string(), target: z.string(), document: z.number() });

/** Runs in the page's own world, so the script gets the page's rights, and its CSP and sandbox hold. */
function clickCopy({ href, target, document: wanted }: z.output<typeof link>): void {
  // The frame may have gone on to another site meanwhile.
  if (performance.timeOrigin === wanted) Object.assign(document.createElement('a'), { href, target }).click();
}

export const runScriptLink = message({
  name: 'link.runScript',
  from: 'frames',
  input: link,
  async handle(clicked, { tab, frameId }) {
    const target = { tabId: tab.id, frameIds: [frameId] };
    await browser.scripting.executeScript({
      target,
      world: 'MAIN',
      injectImmediately: true,
      func: clickCopy,
      args: [clicked],
    });
  },
});
