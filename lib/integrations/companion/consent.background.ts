import { browser } from 'wxt/browser';
import { report } from '@/lib/core/dispatch/log.background';
import { hasPermission } from '@/lib/core/dispatch/permissions';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { NATIVE_MESSAGING_PERMISSION, stopCompanion } from './host.background';

async function stopWithoutConsent(): Promise<void> {
  if (await hasPermission('nativeMessaging')) return;
  await stopCompanion();
  if (await browser.permissions.contains(NATIVE_MESSAGING_PERMISSION))
    await report({ level: 'warning', text: t('companion.needsConsent') }, 'companion');
}

/**
 * The companion can be on without consent to its data: after an update from a build that asked for none, or when the
 * user has withdrawn the consent in Firefox's settings. It then does not run, and the user is told why.
 */
export const companionConsent = service(() => {
  if (!import.meta.env.DATA_NEEDS_CONSENT) return;
  browser.permissions.onRemoved.addListener(() => void stopWithoutConsent());
  void isStartUp().then((isStartingUp) => (isStartingUp ? stopWithoutConsent() : undefined));
});
