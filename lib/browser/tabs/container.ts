import type { Tab } from '@/lib/core/messaging/tabs.background';

/** The id of the tab's Firefox container. Undefined for a tab that is in none, as private tabs and Chromium's are. */
export function containerIdOf({ cookieStoreId }: Tab & { cookieStoreId?: string }): string | undefined {
  return cookieStoreId?.startsWith('firefox-container-') ? cookieStoreId : undefined;
}
