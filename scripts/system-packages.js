import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { BROWSERS, findBrowser, findProgram, isRoot } from './browsers.js';
import { run } from './run.js';
import { siteFolder, SITES } from './sites.js';

const FONTS = { debianPackage: 'fonts-liberation' };

/** Without any font a browser gives text no size, and links cannot be hinted. */
function hasFonts() {
  return process.platform !== 'linux' || spawnSync('fc-list', [':lang=en']).stdout?.length > 0;
}

function findMissing() {
  return [
    ...Object.keys(BROWSERS).flatMap((name) => (findBrowser(name) ? [] : BROWSERS[name])),
    ...Object.values(SITES).filter((site) => !existsSync(path.join(siteFolder(site), 'index.html'))),
    ...(hasFonts() ? [] : [FONTS]),
  ];
}

const packageNames = (missing) => missing.map(({ debianPackage }) => debianPackage);

function install(packages) {
  if (!findProgram('apt-get')) return;
  if (!isRoot && spawnSync('sudo', ['-n', 'true']).status !== 0) return;
  console.log(`Installing ${packages.join(', ')}.`);
  const [program, ...prefix] = [...(isRoot ? [] : ['sudo', '-n']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  run(program, [...prefix, 'update', '-qq']);
  run(program, [...prefix, 'install', '-qq', '--yes', '--no-install-recommends', ...packages]);
}

/** Installs what the browser suite lacks if that needs no password, and otherwise throws what to install. */
export function installSystemPackages() {
  const wanted = findMissing();
  if (wanted.length === 0) return;
  install(packageNames(wanted));
  const missing = findMissing();
  if (missing.length === 0) return;
  const lines = missing.map(({ debianPackage, variable }) =>
    variable ? `  ${debianPackage} (or set ${variable} to where it is)` : `  ${debianPackage}`,
  );
  const command = `sudo apt-get install ${packageNames(missing).join(' ')}`;
  throw new Error(['The browser tests need:', ...lines, `On Debian: ${command}`].join('\n'));
}
