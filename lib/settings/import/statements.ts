import type { PeerStatement } from './peer';
import { translateCommand } from './rules';
import { type ImportSession, refuseTranslation } from './session';

interface PeerSyntax {
  /** Matches the character that begins a comment line. */
  comment: RegExp;
  /** Whether `next` belongs to the command that has these lines so far. */
  continues?(lines: string[], next: string): boolean;
  /** Joins a command's lines into one. */
  join?(lines: string[]): string;
  split?(line: string): string[];
  translate?(command: string, session: ImportSession): string[];
}

/** Vimium's and Tridactyl's way to continue a line. */
export const TRAILING_BACKSLASH: Pick<PeerSyntax, 'continues' | 'join'> = {
  continues: (lines) => !!lines.at(-1)?.endsWith('\\'),
  join: (lines) => lines.map((line) => line.replace(/\\$/, '')).join(''),
};

/** Longer lines are refused, because the regular expressions that parse a command take quadratic time. */
const MAX_LINE_LENGTH = 10_000;

/** Splits a text into comments, empty lines and commands. */
export function readPeerStatements(text: string, syntax: PeerSyntax): PeerStatement[] {
  const all = text.replace(/\n+$/, '').split('\n');
  const statements: PeerStatement[] = [];
  for (let index = 0; index < all.length;) {
    const line = ++index;
    const lines = [all[index - 1] ?? ''];
    const first = lines[0]?.trim() ?? '';
    if (!first || syntax.comment.test(first)) {
      statements.push({ line, text: first.replace(syntax.comment, '').trim() });
      continue;
    }
    while (index < all.length && syntax.continues?.(lines, all[index] ?? '')) {
      lines.push(all[index] ?? '');
      index++;
    }
    const whole = (syntax.join?.(lines) ?? lines.join('\n')).trimStart();
    if (whole.split('\n').some(({ length }) => length > MAX_LINE_LENGTH)) {
      statements.push({ line, text: lines.join('\n').trim(), translate: () => refuseTranslation('form') });
      continue;
    }
    const commands = syntax.split?.(whole) ?? [];
    for (const command of commands.length > 0 ? commands : [whole]) {
      const quoted = commands.length > 1 ? command : lines.join('\n');
      statements.push({
        line,
        text: quoted.trim(),
        translate: (session) => (syntax.translate ?? translateCommand)(command, session),
      });
    }
  }
  return statements;
}

/** Splits a line into words, and keeps their quotes and escapes. Spaces inside quotes do not end a word. */
export function splitQuotedWords(text: string): string[] {
  return text.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/gs) ?? [];
}
