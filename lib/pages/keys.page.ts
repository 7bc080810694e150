import { browser } from 'wxt/browser';

/** Gives one of our own pages Vimana's keys. Browsers run no content script there. */
export function enableKeys(): void {
  document.documentElement.lang = browser.i18n.getUILanguage();
  document.head.append(Object.assign(document.createElement('script'), { src: '/frame.js' }));
}
