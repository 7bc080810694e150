import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { within } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';

export const PERMISSION = 'declarativeNetRequestWithHostAccess';
const ANSWER_TIME = 500;

const justGranted = store({ key: 'requests.granted', area: 'session', schema: z.boolean(), initial: false });

/**
 * Chromium takes rules only if the permission was there when the browser started, and until then never answers.
 * Reloading the extension gets an answer, but no filtering. To have the permission from installation on would send
 * every request of every user through the filter.
 */
export async function obstacle(): Promise<string | undefined> {
  if (!(await justGranted.read())) return undefined;
  // There is no such rule, but a change of nothing at all would be answered at once.
  const answer = browser.declarativeNetRequest.updateSessionRules({ removeRuleIds: [1] }).then(() => true);
  return (await within(ANSWER_TIME, answer)) ? undefined : t('requests.restart');
}

export const requestAccess = service(() => {
  if (import.meta.env.FIREFOX) return;
  browser.permissions.onAdded.addListener(({ permissions }) => {
    if (permissions?.includes(PERMISSION)) void justGranted.write(true);
  });
});
