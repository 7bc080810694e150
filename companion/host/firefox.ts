import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';
import { requireBrowser, variableOf } from '../find-browser.js';
import { expandPath } from '../paths';
import { findProgram, type Platform, readVariable, THIS_PLATFORM } from '../platform.js';

/** The process that started the host. */
interface ParentProcess {
  program: string;
  args: string[];
  /** Whether Firefox's engine is in the program's folder, as it is for Firefox's forks too. */
  isFirefox: boolean;
}

/** Snap's and Flatpak's commands for Firefox. */
const SANDBOXED_FIREFOXES = [
  '/snap/bin/firefox',
  '~/.local/share/flatpak/exports/bin/org.mozilla.firefox',
  '/var/lib/flatpak/exports/bin/org.mozilla.firefox',
];

/** A process can be read only on Linux. */
export function readProcess(pid: number): ParentProcess | undefined {
  try {
    // Linux adds this word once an update has replaced the program's file.
    const program = readlinkSync(`/proc/${pid}/exe`).replace(/ \(deleted\)$/, '');
    const args = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
    return { program, args, isFirefox: existsSync(path.join(path.dirname(program), 'libxul.so')) };
  } catch {
    return undefined;
  }
}

/** The command that passes a URL to the running Firefox. */
export function firefoxCommand(url: string, parent: ParentProcess | undefined, platform: Platform): string[] {
  if (readVariable(variableOf('firefox'), platform)) return [requireBrowser('firefox', platform), '--new-tab', url];
  if (parent?.isFirefox) {
    const index = parent.args.findIndex((arg) => /^--?(profile|P)$/.test(arg));
    return [parent.program, ...(index < 0 ? [] : parent.args.slice(index, index + 2)), '--new-tab', url];
  }
  if (platform.os === 'darwin') {
    // macOS sets this variable to the application that it has started. That is the terminal, if Firefox was run in one.
    const bundle = readVariable('__CFBundleIdentifier', platform);
    if (bundle?.startsWith('org.mozilla.')) return ['/usr/bin/open', '-b', bundle, url];
    return ['/usr/bin/open', '-a', requireBrowser('firefox', platform).replace(/(?<=\.app)\/Contents\/.*/, ''), url];
  }
  // A sandboxed Firefox cannot start the host itself. It asks a portal, which is then the parent.
  const sandboxed = (parent ? SANDBOXED_FIREFOXES : []).map((file) =>
    findProgram(expandPath(file, platform), platform),
  );
  return [sandboxed.find(Boolean) ?? requireBrowser('firefox', platform), '--new-tab', url];
}

/** Opens a URL from outside the browser, because Firefox does not let an extension open a file itself. */
export async function openInFirefox(url: string): Promise<void> {
  const [program = '', ...args] = firefoxCommand(url, readProcess(process.ppid), THIS_PLATFORM);
  await once(spawn(program, args, { stdio: 'ignore', detached: true }), 'spawn');
}
