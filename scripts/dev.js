import { watch } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowser, ROOT } from './browsers.js';
import { buildAndOpenBrowser } from './open-browser.js';
import { main, runInBackground } from './run.js';

const WATCHED_FOLDERS = ['build', 'docs', 'entrypoints', 'lib', 'locales', 'options', 'public'];
/** An editor's "save all" or a `git checkout` writes several files, and one build is enough for them. */
const SETTLE_MS = 200;

/** The build for the browser that `vimana open` starts with these arguments. */
function buildTarget() {
  const asksForFirefox = /(^| )(--|-b ?|--browser[ =])firefox( |$)/.test(process.argv.slice(2).join(' '));
  return asksForFirefox || !findBrowser('chromium') ? 'firefox' : 'chrome';
}

/**
 * Runs `task` after a source file changes. A change during the task runs it once more.
 * @param {() => Promise<void>} task
 */
function onSourceChange(task) {
  let changed = false;
  let running = false;
  async function noteChange() {
    changed = true;
    if (running) return;
    running = true;
    while (changed) {
      await sleep(SETTLE_MS);
      changed = false;
      await task();
    }
    running = false;
  }
  for (const folder of WATCHED_FOLDERS) watch(path.join(ROOT, folder), { recursive: true }, noteChange);
}

await main(() => {
  process.env.VIMANA_SOURCE_MAPS = '1';
  const browser = buildAndOpenBrowser();
  onSourceChange(async () => {
    console.log('Building.');
    const { ok, output } = await runInBackground('wxt', ['build', '-b', buildTarget()]);
    if (ok) browser.send('reload');
    console.log(ok ? 'Reloaded Vimana.' : `${output}\nThe build failed. Save a fix to build again.`);
  });
});
