import * as fs from 'node:fs';
import path from 'node:path';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { decodeText } from '@/lib/core/rc/decode';

const LARGEST = 16 * 1024 * 1024;

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

/** A file's bytes, or null if there is none. */
function readBytes(file: string): Buffer | null {
  try {
    const stats = fs.statSync(file);
    // Reading a device or a pipe might never end.
    if (!stats.isFile()) fail('file.notFile');
    return stats.size > LARGEST ? fail('file.tooLarge') : fs.readFileSync(file);
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? null : fail('file.unreadable', { path: file, cause: messageOf(error) });
  }
}

/** The bytes of a file that was named on the command line, where `-` is standard input. */
export function readInput(file: string): Buffer {
  return file === '-' ? fs.readFileSync(0) : (readBytes(file) ?? fail('file.missing', { path: file }));
}

/** A file's text, or null if there is none. */
export function readText(file: string): string | null {
  const bytes = readBytes(file);
  try {
    return bytes && decodeText(bytes);
  } catch (error) {
    return fail('file.unreadable', { path: file, cause: messageOf(error) });
  }
}

/** Replaces a file all at once, so that no reader sees half of it. A link stays a link, and the mode stays too. */
export function writeText(file: string, text: string, newMode = 0o600): void {
  const present = statOf(file);
  const target = present ? fs.realpathSync(file) : file;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    if (present && !present.isFile()) fail('file.notFile');
    // Renaming would get past a file that its owner made read-only.
    if (present) fs.accessSync(target, fs.constants.W_OK);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(temporary, text, { mode: present?.mode ?? newMode });
    if (present) fs.chmodSync(temporary, present.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (statOf(temporary)) fs.rmSync(temporary);
    fail('file.unwritable', { path: file, cause: messageOf(error) });
  }
}

/** A folder's entries in order, with a slash after each folder. One that cannot be read has none. */
export function listFolder(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).sort();
    return names.map((name) => (statOf(path.join(folder, name))?.isDirectory() ? `${name}/` : name));
  } catch {
    return [];
  }
}

/**
 * Calls back once a file has changed and come to rest, as editors save in several steps. It polls: that follows links
 * and renames, and needs neither the file nor its folder to exist. Returns the function that stops it.
 */
export function watchFile(file: string, interval: number, changed: () => void): () => void {
  const stamp = (): string => {
    const stats = statOf(file);
    return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  };
  let [reported, seen] = [stamp(), ''];
  const timer = setInterval(() => {
    const now = stamp();
    if (now === seen && now !== reported) {
      reported = now;
      changed();
    }
    seen = now;
  }, interval);
  return () => clearInterval(timer);
}
