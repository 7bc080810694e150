import { quoteWord } from '@/lib/core/ex/reader';
import { applyRules, findPeerRules, regexToSitePattern, translateOption } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import { reasonOf } from '../../table';
import type { JsValue } from './values';

const LINK_OPTIONS: Record<string, string> = { nextLinkRegex: 'nextpattern', prevLinkRegex: 'previouspattern' };

/** Returns the site pattern for a regular expression. With `orOrigin`, a final `$` may also match the origin's end. */
export function siteOfRegExp({ source, flags }: RegExp, orOrigin = false): string {
  if (/[uvy]/.test(flags)) refuseTranslation('form');
  const atOriginEnd = '(?:$|(?<=^[^/]*\\/\\/[^/]*)\\/)';
  const site = regexToSitePattern(orOrigin ? source.replace(/(?<!\\)\$(?=$|[|)])/g, () => atOriginEnd) : source);
  return site !== '*' && flags.includes('i') ? `${site}i` : site;
}

export function translateSetting(name: string, value: JsValue, session: ImportSession): string[] {
  const rules = findPeerRules(session.peer, 'options', name);
  if (rules.length === 0) refuseTranslation('unknownOption', { name });
  if (rules.every(reasonOf)) return applyRules(rules, '', session);
  if (rules[0]?.target.startsWith('@regex')) {
    if (!(value instanceof RegExp)) return refuseTranslation(value ? 'computed' : 'needless');
    const option = LINK_OPTIONS[name];
    if (option) return [`set ${option}=${quoteWord(value.source.replaceAll(',', '\\,'))}`];
    session.addNote('off');
    return [`site ${siteOfRegExp(value)} set noenabled`];
  }
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? translateOption(name, `=${value}`, session) : refuseTranslation('computed');
}
