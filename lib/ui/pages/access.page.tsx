import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { browser, type Browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from './hooks.page';
import { AttemptStatus } from './layout.page';
import { requestPermissions } from './request.page';

/** Whether the permissions are granted, updated when that changes. Undefined until the first check has finished. */
export function useGranted(permissions: Browser.permissions.Permissions): boolean | undefined {
  const [granted, setGranted] = useState<boolean>();
  useEffect(() => {
    const check = (): void => void browser.permissions.contains(permissions).then(setGranted);
    const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
    for (const event of events) event.addListener(check);
    check();
    return () => events.forEach((event) => event.removeListener(check));
  }, []);
  return granted;
}

/**
 * A banner that asks for access to sites, shown while that access is missing. Firefox lets the user revoke the access
 * at any time.
 */
export function SiteAccess(): VNode | null {
  const sites = { origins: browser.runtime.getManifest().host_permissions as string[] };
  const [outcome, attempt] = useAttempt();
  if (useGranted(sites) !== false) return null;
  return (
    <div class="card bar" id="site-access" role="alert">
      <strong class="warning">{t('access.missing')}</strong>
      <button class="primary" onClick={() => void attempt(async () => void (await requestPermissions(sites)))}>
        {t('access.grant')}
      </button>
      <AttemptStatus outcome={outcome} />
    </div>
  );
}
