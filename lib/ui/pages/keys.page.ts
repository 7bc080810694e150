import { browser } from 'wxt/browser';
import { followTheme } from '@/lib/ui/themes/follow.page';

/** Returns true for a key that it has used, which then goes no further. */
type Interceptor = (event: KeyboardEvent) => boolean;

const interceptors = new Set<Interceptor>();

/** Lets a page of ours see each key before Vimana's mappings do. Returns the function that ends this. */
export function interceptKeys(interceptor: Interceptor): () => void {
  interceptors.add(interceptor);
  return () => interceptors.delete(interceptor);
}

function intercept(event: KeyboardEvent): void {
  if (![...interceptors].some((interceptor) => interceptor(event))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function loadFrameScript(): void {
  document.head.append(Object.assign(document.createElement('script'), { src: '/frame.js' }));
}

/** Gives one of our own pages Vimana's keys, as browsers run no content script there, and the user's theme. */
export function enableKeys(start = loadFrameScript): void {
  document.documentElement.lang = browser.i18n.getUILanguage();
  addEventListener('keydown', intercept, true);
  start();
  followTheme();
}
