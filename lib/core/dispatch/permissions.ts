import { browser, type Browser } from 'wxt/browser';
import { DATA_CATEGORIES } from './data-categories';

type Permissions = Browser.permissions.Permissions & { data_collection?: string[] };

const dataCategories = (): Record<string, string[]> => (import.meta.env.DATA_NEEDS_CONSENT ? DATA_CATEGORIES : {});

/** The names of all that the user can allow and take back: optional permissions, and consent to sending data. */
export function optionalPermissionNames(): string[] {
  const { optional_permissions: optional = [] } = browser.runtime.getManifest();
  return [...new Set([...optional, ...Object.keys(dataCategories())])];
}

/** What to pass to `browser.permissions` for such a name. */
export function permissionsNamed(name: string): Permissions {
  const permissions = [name as Browser.runtime.ManifestPermission];
  const categories = dataCategories()[name];
  if (!categories) return { permissions };
  const { optional_permissions: optional = [] } = browser.runtime.getManifest();
  return { permissions: optional.includes(name) ? permissions : [], data_collection: categories };
}

/** Whether this build can have the permission at all. */
export function isPermissionOffered(name: string): boolean {
  return [...(browser.runtime.getManifest().permissions ?? []), ...optionalPermissionNames()].includes(name);
}

export async function hasPermission(name: string): Promise<boolean> {
  return isPermissionOffered(name) && browser.permissions.contains(permissionsNamed(name));
}
