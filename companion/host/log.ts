import { appendFileSync, mkdirSync, renameSync } from 'node:fs';
import { statOf } from '../files';
import { LOG_FILE, STATE_FOLDER } from '../paths';

const LARGEST = 64 * 1024;

/** Notes what happened to the host itself. Commands, addresses and texts stay out of it. */
export function log(text: string): void {
  try {
    mkdirSync(STATE_FOLDER, { recursive: true, mode: 0o700 });
    if ((statOf(LOG_FILE)?.size ?? 0) >= LARGEST) renameSync(LOG_FILE, `${LOG_FILE}.1`);
    appendFileSync(LOG_FILE, `${new Date().toISOString()} [${process.pid}] ${text.slice(0, 2000)}\n`, { mode: 0o600 });
  } catch {
    // A full disk is no reason to stop serving.
  }
}
