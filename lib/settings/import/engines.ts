import { searchEngines } from '@/lib/browser/open/engines';
import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from './peer';
import { lacksScheme, quoteSearchUrl } from './rules';
import { refuseTranslation } from './session';

/** Search engines that are built into the peer programs, or into the browsers that they run in. */
const WELL_KNOWN_ENGINES = new Map([
  ['google', 'https://www.google.com/search?q=%s'],
  ['bing', 'https://www.bing.com/search?q=%s'],
  ['duckduckgo', 'https://duckduckgo.com/?q=%s'],
  ['ddg', 'https://duckduckgo.com/?q=%s'],
  ['dd', 'https://duckduckgo.com/?q=%s'],
  ['dl', 'https://duckduckgo.com/html/?q=%s'],
  ['wikipedia', 'https://en.wikipedia.org/wiki/Special:Search?search=%s'],
]);

/**
 * Sets the default search to a keyword or a URL. An unknown keyword is refused, because it would leave the user with no
 * search at all.
 */
export const translateDefaultSearch: PeerCommandHandler = (rest, session) => {
  const given = rest.replace(/^[= ]/, '');
  if (!given) return ['set defsearch='];
  if (given.includes('://') || lacksScheme(given))
    return [`searchengine default ${quoteSearchUrl(given)}`, 'set defsearch=default'];
  const setting = `set defsearch=${quoteWord(given)}`;
  const wellKnownUrl = WELL_KNOWN_ENGINES.get(given.toLowerCase());
  const hasOwnEngine = [session.config, session.previousPassConfig].some((config) => {
    const url = config.lookUp(searchEngines, given)?.url;
    return url && url !== wellKnownUrl;
  });
  if (hasOwnEngine) return [setting];
  return [`searchengine ${given} ${wellKnownUrl ?? refuseTranslation('engine', { name: given })}`, setting];
};
