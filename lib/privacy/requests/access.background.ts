import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { resultWithin } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';

export const REQUEST_RULES_PERMISSION = 'declarativeNetRequestWithHostAccess';
const PROBE_TIMEOUT_MS = 500;

const justGranted = store({ key: 'requests.granted', area: 'session', schema: z.boolean(), initial: false });

/**
 * Returns a message that asks for a restart, if the browser needs one before it applies rules. Chromium accepts rules
 * only if the permission was granted before the browser started, and until then never answers calls that change them.
 * After a reload of the extension Chromium answers, but filters nothing. The permission is not required at
 * installation, because every request of every user would then pass through the filter.
 */
export async function restartMessageIfNeeded(): Promise<string | undefined> {
  if (!(await justGranted.read())) return undefined;
  // The probe removes a rule that does not exist, because Chromium answers an empty change at once.
  const answer = browser.declarativeNetRequest.updateSessionRules({ removeRuleIds: [1] }).then(() => true);
  return (await resultWithin(PROBE_TIMEOUT_MS, answer)) ? undefined : t('requests.restart');
}

export const requestPermissionWatcher = service(() => {
  if (import.meta.env.FIREFOX) return;
  browser.permissions.onAdded.addListener(({ permissions }) => {
    if (permissions?.includes(REQUEST_RULES_PERMISSION)) void justGranted.write(true);
  });
});
