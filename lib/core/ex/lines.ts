/** One line of a script, joined with its continuation lines. */
export interface LogicalLine {
  text: string;
  /** The number of its first physical line in the script, counted from 1. */
  number: number;
  /** The offset at which each physical line begins, in `text` (`at`) and in the script (`source`). */
  pieces: { at: number; source: number }[];
}

/** Here-documents are recognised only where JavaScript is expected, because `<<b` may be the keys of a mapping. */
const TAKES_SCRIPT = /(?:^|[\s:|\d])(?:js|javas(?:c(?:r(?:i(?:pt?)?)?)?)?|userscript|-js|-j|-javascript)!?[ \t<]/;

/** The word that will end the here-document, if this line opens one. */
function hereDocumentMarker(text: string): string | undefined {
  const marker = text.includes('<<') ? /<<[ \t]*([A-Za-z_]\w*)[ \t]*$/.exec(text) : null;
  if (!marker || /^[ \t]*"/.test(text) || !TAKES_SCRIPT.test(text)) return undefined;
  // In `js 1 << bits`, `<<` is the shift operator.
  return /^<<\w|^<<[ \t]+[A-Z_]+\s*$/.test(marker[0]) && /(\s|js|script)$/.test(text.slice(0, marker.index))
    ? marker[1]
    : undefined;
}

/** Whether a command's text opens a here-document and lacks its end marker. */
export function endsInHereDocument(text: string): boolean {
  const [first = '', ...others] = text.split(/\r\n?|\n/);
  const marker = hereDocumentMarker(first);
  return marker !== undefined && !others.some((line) => line.trim() === marker);
}

/**
 * Splits a script into logical lines. As in Vim, a line that starts with a backslash continues the previous line. A
 * here-document, from `<<EOF` to `EOF`, becomes part of the line that opens it, unchanged.
 */
export function splitLines(script: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  const physical = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  physical.lastIndex = script.startsWith('\ufeff') ? 1 : 0;
  for (let number = 1; physical.lastIndex < script.length; number++) {
    const source = physical.lastIndex;
    const text = physical.exec(script)?.[1] ?? '';
    const last = lines.at(-1);
    const continuation = last && /^[ \t]*(?:\\|("\\ ))/.exec(text);
    if (!continuation) {
      const line = { text, number, pieces: [{ at: 0, source }] };
      lines.push(line);
      const marker = hereDocumentMarker(text);
      let end = source + text.length;
      for (let inner; marker && inner?.trim() !== marker && physical.lastIndex < script.length; number++) {
        end = physical.lastIndex;
        inner = physical.exec(script)?.[1] ?? '';
        end += inner.length;
      }
      line.text = script.slice(source, end);
    } else if (!continuation[1]) {
      last.pieces.push({ at: last.text.length, source: source + continuation[0].length });
      last.text += text.slice(continuation[0].length);
    }
  }
  return lines;
}

/**
 * Converts an offset in a line to an offset in the script. With `isEnd`, an offset between two pieces belongs to the
 * earlier piece.
 */
export function sourceIndex({ pieces }: LogicalLine, index: number, isEnd = false): number {
  const piece = (pieces.length > 1 && pieces.findLast(({ at }) => (isEnd ? at < index : at <= index))) || pieces[0];
  return piece ? piece.source + index - piece.at : index;
}
