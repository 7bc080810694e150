import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { localeFiles } from '../build/locales.ts';
import { buildFolder } from '../build/store-policies.ts';
import { ICON_SIZES, manifest } from './manifest.ts';

const root = path.dirname(import.meta.dirname);
const { version } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')) as { version: string };

/** Adds the files that make the page an extension. */
function extensionFiles(browser: string): Plugin {
  return {
    name: 'extension-files',
    generateBundle() {
      const add = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source });
      add('manifest.json', JSON.stringify(manifest(browser, version)));
      add('LICENSE', readFileSync(path.join(root, 'LICENSE')));
      for (const { relativeDest, contents } of localeFiles(path.join(root, 'locales'), 'newtab.'))
        add(relativeDest, contents);
      for (const size of ICON_SIZES) add(`icon/${size}.png`, readFileSync(path.join(root, `public/icon/${size}.png`)));
    },
  };
}

// The mode is the browser: `chrome` or `firefox`.
export default defineConfig(({ mode }) => ({
  root: import.meta.dirname,
  logLevel: 'warn',
  resolve: { alias: { '@': root } },
  define: { 'import.meta.env.FIREFOX': mode === 'firefox' },
  plugins: [extensionFiles(mode)],
  build: {
    outDir: path.join(root, '.output', buildFolder(`newtab-${mode}-mv3`)),
    license: { fileName: 'LICENSES.md' },
    emptyOutDir: true,
    modulePreload: false,
    target: ['chrome128', 'firefox142'],
  },
}));
