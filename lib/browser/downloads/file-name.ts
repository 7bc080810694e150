import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** File systems allow 255 bytes in a name, and the browser adds a number and a temporary suffix while it writes. */
const MAX_NAME_BYTES = 180;

/** Turns page text into a file name that every browser and operating system accepts. The result may be empty. */
export function safeFileName(text: string): string {
  const letters = [...text.replace(/\s+/g, ' ').replace(/[\\/:*?"<>|%~\p{C}]/gu, '_')].slice(0, MAX_NAME_BYTES);
  while (new TextEncoder().encode(letters.join('')).length > MAX_NAME_BYTES) letters.pop();
  return letters
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d|clock\$)(?=\.|$)/i, '_$1');
}

/** Normalises a typed path. Fails if the path leaves the downloads folder or contains an unsafe name. */
export function checkedPath(typed: string): string {
  const path = typed.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
  if (/^(\/|~|[a-z]:\/)|(^|\/)\.\.(\/|$)/i.test(path)) fail('downloads.outside', { path: shortenForMessage(typed) });
  const parts = path ? path.replace(/\/$/, '').split('/') : [];
  if (parts.some((part) => !part || safeFileName(part) !== part))
    fail('downloads.badName', { path: shortenForMessage(typed) });
  return path;
}

const endsInFileName = (path = ''): boolean => /[^/]$/.test(path);

/**
 * The path to save a file under. If `path` has no file name, the name comes from `title`. If the name ends in none of
 * `extensions`, the first extension is appended.
 */
export function savePathFor(path: string | undefined, title: string, extensions: readonly string[]): string {
  const fullPath = endsInFileName(path) ? path! : (path ?? '') + (safeFileName(title) || 'page');
  const hasExtension = extensions.some((extension) => fullPath.toLowerCase().endsWith(`.${extension}`));
  return hasExtension || !extensions[0] ? fullPath : `${fullPath}.${extensions[0]}`;
}
