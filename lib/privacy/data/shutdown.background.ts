import { browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import { messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';
import { registerConfigApplier, reportConfigError } from '@/lib/privacy/rules/config-applier.background';
import { permissionsToSanitize, type SanitizeItemName, sanitizeItems, sanitizeItemsNamedBy } from './items.background';
import { sanitizeshutdown } from './sanitize.commands';

const shutdownItemsOf = (config: Config): SanitizeItemName[] => sanitizeItemsNamedBy(config.option(sanitizeshutdown));

function sanitizeShutdownItems(): void {
  configFor()
    .then((config) => sanitizeItems(shutdownItemsOf(config), 0))
    .catch((error: unknown) => reportConfigError(messageOf(error)));
}

/**
 * An extension is not told that the browser is closing, so a session's data is deleted when the next session starts.
 */
export const sanitizeAtStart = service(() => {
  registerConfigApplier({ name: 'sanitizeshutdown', entriesOf: shutdownItemsOf, permissions: permissionsToSanitize });
  browser.runtime.onStartup.addListener(sanitizeShutdownItems);
  // A browser that loads Vimana from its command line fires `onInstalled` at each start instead of `onStartup`. After a
  // real first installation there is no rc, so nothing is deleted.
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') sanitizeShutdownItems();
  });
});
