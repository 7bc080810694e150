import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from './peer';
import { refuseTranslation } from './session';

/** Returns the handler for a command that takes a name, and then addresses with `separator` between them. */
export const quickmarkHandler =
  (separator: RegExp): PeerCommandHandler =>
  (rest, session) => {
    const [, name = '', addresses = ''] = /^ (\S+)\s+(.+)$/.exec(rest) ?? refuseTranslation('form');
    const [first, ...others] = addresses.split(separator);
    if (others.length > 0) session.addNote('firstAddress');
    return [`silent qmark ${quoteWord(name)} ${first}`];
  };
