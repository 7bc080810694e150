import * as fs from 'node:fs';
import path from 'node:path';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { decodeText } from '@/lib/core/rc/decode';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

export const errorCodeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export function tryStat(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

/** A file's bytes, or null if the file does not exist. */
function readBytes(file: string): Buffer | null {
  try {
    const stats = fs.statSync(file);
    // Reading a device or a pipe might never end.
    if (!stats.isFile()) fail('file.notFile');
    return stats.size > MAX_FILE_BYTES ? fail('file.tooLarge') : fs.readFileSync(file);
  } catch (error) {
    return errorCodeOf(error) === 'ENOENT' ? null : fail('file.unreadable', { path: file, cause: messageOf(error) });
  }
}

/** The bytes of a file that was named on the command line, where `-` is standard input. */
export function readFileOrStdin(file: string): Buffer {
  return file === '-' ? fs.readFileSync(0) : (readBytes(file) ?? fail('file.missing', { path: file }));
}

/** A file's text, or null if the file does not exist. */
export function readText(file: string): string | null {
  const bytes = readBytes(file);
  try {
    return bytes && decodeText(bytes);
  } catch (error) {
    return fail('file.unreadable', { path: file, cause: messageOf(error) });
  }
}

/**
 * Replaces a file atomically, so that no reader sees it half written. A symbolic link is followed rather than replaced,
 * and an existing file keeps its mode.
 */
export function writeText(file: string, text: string, newMode = 0o600): void {
  const existing = tryStat(file);
  const target = existing ? fs.realpathSync(file) : file;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    if (existing && !existing.isFile()) fail('file.notFile');
    // Without this check, a read-only file is overwritten: renaming over a file ignores its permissions.
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(temporary, text, { mode: existing?.mode ?? newMode });
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (tryStat(temporary)) fs.rmSync(temporary);
    fail('file.unwritable', { path: file, cause: messageOf(error) });
  }
}

/** A folder's entries, sorted, with a slash after each subfolder. The list is empty if the folder cannot be read. */
export function listFolder(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).sort();
    return names.map((name) => (tryStat(path.join(folder, name))?.isDirectory() ? `${name}/` : name));
  } catch {
    return [];
  }
}

/**
 * Calls `onChange` once a file has changed and then stayed the same for one interval, because editors save in several
 * steps. The file is polled, since polling follows links and renames, and needs neither the file nor its folder to
 * exist. Returns a function that stops watching.
 */
export function watchFile(file: string, intervalMs: number, onChange: () => void): () => void {
  const fingerprint = (): string => {
    const stats = tryStat(file);
    return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  };
  let [reported, previous] = [fingerprint(), ''];
  const timer = setInterval(() => {
    const current = fingerprint();
    if (current === previous && current !== reported) {
      reported = current;
      onChange();
    }
    previous = current;
  }, intervalMs);
  return () => clearInterval(timer);
}
