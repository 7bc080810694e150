import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { decodeText } from './decode';
import { openScriptReview, type ReviewRequest } from './script-review.background';
import { currentRc, saveScript, scripts } from './state.background';

export const isWebAddress = (name: string): boolean => /^https?:\/\//i.test(name);
export const isPath = (name: string): boolean => !isWebAddress(name) && /[/\\]/.test(name);

/** Access to files, which only the companion has. */
interface Disk {
  /** Fails for a path that cannot be read. Returns undefined for a bare name that is not a file. */
  read(name: string, from: 'rc' | 'command'): Promise<string | undefined>;
  /** Returns the file's full path. */
  write(name: string, text: string, overwrite: boolean): Promise<string>;
}

let disk: Disk | undefined;

/** The companion's service calls this when the worker starts. */
export function provideDiskAccess(provided: Disk): void {
  disk = provided;
}

export function writeFile(name: string, text: string, overwrite: boolean): Promise<string> {
  if (!disk) throw new Error('No service has called provideDisk().');
  return disk.write(name, text, overwrite);
}

/**
 * Fails unless the URL is HTTPS or local. A script can do all that the user can, so it must not be altered in transit.
 */
export function requireSecure(url: string): void {
  if (!URL.canParse(url)) fail('review.notWebAddress', { url });
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !/^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(hostname))
    fail('source.insecure', { url });
}

/** Fetches a file, without cookies. Fails with the text `tooLong` if the file has more than `maxBytes`. */
export async function downloadBytes(
  url: string,
  maxBytes: number,
  tooLong: TextKey,
): Promise<{ bytes: Uint8Array; contentType: string }> {
  try {
    requireSecure(url);
    const response = await fetch(url, { cache: 'no-store', credentials: 'omit', signal: AbortSignal.timeout(15_000) });
    requireSecure(response.url);
    if (!response.ok) fail('source.unreachable', { url, cause: `HTTP ${response.status}` });
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body?.getReader();
    for (let size = 0, part; (part = (await reader?.read())?.value); chunks.push(part)) {
      size += part.length;
      if (size > maxBytes) await reader?.cancel().then(() => fail(tooLong));
    }
    const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
    return { bytes, contentType: response.headers.get('content-type') ?? '' };
  } catch (error) {
    if (error instanceof UserError) throw error;
    return fail('source.unreachable', { url, cause: messageOf(error) });
  }
}

export async function downloadScript(url: string): Promise<string> {
  const { bytes, contentType } = await downloadBytes(url, MAX_SCRIPT_BYTES, 'ex.tooLong');
  return decodeText(bytes, contentType);
}

/** The user's copy of a script from the web. Without one, fails, and shows the script if `review` is given. */
async function readSavedCopy(url: string, review: ReviewRequest | undefined): Promise<string> {
  const saved = (await scripts.read())[url];
  if (saved !== undefined) return saved;
  requireSecure(url);
  if (!review) fail('review.notSaved', { url });
  await openScriptReview(url, review);
  return fail('review.opened');
}

/** The text that `:source {name}` runs. `review` is given if the user may be asked to save a script from the web. */
export async function readScript(name: string, review?: ReviewRequest): Promise<string> {
  if (isWebAddress(name))
    return import.meta.env.WEB_SCRIPTS_NEED_CONSENT ? readSavedCopy(name, review) : downloadScript(name);
  const stored = await scripts.read();
  if (Object.hasOwn(stored, name) && !isPath(name)) return stored[name] ?? '';
  return (
    (await disk?.read(name, 'command')) ?? fail('source.unknown', { name, near: didYouMean(name, Object.keys(stored)) })
  );
}

/**
 * Stores a copy of each script that the rc sources from the web or the disk, so that start-up needs neither. Files are
 * always read again, and URLs only with `again`. Returns the error messages. After an error, the older copy stays in
 * use. Where scripts from the web need consent, this reads only files.
 */
export async function downloadSourcedScripts({ again }: { again: boolean }): Promise<string[]> {
  const tried = new Set(again ? [] : Object.keys(await scripts.read()).filter(isWebAddress));
  const failures: string[] = [];
  for (let downloads = 0; downloads < 50; downloads++) {
    const url = (await currentRc()).compiled.sourced.find(
      (name) => (isPath(name) || (isWebAddress(name) && !import.meta.env.WEB_SCRIPTS_NEED_CONSENT)) && !tried.has(name),
    );
    if (!url) break;
    tried.add(url);
    await Promise.resolve(isPath(url) ? disk?.read(url, 'rc') : downloadScript(url))
      .then(async (text) => text === (await scripts.read())[url] || saveScript(url, text))
      .catch((error: unknown) => failures.push(messageOf(error)));
  }
  return failures;
}

/**
 * Fetches the scripts that the rc sources from the web, and shows each one that differs from the user's copy. Nothing is
 * stored. Returns the messages for the user.
 */
export async function reviewSourcedScripts(tab: Tab): Promise<string[]> {
  const messages: string[] = [];
  for (const url of new Set((await currentRc()).compiled.sourced.filter(isWebAddress))) {
    try {
      const saved = (await scripts.read())[url];
      if ((await downloadScript(url)) === saved) continue;
      await openScriptReview(url, { tab });
      messages.push(t(saved === undefined ? 'review.opened' : 'review.changed', { url }));
    } catch (error) {
      messages.push(messageOf(error));
    }
  }
  return messages;
}
