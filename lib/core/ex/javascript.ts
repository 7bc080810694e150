import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { Arg } from './args';
import { endsInHereDocument } from './lines';

/** JavaScript as written in an Ex line: the whole rest of the line, or a here-document with its markers. */
export const javascriptArg: Arg<string> = {
  read(reader) {
    const text = reader.rest().trimEnd();
    return endsInHereDocument(`js ${text}`) ? fail('script.unfinished', { marker: /\w+/.exec(text)?.[0] ?? '' }) : text;
  },
  swallows: 'all',
};

function escapeCodeUnit(unit: string): string {
  const hex = unit.charCodeAt(0).toString(16);
  return unit < '\x80' ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

/**
 * Converts JavaScript as written in an Ex line to source code. Protected page text becomes `\x` escapes. Inside a
 * string or a regular expression the escapes mean that text, and anywhere else they are a syntax error, so page text
 * can never run as code.
 */
export function toJavascriptSource(written: string): string {
  const body = /^<<[ \t]*\w+[ \t]*(?:\r\n?|\n)(.*[\r\n])?[ \t]*\w+$/s.exec(written);
  return (body ? (body[1] ?? '') : written).replace(/[^\0-\x7f]+/g, (run) =>
    unprotectText(run) === run ? run : unprotectText(run).replace(/[^]/g, escapeCodeUnit),
  );
}

/** The command that runs a whole script. */
export function scriptAsCommand(source: string): string {
  let marker = 'EOF';
  while (source.includes(marker)) marker += '_';
  return `js <<${marker}\n${source}\n${marker}`;
}

/** The code in a `javascript:` URL. As in a browser, a `%` that does not start an escape is kept. */
export function bookmarkletSource(url: string): string {
  return url.replace(/^\s*javascript:/i, '').replace(/(%[\da-f]{2})+/gi, (escapes) => {
    const bytes = escapes
      .slice(1)
      .split('%')
      .map((hex) => parseInt(hex, 16));
    return new TextDecoder().decode(new Uint8Array(bytes));
  });
}
