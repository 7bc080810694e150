import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from './peer';
import { refuseTranslation } from './session';

const EDITOR_PLACEHOLDERS: Record<string, string> = { s: '<file>', f: '<file>', l: '<line>', c: '<column>' };

/** Sets 'editor' from a command line in which `%s` or `%f` is the file. */
export const translateEditorCommand: PeerCommandHandler = (rest, session) => {
  const line = /^=(.+)$/.exec(rest)?.[1] ?? refuseTranslation('form');
  session.runsCode = true;
  return [
    `set editor=${quoteWord(line.replace(/%([sflc])/g, (whole, letter: string) => EDITOR_PLACEHOLDERS[letter] ?? whole))}`,
  ];
};
