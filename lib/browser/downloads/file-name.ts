import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

/** File systems take 255 bytes, and the browser adds a number and a suffix of its own while it writes. */
const MOST_BYTES = 180;

/** A page's text as a name that every browser and system takes. It may be empty. */
export function safeName(text: string): string {
  const letters = [...text.replace(/\s+/g, ' ').replace(/[\\/:*?"<>|%~\p{C}]/gu, '_')].slice(0, MOST_BYTES);
  while (new TextEncoder().encode(letters.join('')).length > MOST_BYTES) letters.pop();
  return letters
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d|clock\$)(?=\.|$)/i, '_$1');
}

/** What the user typed, once it is known to stay in the downloads folder. */
export function checkedPath(typed: string): string {
  const path = typed.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
  if (/^(\/|~|[a-z]:\/)|(^|\/)\.\.(\/|$)/i.test(path)) fail('downloads.outside', { path: clip(typed) });
  const parts = path ? path.replace(/\/$/, '').split('/') : [];
  if (parts.some((part) => !part || safeName(part) !== part)) fail('downloads.badName', { path: clip(typed) });
  return path;
}

const namesFile = (path = ''): boolean => /[^/]$/.test(path);

/** The path to save under. Where it names no file, the title does; the first extension is added if it has none of them. */
export function pathFor(path: string | undefined, title: string, extensions: readonly string[]): string {
  const whole = namesFile(path) ? path! : (path ?? '') + (safeName(title) || 'page');
  const known = extensions.some((extension) => whole.toLowerCase().endsWith(`.${extension}`));
  return known || !extensions[0] ? whole : `${whole}.${extensions[0]}`;
}
