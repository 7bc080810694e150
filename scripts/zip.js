import { main, run } from './run.js';

await main(() => {
  for (const browser of ['chrome', 'firefox']) {
    if (!run('wxt', ['zip', '-b', browser], { VIMANA_FOR_STORE: '1' }))
      throw new Error(`Packing for ${browser} failed: see above.`);
  }
  // The unpacked build gets back the key that gives it the id which the companion admits.
  if (!run('wxt', ['build', '-b', 'chrome'])) throw new Error('The build failed: see above.');
  if (!run('node', ['scripts/lint-extension.js'])) process.exitCode = 1;
});
