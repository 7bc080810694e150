import { defineConfig } from 'wxt';
import { frameBudget } from './build/frame-budget';
import { locales } from './build/locales';
import { manifest } from './build/manifest';
import { polyfill } from './build/polyfill';

export default defineConfig({
  manifestVersion: 3,
  imports: false,
  manifest: ({ browser }) => manifest(browser),
  vite: () => ({ build: { modulePreload: false, target: ['chrome128', 'firefox142'] } }),
  hooks: {
    'config:resolved'(wxt) {
      for (const step of [locales, polyfill, frameBudget]) step(wxt);
    },
  },
});
