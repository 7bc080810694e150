import { main, run } from './run.js';

await main(() => {
  for (const browser of ['chrome', 'firefox']) {
    if (!run('wxt', ['zip', '-b', browser])) throw new Error(`Packing for ${browser} failed: see above.`);
  }
  if (!run('node', ['scripts/lint-extension.js'])) process.exitCode = 1;
});
