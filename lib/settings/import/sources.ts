import type { Source } from './peer';
import { translateCommand } from './rules';
import { refuse, type Session } from './session';

export interface Syntax {
  /** The sign that begins a comment line. */
  comment: RegExp;
  /** Whether `next` belongs to the command that has these lines so far. */
  continues?(lines: string[], next: string): boolean;
  /** Makes one command of its lines. */
  join?(lines: string[]): string;
  split?(line: string): string[];
  translate?(command: string, session: Session): string[];
}

/** Vimium's and Tridactyl's way to continue a line. */
export const TRAILING_BACKSLASH: Pick<Syntax, 'continues' | 'join'> = {
  continues: (lines) => !!lines.at(-1)?.endsWith('\\'),
  join: (lines) => lines.map((line) => line.replace(/\\$/, '')).join(''),
};

/** The patterns that take a command apart need time that grows with the square of its lines' length. */
const LONGEST_LINE = 10_000;

/** Cuts a text into comments, empty lines and commands. */
export function readSources(text: string, syntax: Syntax): Source[] {
  const all = text.replace(/\n+$/, '').split('\n');
  const sources: Source[] = [];
  for (let index = 0; index < all.length;) {
    const line = ++index;
    const lines = [all[index - 1] ?? ''];
    const first = lines[0]?.trim() ?? '';
    if (!first || syntax.comment.test(first)) {
      sources.push({ line, text: first.replace(syntax.comment, '').trim() });
      continue;
    }
    while (index < all.length && syntax.continues?.(lines, all[index] ?? '')) lines.push(all[index++] ?? '');
    const whole = (syntax.join?.(lines) ?? lines.join('\n')).trimStart();
    if (whole.split('\n').some(({ length }) => length > LONGEST_LINE)) {
      sources.push({ line, text: lines.join('\n').trim(), translate: () => refuse('form') });
      continue;
    }
    const commands = syntax.split?.(whole) ?? [];
    for (const command of commands.length > 0 ? commands : [whole]) {
      const quoted = commands.length > 1 ? command : lines.join('\n');
      sources.push({
        line,
        text: quoted.trim(),
        translate: (session) => (syntax.translate ?? translateCommand)(command, session),
      });
    }
  }
  return sources;
}

/** The words of a line as they are written. Quotes keep spaces in a word. */
export function wordsOf(text: string): string[] {
  return text.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/gs) ?? [];
}
