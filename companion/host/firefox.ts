import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readlinkSync } from 'node:fs';
import { requireBrowser, variableOf } from '../find-browser.js';

/** The program and the profile of the Firefox that started us. Only Linux tells. */
function parentCommand(): string[] | undefined {
  try {
    const args = readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0');
    const at = args.findIndex((arg) => /^--?(profile|P)$/.test(arg));
    return [readlinkSync(`/proc/${process.ppid}/exe`), ...(at < 0 ? [] : args.slice(at, at + 2))];
  } catch {
    return undefined;
  }
}

/** Firefox lets no extension open a file, but a second start hands its address to the first. */
export async function openInFirefox(url: string): Promise<void> {
  const chosen = process.env[variableOf('firefox')];
  const [program = requireBrowser('firefox'), ...profile] = (!chosen && parentCommand()) || [];
  await once(spawn(program, [...profile, '--new-tab', url], { stdio: 'ignore', detached: true }), 'spawn');
}
