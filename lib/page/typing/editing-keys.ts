import type { Key, Stroke } from '@/lib/core/keys/types';
import { MOVES, type ReadlineAction } from '@/lib/page/fields/readline';

export const CARET_MOVES = {
  ...MOVES,
  'beginning-of-text': (): number => 0,
  'end-of-text': (text: string): number => text.length,
};
export type CaretMove = keyof typeof CARET_MOVES;

/** What a text field does for a key that types no text. */
export type EditingAction =
  | { move: CaretMove; extend?: boolean }
  | { edit: ReadlineAction }
  | { command: 'copy' | 'cut' | 'paste' | 'pastePlainText' | 'selectAll' };

type EditingKeys = Record<Key, EditingAction | undefined>;

/** Adds each key that moves the caret again with Shift, which extends the selection. */
function withShiftedMoves(keys: EditingKeys): EditingKeys {
  const shifted = Object.entries(keys).flatMap(([key, action]): [Key, EditingAction][] =>
    action && 'move' in action ? [[key.replace(/\w+>$/, 'S-$&'), { ...action, extend: true }]] : [],
  );
  return { ...keys, ...Object.fromEntries(shifted) };
}

/** Ctrl and Cmd both count on every system, because a macro may have been recorded on another one. */
const withCtrlOrCmd = (name: string, action: EditingAction): EditingKeys => ({
  [`<C-${name}>`]: action,
  [`<M-${name}>`]: action,
});

const COMMON_KEYS = withShiftedMoves({
  '<Left>': { move: 'backward-char' },
  '<Right>': { move: 'forward-char' },
  '<C-Left>': { move: 'backward-word' },
  '<C-Right>': { move: 'forward-word' },
  '<Up>': { move: 'previous-line' },
  '<Down>': { move: 'next-line' },
  '<Home>': { move: 'beginning-of-line' },
  '<End>': { move: 'end-of-line' },
  '<C-Home>': { move: 'beginning-of-text' },
  '<C-End>': { move: 'end-of-text' },
  '<BS>': { edit: 'backward-delete-char' },
  '<S-BS>': { edit: 'backward-delete-char' },
  '<Del>': { edit: 'delete-char' },
  '<C-BS>': { edit: 'backward-kill-word' },
  '<C-Del>': { edit: 'kill-word' },
  '<C-y>': { edit: 'redo' },
  '<C-Insert>': { command: 'copy' },
  '<S-Del>': { command: 'cut' },
  '<S-Insert>': { command: 'paste' },
  ...withCtrlOrCmd('z', { edit: 'undo' }),
  ...withCtrlOrCmd('S-z', { edit: 'redo' }),
  ...withCtrlOrCmd('a', { command: 'selectAll' }),
  ...withCtrlOrCmd('c', { command: 'copy' }),
  ...withCtrlOrCmd('x', { command: 'cut' }),
  ...withCtrlOrCmd('v', { command: 'paste' }),
  ...withCtrlOrCmd('S-v', { command: 'pastePlainText' }),
});

const MAC_KEYS = withShiftedMoves({
  '<A-Left>': { move: 'backward-word' },
  '<A-Right>': { move: 'forward-word' },
  '<M-Left>': { move: 'beginning-of-line' },
  '<M-Right>': { move: 'end-of-line' },
  '<M-Up>': { move: 'beginning-of-text' },
  '<M-Down>': { move: 'end-of-text' },
  '<C-a>': { move: 'beginning-of-line' },
  '<C-e>': { move: 'end-of-line' },
  '<C-b>': { move: 'backward-char' },
  '<C-f>': { move: 'forward-char' },
  '<C-p>': { move: 'previous-line' },
  '<C-n>': { move: 'next-line' },
  '<C-h>': { edit: 'backward-delete-char' },
  '<C-d>': { edit: 'delete-char' },
  '<C-k>': { edit: 'kill-line' },
  '<A-BS>': { edit: 'backward-kill-word' },
  '<A-Del>': { edit: 'kill-word' },
  '<M-BS>': { edit: 'backward-kill-line' },
});

/** On macOS a typed Ctrl+A goes to the start of the line. In a mapping or a macro it selects all. */
export function editingActionOf({ key, from }: Stroke, mac: boolean): EditingAction | undefined {
  const onMac = mac ? MAC_KEYS[key] : undefined;
  return from === 'user' ? (onMac ?? COMMON_KEYS[key]) : (COMMON_KEYS[key] ?? onMac);
}
