import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

export interface ExSpan {
  start: number;
  end: number;
}

export interface ExWord extends ExSpan {
  text: string;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', '<': '<', '|': '|' };

/** A position in an Ex line, with methods that read from there and advance. */
export class ExReader {
  constructor(
    readonly text: string,
    public index = 0,
  ) {}

  get next(): string | undefined {
    return this.text[this.index];
  }

  /** Consumes and returns the match of a sticky pattern at the current position. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (found) this.index += found[0].length;
    return found;
  }

  /** Like `take`, but returns only whether the pattern matched. */
  skip(pattern: RegExp): boolean {
    const seen = this.lookingAt(pattern);
    if (seen) this.index = pattern.lastIndex;
    return seen;
  }

  lookingAt(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.text);
  }

  skipSpace(): void {
    while (this.next === ' ' || this.next === '\t') this.index++;
  }

  /** A `"` opens a comment where it cannot open a string: before a space, or with no other `"` after it. */
  get atComment(): boolean {
    return this.next === '"' && this.lookingAt(/"(?:[ \t]|[^"]*$)/y);
  }

  get atBar(): boolean {
    return this.next === undefined || this.next === '|';
  }

  /** Reads a quoted string. Single quotes are literal, with `''` for a quote. Double quotes allow backslash escapes. */
  quoted(): string {
    const { index } = this;
    const single = this.take(/'((?:[^']+(?![^'])|'')*)'/y);
    if (single) return (single[1] ?? '').replaceAll("''", "'");
    const double =
      this.take(/"([^"\\]*(?:\\.[^"\\]*)*)"/sy) ??
      fail('ex.unclosedQuote', { text: shortenForMessage(this.text.slice(index)) });
    return (double[1] ?? '').replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
    );
  }

  /**
   * Reads one argument. A quoted string may begin at its start or after `=`. A backslash escapes a space, bar, quote or
   * backslash.
   */
  word(): ExWord {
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

  /** Reads everything up to the next bar. The only escape is `\|`. */
  untilBar(): string {
    const start = this.index;
    this.skip(/[^|]*/y);
    while (this.next === '|' && this.text[this.index - 1] === '\\') {
      this.index++;
      this.skip(/[^|]*/y);
    }
    return this.text.slice(start, this.index).replaceAll('\\|', '|');
  }

  rest(): string {
    const start = this.index;
    this.index = this.text.length;
    return this.text.slice(start);
  }
}

/** Quotes text, if needed, so that `ExReader.word` reads it back unchanged. */
export function quoteWord(text: string): string {
  if (/^[^\s|"'\\]+$/.test(text)) return text;
  return quoteString(text);
}

/** Quotes text so that `ExReader.quoted` reads it back unchanged. */
export function quoteString(text: string): string {
  if (!/[\n\r]/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const escaped = text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return `"${escaped.replace(/^[ \t]/, (space) => (space === ' ' ? '\\u0020' : '\\t'))}"`;
}
