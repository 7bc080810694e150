import { quoteWord } from '@/lib/core/ex/reader';
import type { Handler } from './peer';
import { refuse } from './session';

const PLACES: Record<string, string> = { s: '<file>', f: '<file>', l: '<line>', c: '<column>' };

/** Sets 'editor' from a command line in which `%s` or `%f` is the file. */
export const editor: Handler = (rest, session) => {
  const line = /^=(.+)$/.exec(rest)?.[1] ?? refuse('form');
  session.code = true;
  return [`set editor=${quoteWord(line.replace(/%([sflc])/g, (whole, letter: string) => PLACES[letter] ?? whole))}`];
};
