import { browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import { messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';
import { complain, followConfig } from '@/lib/privacy/rules/follow.background';
import { type ItemName, itemsIn, permissionsFor, sanitizeItems } from './items.background';
import { sanitizeshutdown } from './sanitize.commands';

const itemsOf = (config: Config): ItemName[] => itemsIn(config.option(sanitizeshutdown));

function sanitize(): void {
  configFor()
    .then((config) => sanitizeItems(itemsOf(config), 0))
    .catch((error: unknown) => complain(messageOf(error)));
}

/** No extension is told that the browser is closing, so the last session's data goes when the next one starts. */
export const sanitizeAtStart = service(() => {
  followConfig({ name: 'sanitizeshutdown', wanted: itemsOf, permissions: permissionsFor });
  browser.runtime.onStartup.addListener(sanitize);
  // A browser that gets Vimana on its command line installs it at each start instead. A true installation has no rc.
  browser.runtime.onInstalled.addListener(({ reason }) => reason === 'install' && sanitize());
});
