import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { run } from './run.js';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = path.join(ROOT, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/** Runs `npm ci` unless npm's record of node_modules has everything in the lock file. */
export function installDependencies() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const current = Object.entries(packagesIn('package-lock.json')).every(([folder, { version, optional }]) =>
    installed[folder] ? installed[folder].version === version : folder === '' || optional,
  );
  if (current) return;
  console.log('Installing the npm dependencies.');
  if (
    !run('npm', [
      'ci',
      '--include=dev',
      '--global=false',
      '--location=project',
      '--dry-run=false',
      '--no-audit',
      '--no-fund',
    ])
  )
    throw new Error('`npm ci` failed: see above.');
}
