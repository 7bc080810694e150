import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Wxt } from 'wxt';

const LIMIT = 40_000;

/** Fails the build when the scripts that every frame loads at start outgrow their budget. */
export function frameBudget(wxt: Wxt): void {
  wxt.hook('build:done', (_wxt, output) => {
    if (wxt.config.mode !== 'production') return;
    const scripts = (output.manifest.content_scripts ?? []).flatMap(({ js }) => js ?? []);
    const bytes = scripts.reduce((sum, file) => sum + statSync(join(wxt.config.outDir, file)).size, 0);
    if (bytes > LIMIT) {
      throw new Error(`Every frame would load ${bytes} bytes (${scripts.join(', ')}); the limit is ${LIMIT}.`);
    }
  });
}
