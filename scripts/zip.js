import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { main, run } from './run.js';

const { name, version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

await main(() => {
  for (const browser of ['chrome', 'firefox']) {
    if (!run('wxt', ['zip', '-b', browser])) throw new Error(`Packing for ${browser} failed: see above.`);
  }
  if (!run('node', ['scripts/lint-extension.js', `.output/${name}-${version}-firefox.zip`])) process.exitCode = 1;
});
