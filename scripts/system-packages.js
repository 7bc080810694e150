import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { BROWSERS, findBrowser, findProgram, isRoot } from './browsers.js';
import { run } from './run.js';
import { siteFolder, SITES } from './sites.js';

/** @typedef {{ debianPackage: string, variable?: string, isPresent: () => boolean }} Requirement */

/** @type {Requirement[]} */
const FOR_EVERY_RUN = [
  { ...BROWSERS.chromium, isPresent: () => Boolean(findBrowser('chromium')) },
  { ...BROWSERS.firefox, isPresent: () => Boolean(findBrowser('firefox')) },
  // Without any font a browser gives text no size, and links cannot be hinted.
  {
    debianPackage: 'fonts-liberation',
    isPresent: () => process.platform !== 'linux' || spawnSync('fc-list', [':lang=en']).stdout?.length > 0,
  },
];

/** @type {Requirement[]} */
const FOR_THE_FULL_RUN = [
  ...Object.values(SITES).map((site) => ({
    ...site,
    isPresent: () => existsSync(path.join(siteFolder(site), 'index.html')),
  })),
  ...['Xvfb', 'openbox', 'xdotool'].map((program) => ({
    debianPackage: program.toLowerCase(),
    isPresent: () => Boolean(findProgram(program)),
  })),
];

/** @param {Requirement[]} requirements */
const missingOf = (requirements) => requirements.filter(({ isPresent }) => !isPresent());

/** @param {Requirement[]} requirements */
const packageNames = (requirements) => requirements.map(({ debianPackage }) => debianPackage);

/** @param {string[]} packages */
function install(packages) {
  if (!findProgram('apt-get')) return;
  if (!isRoot && spawnSync('sudo', ['-n', 'true']).status !== 0) return;
  console.log(`Installing ${packages.join(', ')}.`);
  /** @param {string[]} args */
  function aptGet(...args) {
    const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
    return isRoot ? run('env', command) : run('sudo', ['-n', 'env', ...command]);
  }
  aptGet('update', '-qq');
  aptGet('install', '-qq', '--yes', '--no-install-recommends', ...packages);
}

/**
 * Installs what the browser tests lack if that needs no password, and otherwise throws what to install.
 * @param {{ all: boolean }} size Whether this is the full run.
 */
export function installSystemPackages({ all }) {
  const wanted = missingOf([...FOR_EVERY_RUN, ...(all ? FOR_THE_FULL_RUN : [])]);
  if (wanted.length === 0) return;
  install(packageNames(wanted));
  const missing = missingOf(wanted);
  if (missing.length === 0) return;
  const lines = missing.map(({ debianPackage, variable }) =>
    variable ? `  ${debianPackage} (or set ${variable} to where it is)` : `  ${debianPackage}`,
  );
  const command = `sudo apt-get install ${packageNames(missing).join(' ')}`;
  throw new Error(['The browser tests need:', ...lines, `On Debian: ${command}`].join('\n'));
}
