import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { openReviews } from '@/lib/core/rc/script-review.background';
import { downloadScript, isWebAddress } from '@/lib/core/rc/scripts.background';
import { saveScript, scripts } from '@/lib/core/rc/state.background';

const webAddress = z.string().check(z.refine(isWebAddress));

/** Fetches a script for the user to read. Nothing is stored or run. */
export const fetchForReview = message({
  name: 'review.fetch',
  from: 'pages',
  input: webAddress,
  handle: async (url) => ({ text: await downloadScript(url), saved: (await scripts.read())[url] }),
});

/** Closes the review. `text` is the text that the user has read and wants saved, and is absent after a refusal. */
export const answerReview = message({
  name: 'review.answer',
  from: 'pages',
  input: z.object({ url: z.string(), text: z.optional(z.string()) }),
  async handle({ url, text }, sender) {
    if (text !== undefined) await saveScript(webAddress.parse(url), text);
    const request = (await openReviews.read())[url];
    await openReviews.update((all) => Object.fromEntries(Object.entries(all).filter(([other]) => other !== url)));
    if (request) await browser.tabs.update(request.tabId, { active: true }).catch(() => undefined);
    await browser.tabs.remove(sender.tab.id);
    if (text === undefined) return;
    const tab = request && (await findTab(request.tabId));
    await report(t('review.saved', { url }), 'command', tab && { tab, frameId: 0 });
    if (tab && request.retry) await executeAndReport({ ex: request.retry }, { tab, frameId: 0, category: 'command' });
  },
});
