import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { safeFileName } from '@/lib/browser/downloads/file-name';
import { handToProgram } from '@/lib/browser/downloads/program.background';
import { saveUrl } from '@/lib/browser/downloads/save.background';
import { requireLinkAllowed } from '@/lib/browser/navigation/open-link.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { message } from '@/lib/core/messaging/message.background';

export const download = message({
  name: 'hints.download',
  from: 'frames',
  input: z.object({ url: z.string(), name: z.optional(z.string()) }),
  async handle({ url, name }, { tab }) {
    requireLinkAllowed(url, tab);
    if (await handToProgram(url, name, tab)) return undefined;
    await requirePermission('downloads', tab);
    return saveUrl(url, { filename: safeFileName(name ?? '') || undefined }, tab);
  },
});

export const childFrames = message({
  name: 'hints.childFrames',
  from: 'frames',
  input: z.null(),
  async handle(_, { tab, frameId }) {
    const frames = (await browser.webNavigation.getAllFrames({ tabId: tab.id })) ?? [];
    return frames.flatMap((frame) => (frame.parentFrameId === frameId ? frame.frameId : [])).sort((a, b) => a - b);
  },
});
