import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { main, runScript } from './run.js';

await main(() => {
  installDependencies();
  if (!runScript('build')) throw new Error('The build failed: see above.');
  const open = [path.join(ROOT, '.output/companion/vimana.js'), 'open', '--profiles', path.join(ROOT, '.profiles')];
  const options = { stdio: 'inherit', cwd: process.env.INIT_CWD };
  process.exitCode = spawnSync(process.execPath, [...open, ...process.argv.slice(2)], options).status ?? 1;
});
