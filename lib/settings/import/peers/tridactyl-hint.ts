import { quoteWord } from '@/lib/core/ex/reader';
import { translateWithArguments } from '../aliases';
import type { PeerCommandHandler } from '../peer';
import { translatePartialCommand } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';

/** Our hint action for each flag of Tridactyl's `hint` command. */
const HINT_ACTIONS = new Map(
  Object.entries({
    t: 'tab',
    b: 'background',
    w: 'window',
    wp: 'private',
    y: 'yank',
    p: 'yanktext',
    '#': 'yankanchor',
    i: 'image',
    I: 'tabimage',
    k: 'hide',
    K: 'hide',
    s: 'download',
    a: 'download',
    S: 'saveimage',
    A: 'saveimage',
    h: 'select',
    ';': 'focus',
    '': '',
  }),
);

/** Returns the action of `:hint` that appends the link's address to one of Tridactyl's commands. */
export function hintActionFor(command: string, session: ImportSession): string {
  const [, typed] = /^fillcmdline(?:_notrail)?\s+(.+)$/s.exec(command) ?? [];
  if (typed) return `cmdline ${translatePartialCommand(typed, session).trimEnd()}`;
  const ex = translateWithArguments(command, '<url>', session) ?? refuseTranslation('form');
  return `run ${ex.replace(/ <url>$/, '')}`.replace(/^run run /, 'program ');
}

export const translateHint: PeerCommandHandler = (rest, session) => {
  const [, flags = '', words = ''] = /^((?: +-\S+)*) *(.*)$/s.exec(rest.replace(/^ -br\b/, ' -qb')) ?? [];
  const letters = flags.replace(/[ -]/g, '');
  const runsCommand = letters.includes('W');
  // After `-c`, the selector is one word if a command follows it, or else all the rest.
  const [selector = '', ...commandWords] = !runsCommand
    ? [words]
    : [...(letters.includes('c') ? [] : ['']), ...words.split(/\s+/)];
  if (letters.includes('F')) refuseTranslation('peerjs');
  if (/(^|\s)-[a-zA-Z]/.test(selector) || (selector && !/[c;]/.test(letters))) refuseTranslation('form');
  // `-J` is ignored. In Tridactyl it makes hints faster by leaving out elements that only scripts make clickable.
  const actionLetters = letters.replace(/[qJcV]/g, '');
  const action =
    actionLetters === 'W'
      ? hintActionFor(commandWords.join(' '), session)
      : (HINT_ACTIONS.get(actionLetters) ?? refuseTranslation('form'));
  if (/^[aA]$/.test(actionLetters)) session.addNote('noDialog');
  if (letters.includes('V')) session.addNote('visibleOnly');
  const name = letters.includes('q') ? 'hint!' : 'hint';
  return [[name, selector && selector !== '*' && `-selector=${quoteWord(selector)}`, action].filter(Boolean).join(' ')];
};
