import { type Stroke, toStrokes } from '@/lib/core/keys/types';

/*
 * A page can go away while the user is typing a line, as when a slow link loads at last. The line then opens again in the
 * next page. Without that, its text is lost and the rest of it runs as commands.
 */

/** A line that the user has not finished. */
export interface LineDraft {
  prompt: string;
  text: string;
}

/** The command that opens each prompt. Any other prompt is a question that ends with its page, and may hold a password. */
const OPENING_COMMANDS = new Map([
  [':', 'cmdline'],
  ['/', 'find'],
  ['?', 'find!'],
]);

export const canReopen = (prompt: string): boolean => OPENING_COMMANDS.has(prompt);

/** The key that has the next page open this draft, or else the one that the overlay last gave to the worker. */
export function reopeningKey(draft?: LineDraft): Stroke {
  const page = { chunk: 'overlay', command: 'reopen', args: { draft } };
  return { key: '<Cmd>', action: { ex: '', page }, from: 'mapping' };
}

/** The keys that open a draft's prompt and type its text. */
export function keysOfDraft({ prompt, text }: LineDraft): Stroke[] {
  const ex = OPENING_COMMANDS.get(prompt);
  return ex ? toStrokes([{ ex }, ...text], { from: 'mapping', noremap: true }) : [];
}
