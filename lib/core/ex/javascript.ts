import { fail } from '@/lib/core/i18n/errors';
import { reveal } from '@/lib/core/keys/literal';
import type { Arg } from './args';
import { endsInHereDocument } from './lines';

/** JavaScript as it stands in an Ex line: all the rest of it, or a here-document with its markers. */
export const writtenCode: Arg<string> = {
  read(reader) {
    const text = reader.rest().trimEnd();
    return endsInHereDocument(`js ${text}`) ? fail('script.unfinished', { marker: /\w+/.exec(text)?.[0] ?? '' }) : text;
  },
  swallows: 'all',
};

function escapeUnit(unit: string): string {
  const hex = unit.charCodeAt(0).toString(16);
  return unit < '\x80' ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

/**
 * The source that written code stands for. Page text in it becomes `\x` escapes. Inside a string or a regular
 * expression they are that text, and anywhere else a syntax error, so it can never be code.
 */
export function sourceOf(written: string): string {
  const body = /^<<[ \t]*\w+[ \t]*(?:\r\n?|\n)(.*[\r\n])?[ \t]*\w+$/s.exec(written);
  return (body ? (body[1] ?? '') : written).replace(/[^\0-\x7f]+/g, (run) =>
    reveal(run) === run ? run : reveal(run).replace(/[^]/g, escapeUnit),
  );
}

/** The command that runs a whole script. */
export function scriptAsCommand(source: string): string {
  let marker = 'EOF';
  while (source.includes(marker)) marker += '_';
  return `js <<${marker}\n${source}\n${marker}`;
}

/** The code in a `javascript:` URL. As in a browser, a `%` that starts no escape is itself. */
export function bookmarkletSource(url: string): string {
  return url.replace(/^\s*javascript:/i, '').replace(/(%[\da-f]{2})+/gi, (escapes) => {
    const bytes = escapes
      .slice(1)
      .split('%')
      .map((hex) => parseInt(hex, 16));
    return new TextDecoder().decode(new Uint8Array(bytes));
  });
}
