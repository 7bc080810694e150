import { resolve } from 'node:path';
import type { Wxt } from 'wxt';

/**
 * Puts webextension-polyfill behind `wxt/browser` in the background and our own pages. Scripts that run in web pages
 * keep the native object: they use only calls that both browsers promisify, and the polyfill would cost each 10 KB.
 * In Firefox it would only hand back that object.
 */
export function polyfill(wxt: Wxt): void {
  if (wxt.config.browser === 'firefox') return;
  wxt.hook('vite:build:extendConfig', (entrypoints, config) => {
    if (entrypoints.some(({ type }) => type === 'unlisted-script')) return;
    const replacement = resolve(wxt.config.root, 'build/polyfilled-browser.js');
    config.resolve = { ...config.resolve, alias: { ...config.resolve?.alias, 'wxt/browser': replacement } };
  });
}
