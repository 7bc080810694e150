import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readlinkSync } from 'node:fs';
import { requireBrowser, variableOf } from '../find-browser.js';

/** The program and profile flags of the Firefox that started the host. They can be read only on Linux. */
function parentCommand(): string[] | undefined {
  try {
    const args = readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0');
    const profileIndex = args.findIndex((arg) => /^--?(profile|P)$/.test(arg));
    return [
      readlinkSync(`/proc/${process.ppid}/exe`),
      ...(profileIndex < 0 ? [] : args.slice(profileIndex, profileIndex + 2)),
    ];
  } catch {
    return undefined;
  }
}

/**
 * Opens a URL by starting a second Firefox process, which passes the URL to the running one. Firefox does not let an
 * extension open a file itself.
 */
export async function openInFirefox(url: string): Promise<void> {
  const configuredProgram = process.env[variableOf('firefox')];
  const [program = requireBrowser('firefox'), ...profile] = (!configuredProgram && parentCommand()) || [];
  await once(spawn(program, [...profile, '--new-tab', url], { stdio: 'ignore', detached: true }), 'spawn');
}
