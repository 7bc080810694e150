import { fork } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { runScript } from './run.js';

/**
 * Builds Vimana and runs `vimana open` with this script's arguments, in a profile under `.profiles/`. This process
 * ends when that one does. A message to the returned process reloads the extension.
 */
export function buildAndOpenBrowser() {
  installDependencies();
  if (!runScript('build')) throw new Error('The build failed: see above.');
  const args = ['open', '--profiles', path.join(ROOT, '.profiles'), ...process.argv.slice(2)];
  const child = fork(path.join(ROOT, '.output/companion/vimana.js'), args, { cwd: process.env.INIT_CWD });
  return child.on('exit', (status) => process.exit(status ?? 1));
}
