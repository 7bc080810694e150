import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from '../peer';
import { quoteSearchUrl } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';

/** `$s` is the escaped search terms, and `$S` the terms as typed. Braces hold a separator, or a template of words. */
const SEARCH_TERMS = /\$\$|(?:\$([sS])|(?<!\\)%([sS])|\$(?=\{))(?:\{([^}]*)\})?|\$(?=\d)|\\%/g;

/** Vimium C counts the words from `$1`, and Vimana from `$0`. `$+2` is all words from the second on. */
function translateWordTemplate(template: string, last: number, session: ImportSession): string {
  if (/\$-|[|<>\\]|^s:/i.test(template) || last > 10) refuseTranslation('searchTemplate');
  return template.replace(/\$(\+?)(\d+)/g, (_, plus: string, digits: string) => {
    const number = Number(digits);
    if (number === 0) return '%s';
    if (plus && number < last) refuseTranslation('searchTemplate');
    if (!plus && number === last) session.addNote('lastWord');
    return `$${number - 1}`;
  });
}

function translateTemplate(url: string, session: ImportSession): string {
  if (/^vimium:/i.test(url)) refuseTranslation('ownPage');
  const lastWord = Math.max(...Array.from(url.matchAll(/(?<!\$)\$\+?(\d+)/g), ([, digits]) => Number(digits)));
  const template = url.replace(SEARCH_TERMS, (whole, dollar?: string, percent?: string, braces?: string) => {
    if (whole === '\\%') return '%';
    if (whole === '$$' || whole === '$') return '%24';
    const letter = dollar ?? percent ?? 's';
    if (braces === undefined || /^(\+|%20)$/.test(braces)) return `%${letter}`;
    return braces.includes('$') && letter === 's'
      ? translateWordTemplate(braces, lastWord, session)
      : refuseTranslation('searchTemplate');
  });
  return /^[a-z][\w+-]*:(?!\d)/i.test(template) ? template : `https://${template}`;
}

/** Translates a line `keyword|keyword: address blank=address prefix re=pattern name`. All after the address is optional. */
export function translateSearchEngine(line: string, session: ImportSession): string[] {
  const [, keywords = '', url = '', rest = ''] =
    /^((?:\\:|[^:\\])+):\s*((?:\\\s|\S)+)(.*)$/.exec(line) ?? refuseTranslation('form');
  const template = quoteWord(translateTemplate(url.replace(/\\[\ss]/g, '%20'), session));
  if (/\sblank=/i.test(rest)) session.addNote('blankSearch', { setting: 'blank=' });
  // `re=` only lets Vimium C tell the terms from the address of a page of results.
  const name = rest
    .replace(/\sblank=\S*/i, '')
    .replace(/^.*\sre=\S*/i, '')
    .trim();
  const flag = name ? `-description ${quoteWord(name)} ` : '';
  return keywords
    .replaceAll('\\:', ':')
    .split('|')
    .map((keyword) => keyword.trim())
    .filter(Boolean)
    .flatMap((keyword) =>
      keyword === '~'
        ? [`searchengine ${flag}default ${template}`, 'set defsearch=default']
        : `searchengine ${flag}${quoteWord(keyword)} ${template}`,
    );
}

/** The setting holds an address, and optionally the engine's name after it. */
export const translateDefaultSearch: PeerCommandHandler = (rest, session) => {
  const url = /^=\s*(\S+)/.exec(rest)?.[1] ?? refuseTranslation('needless');
  return [`searchengine default ${quoteSearchUrl(translateTemplate(url, session))}`, 'set defsearch=default'];
};
