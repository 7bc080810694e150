import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { permissionTitle } from '@/lib/core/i18n/permission-title';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { hasPermission, isPermissionOffered } from './permissions';

/** The command that is waiting for the user's answer. */
export const waitingCommand = store({
  key: 'permission',
  area: 'session',
  schema: z.nullable(z.object({ tabId: z.int(), line: z.optional(z.string()) })),
  initial: null,
});

/**
 * Returns if an optional permission is granted. Otherwise opens a page that gives the reason (the text
 * `permission.<name>`) and asks for the permission, then fails. Browsers show the prompt only from an extension page.
 * If the user agrees, the Ex line `retry` runs in the tab.
 */
export async function requirePermission(name: string, tab: Tab, retry?: string): Promise<void> {
  if (!isPermissionOffered(name)) fail('permission.impossible', { name: permissionTitle(name) });
  if (await hasPermission(name)) return;
  await waitingCommand.write({ tabId: tab.id, line: retry });
  const url = browser.runtime.getURL(`/permission.html?name=${name}`);
  await browser.tabs.create(tab.incognito ? { url } : { url, windowId: tab.windowId, openerTabId: tab.id });
  fail('permission.needed', { name: permissionTitle(name) });
}
