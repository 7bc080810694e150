import type { Arg } from '@/lib/core/ex/args';
import type { ExReader } from '@/lib/core/ex/reader';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** `replacement` still has its backslashes, and page text in it is still protected. */
interface Substitution {
  pattern: string;
  replacement: string;
  flags: string;
}

/** Reads up to the next delimiter that has no backslash before it, or to the end of the line. */
function readPart(reader: ExReader, delimiter: string): string {
  const part = reader.take(new RegExp(`(?:\\\\.?|[^\\${delimiter}\\\\])*`, 'y'))?.[0] ?? '';
  reader.take(/./y);
  return part;
}

/** Page text in the pattern, such as from `<args>`, matches only itself. */
const escapePageText = (pattern: string): string =>
  pattern.replace(/\udb80[\udc00-\udc7f]/g, (character) => unprotectText(character).replace(/\W/, '\\$&'));

export const substitutionArg: Arg<Substitution> = {
  swallows: 'quotes',
  read(reader) {
    const delimiter = reader.take(/[/#,:;@%+=~]/y)?.[0] ?? fail('substitute.form');
    const pattern = escapePageText(readPart(reader, delimiter)) || fail('substitute.form');
    if (reader.next === undefined) fail('substitute.form');
    const replacement = readPart(reader, delimiter);
    const flags = reader.take(/[^\s|]+/y)?.[0] ?? '';
    if (!/^(g?i?|ig)$/.test(flags)) fail('substitute.badFlags', { flags: shortenForMessage(flags) });
    try {
      new RegExp(pattern);
    } catch (error) {
      fail('substitute.badPattern', { cause: messageOf(error) });
    }
    return { pattern, replacement, flags };
  },
};

/** `$1` and `\1` are a group, and `$0` and `\0` the whole match. `&` is itself, because addresses are full of it. */
function fillReplacement(replacement: string, match: RegExpExecArray): string {
  const fill = (_: string, group?: string, escaped = ''): string => (group ? (match[Number(group)] ?? '') : escaped);
  return unprotectText(replacement.replace(/[$\\](\d)|\\(.)/g, fill));
}

/** Returns the changed address. Fails if nothing matches, or if the result is not the address of a page. */
export function substituteIn(url: string, { pattern, replacement, flags }: Substitution): string {
  const matches = [...url.matchAll(new RegExp(pattern, flags.includes('i') ? 'gi' : 'g'))];
  if (matches.length === 0) fail('substitute.noMatch', { pattern: shortenForMessage(pattern) });
  const text = (flags.includes('g') ? matches : matches.slice(0, 1)).reduceRight(
    (changed, match) =>
      changed.slice(0, match.index) +
      fillReplacement(replacement, match) +
      changed.slice(match.index + match[0].length),
    url,
  );
  // A page chooses its own address, so the result could otherwise be a script of the page's choosing.
  const protocol = URL.parse(text)?.protocol;
  const isPage = protocol && ['http:', 'https:', URL.parse(url)?.protocol].includes(protocol);
  return isPage ? text : fail('substitute.noAddress', { text: shortenForMessage(text) });
}
