// npm runs this after installing in a checkout, before packing, and twice in its clone when it installs from git.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { main, runScript } from './run.js';

const { env } = process;
const global = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const inClone = path.basename(ROOT).startsWith('git-clone');
const developing =
  ['install', 'ci'].includes(env.npm_command ?? '') && !global && realpathSync(env.INIT_CWD ?? ROOT) === ROOT;

/**
 * With --global, the install that npm runs in its clone is global too. It fetches no tools to build with, and puts a
 * link to the clone where the package is about to go. The clone is then deleted, and the package with it.
 */
function undoGlobalLink() {
  const folder = path.join(
    env.npm_config_global_prefix ?? '',
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/vimana',
  );
  if (!existsSync(folder) || realpathSync(folder) !== ROOT) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

await main(() => {
  // This marks the first of the two runs in a clone. The second one builds.
  if (inClone && env._PACOTE_NO_PREPARE_) return;
  if (inClone && global) undoGlobalLink();
  if (!developing) installDependencies();
  if (!runScript(developing ? 'types:generate' : 'build')) throw new Error('The build failed: see above.');
});
