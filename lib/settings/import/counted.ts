import { keysForLines } from './keys';
import type { ImportSession } from './session';

/** Returns the lines that run `lines` with a fixed count, for the right side of a mapping. */
export function withFixedCount(count: string | undefined, lines: string[], session: ImportSession): string[] {
  if (!count || count === '1') return lines;
  for (const line of lines) session.validateCommand(line);
  session.addNote('fixedCount');
  return [`normal! ${count}${keysForLines(lines)}`];
}
