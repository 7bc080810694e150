import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Wxt } from 'wxt';

const MAX_FRAME_SCRIPT_BYTES = 40_000;

/** Removes the logger that WXT wraps around each script. The logger adds bytes and prints nothing in production. */
const withoutLogger: Plugin = {
  name: 'vimana:without-logger',
  enforce: 'pre',
  load(id) {
    const [, file] = id.split('virtual:wxt-unlisted-script-entrypoint?');
    return file && `import script from ${JSON.stringify(file)}; export default script.main();`;
  },
};

/** Keeps the scripts that every frame loads at start small, and fails the build when they outgrow their budget. */
export function frameBudget(wxt: Wxt): void {
  wxt.hook('vite:build:extendConfig', (entrypoints, config) => {
    if (!entrypoints.some(({ name }) => name === 'frame')) return;
    config.plugins ??= [];
    config.plugins.push(withoutLogger);
  });
  wxt.hook('build:done', (_wxt, output) => {
    if (wxt.config.mode !== 'production') return;
    const scripts = (output.manifest.content_scripts ?? []).flatMap(({ js }) => js ?? []);
    const bytes = scripts.reduce((sum, file) => sum + statSync(join(wxt.config.outDir, file)).size, 0);
    if (bytes > MAX_FRAME_SCRIPT_BYTES) {
      throw new Error(
        `Every frame would load ${bytes} bytes (${scripts.join(', ')}); the limit is ${MAX_FRAME_SCRIPT_BYTES}.`,
      );
    }
  });
}
