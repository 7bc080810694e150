import { defineConfig } from 'wxt';
import { darkreader } from './build/darkreader';
import { frameBudget } from './build/frame-budget';
import { licenses } from './build/licenses';
import { locales } from './build/locales';
import { manifest } from './build/manifest';
import { manual } from './build/manual';
import { overlayBundle } from './build/overlay-bundle';
import { pageScripts } from './build/page-scripts';
import { pdfjs } from './build/pdfjs';
import { polyfill } from './build/polyfill';
import { buildFolder, policyConstants } from './build/store-policies';

export default defineConfig({
  manifestVersion: 3,
  imports: false,
  manifest: ({ browser }) => manifest(browser),
  outDirTemplate: buildFolder('{{browser}}-mv{{manifestVersion}}{{modeSuffix}}'),
  vite: ({ browser }) => ({
    define: policyConstants(browser),
    build: { modulePreload: false, sourcemap: !!process.env.VIMANA_SOURCE_MAPS, target: ['chrome128', 'firefox142'] },
  }),
  // Mozilla's reviewers get what the build reads, and no more.
  zip: {
    includeSources: ['.npmrc'],
    excludeSources: ['test/**', 'test-results/**', 'playwright-report/**', 'docs/images/**'],
  },
  hooks: {
    // WXT would take the popup's title.
    'build:manifestGenerated': (_, { action }) =>
      void Object.assign(action ?? {}, { default_title: '__MSG_icon_on__' }),
    'config:resolved'(wxt) {
      for (const step of [
        darkreader,
        locales,
        manual,
        pdfjs,
        polyfill,
        overlayBundle,
        pageScripts,
        frameBudget,
        licenses,
      ])
        step(wxt);
    },
  },
});
