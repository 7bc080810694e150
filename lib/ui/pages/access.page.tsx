import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Browser, browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from './hooks.page';
import { Status } from './layout.page';
import { requestPermissions } from './request.page';

/** Whether some permissions are granted, kept up to date. Undefined until that is known. */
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

/** Asks for access to sites while the browser withholds it, which Firefox lets the user do at any time. */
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
      <Status outcome={outcome} />
    </div>
  );
}
