import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from './peer';
import { refuseTranslation } from './session';

/**
 * Sets the keys of hint labels, for a peer that also filters hints by their text. Our filter numbers the targets and
 * never reads 'hintchars', so lowercase letters need the mode with labels.
 */
export const translateHintKeys: PeerCommandHandler = (rest, session) => {
  const characters = /^=(.+)$/.exec(rest)?.[1] ?? refuseTranslation('form');
  const hasLabels = /\p{Ll}/u.test(characters);
  if (!hasLabels && !/^\d{10}$/.test(characters)) session.addNote('numbered');
  return [`set hintchars=${quoteWord(characters)} hintmode=${hasLabels ? 'labels' : 'filter'}`];
};
