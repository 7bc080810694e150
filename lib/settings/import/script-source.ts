import { fail } from '@/lib/core/i18n/errors';
import type { TextValues } from '@/lib/core/i18n/text';
import type { PeerStatement } from './peer';
import { refuseTranslation } from './session';

/** The value of an expression that cannot be known without running the script. */
export const UNKNOWN = Symbol('unknown');

export interface SourceRange {
  from: number;
  to: number;
}

/** How many characters and list items may be handled in all. Loops and constants can multiply a file's size. */
const MAX_WORK = 8_000_000;
const MAX_STATEMENTS = 100_000;

/** The text of a configuration that is a program, and the statements that have been read from it so far. */
export class ScriptSource {
  readonly statements: PeerStatement[] = [];
  private readonly lineStarts = [0];
  private comments: (SourceRange & { text: string })[] = [];
  private nextComment = 0;
  private work = 0;

  constructor(readonly text: string) {
    for (const { index } of text.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  slice({ from, to }: SourceRange): string {
    return this.text.slice(from, to);
  }

  /** Fails if reading the file has taken too much work. */
  countWork(amount: number, offset: number): void {
    this.work += amount;
    if (this.work > MAX_WORK || this.statements.length > MAX_STATEMENTS)
      fail('import.tooComplex', { line: this.lineAt(offset) });
  }

  /** Comments must be noted in the order of the file. */
  noteComment(range: SourceRange, text: string): void {
    this.comments.push({ ...range, text: text.trim() });
  }

  /** Adds the comments that start before `offset`. */
  addCommentsBefore(offset: number): void {
    for (let comment; (comment = this.comments[this.nextComment]) && comment.from < offset; this.nextComment++) {
      const line = this.lineAt(comment.from);
      this.keepEmptyLineAbove(line);
      if (comment.text) this.statements.push({ line, text: comment.text });
    }
  }

  /** Adds a statement, or without `translate` a comment. */
  add(range: SourceRange, translate?: PeerStatement['translate'], text = this.slice(range)): PeerStatement {
    const line = this.lineAt(range.from);
    this.keepEmptyLineAbove(line);
    // A comment at the end of the line goes above its statement.
    this.addCommentsBefore(this.lineStarts[this.lineAt(range.to - 1)] ?? Infinity);
    const statement = { line, text, translate };
    this.statements.push(statement);
    return statement;
  }

  private keepEmptyLineAbove(line: number): void {
    const isEmpty = (this.lineStarts[line - 1] ?? 0) - (this.lineStarts[line - 2] ?? 0) === 1;
    if (isEmpty && line > (this.statements.at(-1)?.line ?? line)) this.statements.push({ line, text: '' });
  }

  /** Adds a statement that is quoted whole, with the comments inside it. */
  addQuoted(range: SourceRange, translate?: PeerStatement['translate']): PeerStatement {
    while ((this.comments[this.nextComment]?.from ?? Infinity) < range.to) this.nextComment++;
    return this.add(range, translate, this.slice(range).trimEnd());
  }
}

/** Returns the `translate` function of a statement that has no translation. */
export function refusing(reason: string, values?: TextValues): () => never {
  return () => refuseTranslation(reason, values);
}

/** Runs a reader, and reports a file that is nested too deeply for the call stack as the user's error. */
export function withNestingLimit<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    // Firefox throws an InternalError when the stack is full.
    const isStackFull = error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
    if (isStackFull) fail('import.tooDeep');
    throw error;
  }
}
