import { appendFileSync, mkdirSync, renameSync } from 'node:fs';
import { tryStat } from '../files';
import { LOG_FILE, STATE_FOLDER } from '../paths';

const MAX_LOG_BYTES = 64 * 1024;

/** Logs an event of the host itself. Commands, addresses and texts must stay out of the log. */
export function log(text: string): void {
  try {
    mkdirSync(STATE_FOLDER, { recursive: true, mode: 0o700 });
    if ((tryStat(LOG_FILE)?.size ?? 0) >= MAX_LOG_BYTES) renameSync(LOG_FILE, `${LOG_FILE}.1`);
    appendFileSync(LOG_FILE, `${new Date().toISOString()} [${process.pid}] ${text.slice(0, 2000)}\n`, { mode: 0o600 });
  } catch {
    // The host keeps running when the log cannot be written, as on a full disk.
  }
}
