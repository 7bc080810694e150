import type { MapMode } from '@/lib/core/keys/types';
import { captureBinding, PeerBindings } from '../../bindings';
import { applyRules } from '../../rules';
import type { ImportSession } from '../../session';
import { translateSearchAlias } from './api';
import { readKeys } from './keys';

/**
 * Keys that can be copied, but get no mapping. Surfingkeys has only one of Ctrl+A and Ctrl+F, depending on the system,
 * and the other must stay the browser's. The command line reads Escape itself.
 */
const UNMAPPED_KEY = /^(i_<Ctrl-[af]>|c_<Esc>)$/;

const ENGINES = [
  ['g', 'Google', 'https://www.google.com/search?q='],
  ['d', 'DuckDuckGo', 'https://duckduckgo.com/?q='],
  ['b', 'Baidu', 'https://www.baidu.com/s?wd='],
  ['e', 'Wikipedia', 'https://en.wikipedia.org/wiki/'],
  ['w', 'Bing', 'https://www.bing.com/search?q='],
  ['s', 'Stack Overflow', 'https://stackoverflow.com/search?q='],
  ['h', 'GitHub', 'https://github.com/search?q='],
  ['y', 'YouTube', 'https://www.youtube.com/results?search_query='],
];

/** Returns the Ex lines for the keys, search engines and settings that Surfingkeys starts with. */
export function translateDefaults(session: ImportSession): string[] {
  const bindings = PeerBindings.of(session);
  const keyLines = session.peer.table.keys.flatMap((rule) => {
    const [, mode = 'n', keys = ''] = /^(?:([vic])_)?(.+)$/.exec(rule.name) ?? [];
    const binding = captureBinding(session, () => applyRules([rule], '', session));
    const lines = bindings.bindDefault(readKeys(mode as MapMode, keys), binding);
    return UNMAPPED_KEY.test(rule.name) ? [] : lines;
  });
  return [
    ...keyLines,
    ...ENGINES.flatMap((engine) => translateSearchAlias(engine, session, true)),
    'set defsearch=g scrollstep=70 hintchars=asdfgqwertzxcvb maxitems=10',
  ];
}
