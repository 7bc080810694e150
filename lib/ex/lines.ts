/** A line as commands see it: one line of a script, joined with those that continue it. */
export interface Line {
  text: string;
  /** Its first line in the script, counted from 1. */
  number: number;
  /** Where each piece begins, in `text` and in the script. */
  pieces: { at: number; source: number }[];
}

/** Splits a script into lines. One that starts with a backslash continues the line before it, as in Vim. */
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
      lines.push({ text, number, pieces: [{ at: 0, source }] });
    } else if (!lead[1]) {
      last.pieces.push({ at: last.text.length, source: source + lead[0].length });
      last.text += text.slice(lead[0].length);
    }
  }
  return lines;
}

/** The place in the script of a place in a line. The end of a span belongs to the piece before it. */
export function sourceIndex({ pieces }: Line, index: number, isEnd = false): number {
  const piece = pieces.findLast(({ at }) => (isEnd ? at < index : at <= index)) ?? pieces[0];
  return piece ? piece.source + index - piece.at : index;
}
