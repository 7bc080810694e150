import type { Plugin } from 'vite';
import type { Wxt } from 'wxt';

const GLOBALS = `import { cancelAnimationFrame, chrome, requestAnimationFrame, sessionStorage } from '@/lib/page/styles/darkreader-globals.frame';`;

const adapter: Plugin = {
  name: 'vimana:darkreader',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('/darkreader/darkreader.mjs') ? { code: GLOBALS + code, map: null } : undefined,
};

/** Dark Reader's library is made for a site's own use. This gives it the globals that it needs in a content script. */
export function darkreader(wxt: Wxt): void {
  wxt.hook('vite:build:extendConfig', (_, config) => {
    config.plugins = [...(config.plugins ?? []), adapter];
  });
}
