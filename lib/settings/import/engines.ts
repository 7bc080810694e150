import { searchEngines } from '@/lib/browser/open/engines';
import { quoteWord } from '@/lib/core/ex/reader';
import type { Handler } from './peer';
import { searchUrl } from './rules';
import { refuse } from './session';

/** Engines that the peers, or the browsers under them, know without being told. */
const WELL_KNOWN = new Map([
  ['google', 'https://www.google.com/search?q=%s'],
  ['bing', 'https://www.bing.com/search?q=%s'],
  ['duckduckgo', 'https://duckduckgo.com/?q=%s'],
  ['ddg', 'https://duckduckgo.com/?q=%s'],
  ['dd', 'https://duckduckgo.com/?q=%s'],
  ['dl', 'https://duckduckgo.com/html/?q=%s'],
  ['wikipedia', 'https://en.wikipedia.org/wiki/Special:Search?search=%s'],
]);

/** Sets the default search to a keyword or a URL. An unknown keyword would leave the user with no search at all. */
export const defaultSearch: Handler = (rest, session) => {
  const given = rest.replace(/^[= ]/, '');
  if (!given) return ['set defsearch='];
  if (given.includes('://')) return [`searchengine default ${searchUrl(given)}`, 'set defsearch=default'];
  const setting = `set defsearch=${quoteWord(given)}`;
  const [own, usual] = [session.outcome.lookUp(searchEngines, given)?.url, WELL_KNOWN.get(given.toLowerCase())];
  if (own && own !== usual) return [setting];
  return [`searchengine ${given} ${usual ?? refuse('engine', { name: given })}`, setting];
};
