import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';

const scriptLinkSchema = z.object({ href: z.string(), target: z.string(), document: z.number() });

/** Runs in the page's main world, so the link's script has only the page's privileges, under its CSP and sandbox. */
function clickLinkCopy({ href, target, document: timeOrigin }: z.output<typeof scriptLinkSchema>): void {
  // The time origin identifies the document. The frame may have navigated to another site since the click.
  if (performance.timeOrigin === timeOrigin) Object.assign(document.createElement('a'), { href, target }).click();
}

export const runScriptLink = message({
  name: 'link.runScript',
  from: 'frames',
  input: scriptLinkSchema,
  async handle(clicked, { tab, frameId }) {
    const target = { tabId: tab.id, frameIds: [frameId] };
    await browser.scripting.executeScript({
      target,
      world: 'MAIN',
      injectImmediately: true,
      func: clickLinkCopy,
      args: [clicked],
    });
  },
});
