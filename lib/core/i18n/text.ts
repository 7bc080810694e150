import { browser } from 'wxt/browser';
import { messageName } from './message-name';

export type TextValues = Record<string, string | number>;

let lookUp = (key: string): string | undefined => browser.i18n.getMessage(messageName(key) as '@@ui_locale');

/** Takes texts from this catalog instead of `browser.i18n`, for use outside a browser. */
export function useCatalog(catalog: Record<string, string>): void {
  lookUp = (key) => catalog[key];
}

/** Adds a fallback for texts that `locales/` lacks, such as those of plugins' options. */
export function addTexts(fallback: (key: string) => string | undefined): void {
  const own = lookUp;
  lookUp = (key) => own(key) || fallback(key);
}

/** A text from `locales/` whose key is computed, or '' when there is none. */
export function textOf(key: string, values: TextValues = {}): string {
  return (lookUp(key) ?? '').replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/**
 * A text from `locales/`, with each `{name}` filled from `values`.
 * @alias
 */
export const t: (key: TextKey, values?: TextValues) => string = textOf;
