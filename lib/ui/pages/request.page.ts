import { browser, type Browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';

/**
 * Makes the browser prompt for permissions. Firefox prompts only during a real click or key press, and a key from a
 * macro is not one.
 */
export function requestPermissions(permissions: Browser.permissions.Permissions): Promise<boolean> {
  return browser.permissions.request(permissions).catch((error: unknown) => {
    if (/user (input|gesture)/.test(messageOf(error))) fail('permission.needsKey');
    throw error;
  });
}
