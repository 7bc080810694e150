import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vite';
import { readCatalog } from '../build/catalog.ts';

const root = path.dirname(import.meta.dirname);
const { version } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')) as { version: string };

export default defineConfig({
  root,
  publicDir: false,
  logLevel: 'warn',
  // Only web-ext's `run` command is bundled: all of web-ext, with its linter, is many times larger.
  resolve: { alias: { '@': root, 'web-ext/run': path.join(root, 'node_modules/web-ext/lib/cmd/run.js') } },
  define: { VERSION: JSON.stringify(version), CATALOG: JSON.stringify(readCatalog(path.join(root, 'locales/en'))) },
  // Dependencies are bundled, because npm leaves them out when it installs a package globally from git.
  ssr: { noExternal: true },
  build: {
    ssr: 'companion/vimana.ts',
    target: 'node20',
    license: { fileName: 'LICENSES.md' },
    outDir: '.output/companion',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
