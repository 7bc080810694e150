/** A line as commands see it: one line of a script, joined with those that continue it. */
export interface Line {
  text: string;
  /** Its first line in the script, counted from 1. */
  number: number;
  /** Where each piece begins, in `text` and in the script. */
  pieces: { at: number; source: number }[];
}

/** Only where JavaScript is expected: `<<b` may well be the keys of a mapping. */
const TAKES_SCRIPT = /(?:^|[\s:|\d])(?:js|javas(?:c(?:r(?:i(?:pt?)?)?)?)?|userscript|-js|-j|-javascript)!?[ \t<]/;

/** The word that will end the here-document, if this line opens one. */
function markerOf(text: string): string | undefined {
  const marker = text.includes('<<') ? /<<[ \t]*([A-Za-z_]\w*)[ \t]*$/.exec(text) : null;
  if (!marker || /^[ \t]*"/.test(text) || !TAKES_SCRIPT.test(text)) return undefined;
  // In `js 1 << bits` it is a shift.
  return /^<<\w|^<<[ \t]+[A-Z_]+\s*$/.test(marker[0]) && /(\s|js|script)$/.test(text.slice(0, marker.index))
    ? marker[1]
    : undefined;
}

/** Whether a command's text stops short of the end of its here-document. */
export function endsInHereDocument(text: string): boolean {
  const [first = '', ...others] = text.split(/\r\n?|\n/);
  const marker = markerOf(first);
  return marker !== undefined && !others.some((line) => line.trim() === marker);
}

/**
 * Splits a script into lines. One that starts with a backslash continues the line before it, as in Vim. A
 * here-document, from `<<EOF` to `EOF`, stays in the line that opens it, as it is written.
 */
export function splitLines(script: string): Line[] {
  const lines: Line[] = [];
  const physical = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  physical.lastIndex = script.startsWith('\ufeff') ? 1 : 0;
  for (let number = 1; physical.lastIndex < script.length; number++) {
    const source = physical.lastIndex;
    const text = physical.exec(script)?.[1] ?? '';
    const last = lines.at(-1);
    const lead = last && /^[ \t]*(?:\\|("\\ ))/.exec(text);
    if (!lead) {
      const line = { text, number, pieces: [{ at: 0, source }] };
      lines.push(line);
      const marker = markerOf(text);
      let end = source + text.length;
      for (let inner; marker && inner?.trim() !== marker && physical.lastIndex < script.length; number++) {
        end = physical.lastIndex;
        inner = physical.exec(script)?.[1] ?? '';
        end += inner.length;
      }
      line.text = script.slice(source, end);
    } else if (!lead[1]) {
      last.pieces.push({ at: last.text.length, source: source + lead[0].length });
      last.text += text.slice(lead[0].length);
    }
  }
  return lines;
}

/** The place in the script of a place in a line. The end of a span belongs to the piece before it. */
export function sourceIndex({ pieces }: Line, index: number, isEnd = false): number {
  const piece = (pieces.length > 1 && pieces.findLast(({ at }) => (isEnd ? at < index : at <= index))) || pieces[0];
  return piece ? piece.source + index - piece.at : index;
}
