import { readFileSync } from 'node:fs';
import path from 'node:path';
import webExt from 'web-ext';
import { ROOT } from './browsers.js';
import { main, run, runScript } from './run.js';

/** With this, the builds follow `build/store-policies.ts`, and go to `.output/store/`. */
const FOR_STORE = { VIMANA_FOR_STORE: '1' };
const OUTPUT = path.join(ROOT, '.output');
const { name, version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

await main(async () => {
  if (!runScript('build:newtab', [], FOR_STORE)) throw new Error('The build failed: see above.');
  for (const browser of ['chrome', 'firefox']) {
    if (!run('wxt', ['zip', '-b', browser], FOR_STORE)) throw new Error(`Packing for ${browser} failed: see above.`);
    await webExt.cmd.build({
      sourceDir: path.join(OUTPUT, `store/newtab-${browser}-mv3`),
      artifactsDir: OUTPUT,
      filename: `${name}-newtab-${version}-${browser}.zip`,
      overwriteDest: true,
    });
  }
  if (!runScript('lint:extension', ['.output/store/firefox-mv3', '.output/store/newtab-firefox-mv3']))
    process.exitCode = 1;
});
