import { type Browser, browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';

/** Has the browser ask for permissions. Firefox does so only during a real click or key, which a macro's is not. */
export function requestPermissions(permissions: Browser.permissions.Permissions): Promise<boolean> {
  return browser.permissions.request(permissions).catch((error: unknown) => {
    if (/user (input|gesture)/.test(messageOf(error))) fail('permission.needsKey');
    throw error;
  });
}
