import { quoteWord } from '@/lib/core/ex/reader';
import { mapToLines } from '../mapping';
import type { PeerCommandHandler } from '../peer';
import { refuseTranslation } from '../session';
import { LIST_ITEM, unquoteVimperatorWord } from './vimperator-arguments';

/** The letters that have the same meaning after `]` in our preset. */
const BUILTIN_KINDS = new Map([
  ['h', 'heading'],
  ['p', 'paragraph'],
]);

/** Translates items such as `c:'pre,code'`, each of which makes `]` and `[` with its letter go to those elements. */
export const translateJumptags: PeerCommandHandler = (rest, session) => {
  const [, list = ''] = /^[+^]?=(.+)$/s.exec(rest) ?? refuseTranslation('form');
  return (list.match(LIST_ITEM) ?? []).flatMap((item) => {
    const [, letter = '', selectors = ''] = /^(\p{L}):(.+)$/su.exec(item) ?? refuseTranslation('form');
    const kind = BUILTIN_KINDS.get(letter) ?? letter;
    const items = (unquoteVimperatorWord(selectors).match(LIST_ITEM) ?? []).map(
      (selector) => `${kind}:${unquoteVimperatorWord(selector).replace(/^xpath:/, '')}`,
    );
    const mapKey = (bracket: string, command: string): string =>
      mapToLines({ modes: 'n', lhs: bracket + letter }, [`${command} ${kind}`], session);
    const keys = kind === letter ? [mapKey(']', 'jumpto'), mapKey('[', 'jumpto!')] : [];
    return [`set jumptags+=${quoteWord(items.join(','))}`, ...keys];
  });
};
