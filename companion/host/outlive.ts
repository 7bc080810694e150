import { type ChildProcess, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { findProgram, type Platform } from '../platform.js';

const WINDOWS_SHELLS = /^(cmd|powershell|pwsh|bash|sh|wsl)\.exe$/i;

/**
 * Whether to start a program detached, without which it ends with the host. On Windows, a shell or a batch file is not
 * detached: it would open a console window, or in PowerShell's case exit without running anything. Windows then ends
 * the shell with the host, but not the programs that the shell has started.
 */
export function shouldDetach(program: string, folder: string, platform: Platform): boolean {
  if (platform.os !== 'win32') return true;
  const { path } = platform;
  const file =
    findProgram(path.basename(program) === program ? program : path.resolve(folder, program), platform) ?? program;
  return /\.exe$/i.test(file) && !WINDOWS_SHELLS.test(path.basename(file));
}

const openOutputs = new Set<Readable>();

export function trackOutputs({ stdout, stderr }: ChildProcess): void {
  for (const stream of [stdout, stderr]) {
    if (stream) openOutputs.add(stream.on('close', () => openOutputs.delete(stream)));
  }
}

/**
 * Leaves a reader on each output that a program still has open. Without this, a player such as mpv ends soon after the
 * host: a write to a pipe that has no reader raises SIGPIPE. Windows has no such signal.
 */
export function handOverOutputs({ os }: Platform): void {
  if (os === 'win32') return;
  for (const stream of openOutputs) {
    if (!stream.destroyed) spawn('cat', { stdio: [stream, 'ignore', 'ignore'], cwd: '/', detached: true });
  }
}
