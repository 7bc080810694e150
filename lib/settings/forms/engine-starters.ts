import { BUILTIN_ENGINES } from '@/lib/browser/open/engines';
import type { KeyedEngine } from './engine-lines';

/** None has an address for suggestions, so adding one sends nothing to it until the user searches there. */
const WELL_KNOWN_ENGINES: KeyedEngine[] = [
  ['!g', { description: 'Google', url: 'https://www.google.com/search?q=%s' }],
  ['!b', { description: 'Bing', url: 'https://www.bing.com/search?q=%s' }],
  ['!brave', { description: 'Brave Search', url: 'https://search.brave.com/search?q=%s' }],
  ['!eco', { description: 'Ecosia', url: 'https://www.ecosia.org/search?q=%s' }],
  ['!kagi', { description: 'Kagi', url: 'https://kagi.com/search?q=%s' }],
  ['!sp', { description: 'Startpage', url: 'https://www.startpage.com/sp/search?query=%s' }],
  ['!maps', { description: 'Google Maps', url: 'https://www.google.com/maps/search/?api=1&query=%s' }],
  ['!scholar', { description: 'Google Scholar', url: 'https://scholar.google.com/scholar?q=%s' }],
  ['!wikt', { description: 'Wiktionary', url: 'https://en.wiktionary.org/w/index.php?search=%s' }],
  ['!so', { description: 'Stack Overflow', url: 'https://stackoverflow.com/search?q=%s' }],
  ['!r', { description: 'Reddit', url: 'https://www.reddit.com/search/?q=%s' }],
  ['!a', { description: 'Amazon', url: 'https://www.amazon.com/s?k=%s' }],
];

/** The engines to offer beside those that the user has, built-in ones included. Each has a keyword that is free. */
export function listStarters(present: KeyedEngine[]): KeyedEngine[] {
  const keywords = new Set(present.map(([keyword]) => keyword));
  const urls = new Set(present.map(([, { url }]) => url));
  function freeKeyword(wanted: string): string {
    let keyword = wanted;
    for (let number = 2; keywords.has(keyword); number++) keyword = `${wanted}${number}`;
    return keyword;
  }
  return [...WELL_KNOWN_ENGINES, ...BUILTIN_ENGINES]
    .filter(([, { url }]) => !urls.has(url))
    .map(([keyword, engine]) => [freeKeyword(keyword), engine]);
}
