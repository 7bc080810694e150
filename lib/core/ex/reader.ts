import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

export interface Span {
  start: number;
  end: number;
}

export interface Word extends Span {
  text: string;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', '<': '<', '|': '|' };

/** A position in an Ex line, and the ways of reading on from it. */
export class Reader {
  constructor(
    readonly text: string,
    public index = 0,
  ) {}

  get next(): string | undefined {
    return this.text[this.index];
  }

  /** Consumes a sticky pattern if it stands here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (found) this.index += found[0].length;
    return found;
  }

  /** Like `take`, where what was passed over is of no interest. */
  skip(pattern: RegExp): boolean {
    const seen = this.sees(pattern);
    if (seen) this.index = pattern.lastIndex;
    return seen;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.text);
  }

  skipSpace(): void {
    while (this.next === ' ' || this.next === '\t') this.index++;
  }

  /** A quote opens a comment where it cannot open a string: before a space, or with no other quote after it. */
  get atComment(): boolean {
    return this.next === '"' && this.sees(/"(?:[ \t]|[^"]*$)/y);
  }

  get atBar(): boolean {
    return this.next === undefined || this.next === '|';
  }

  /** A string in quotes. Single ones are literal, with `''` for a quote; double ones know backslash escapes. */
  quoted(): string {
    const { index } = this;
    const single = this.take(/'((?:[^']+(?![^'])|'')*)'/y);
    if (single) return (single[1] ?? '').replaceAll("''", "'");
    const double =
      this.take(/"([^"\\]*(?:\\.[^"\\]*)*)"/sy) ?? fail('ex.unclosedQuote', { text: clip(this.text.slice(index)) });
    return (double[1] ?? '').replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
    );
  }

  /** One argument. Quotes count at its start and after `=`; a backslash escapes a space, bar, quote or backslash. */
  word(): Word {
    const start = this.index;
    let text = '';
    for (let quotable = true; !this.atBar && this.next !== ' ' && this.next !== '\t';) {
      if (quotable && (this.next === '"' || this.next === "'")) {
        text += this.quoted();
        quotable = false;
      } else {
        const [piece, escaped] = this.take(/\\([ \t|"'\\])|[^ \t|\\=]+|[^]/y) ?? [''];
        text += escaped ?? piece;
        quotable = piece === '=';
      }
    }
    return { text, start, end: this.index };
  }

  /** Everything up to a bar, where only `\|` is special. */
  untilBar(): string {
    const start = this.index;
    do this.skip(/[^|]*/y);
    while (this.next === '|' && this.text[this.index - 1] === '\\' && ++this.index);
    return this.text.slice(start, this.index).replaceAll('\\|', '|');
  }

  rest(): string {
    const start = this.index;
    this.index = this.text.length;
    return this.text.slice(start);
  }
}

/** The spelling that `Reader.word` reads back as this text. */
export function quoteWord(text: string): string {
  if (/^[^\s|"'\\]+$/.test(text)) return text;
  return quoteString(text);
}

/** The spelling that `Reader.quoted` reads back as this text. */
export function quoteString(text: string): string {
  if (!/[\n\r]/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const escaped = text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return `"${escaped.replace(/^[ \t]/, (space) => (space === ' ' ? '\\u0020' : '\\t'))}"`;
}
