import { compareSpecificity } from '@/lib/core/config/site-pattern';
import { quoteWord } from '@/lib/core/ex/reader';
import { quoteSearchUrl, translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { exactSitePattern } from '../site-rules';
import type { CvimLine, CvimValue } from './cvim-parse';
import { parseValue } from './cvim-parse';

/** What a whole cVimrc defines. cVim reads all of it before it uses any, so the last definition of a name holds. */
export interface CvimDefinitions {
  /** The values of `let` and `set`. A key of two words, such as `searchengine name`, has one space. */
  values: Map<string, CvimValue>;
  /** The line that each name of `command` stands for. */
  aliases: Map<string, string>;
  scripts: Map<string, NonNullable<CvimLine['script']>>;
}

export interface CvimAssignment {
  name: string;
  /** The second word of `let searchengine name` and the like. */
  key?: string;
  value?: CvimValue;
}

/** Reads a `let` or a `set`. Returns undefined for any other statement. */
export function readAssignment(command: string, values: CvimDefinitions['values']): CvimAssignment | undefined {
  const [, no, option] = /^set\s+(no)?(\w+)\s*(?:".*)?$/.exec(command) ?? [];
  if (option) return { name: option, value: String(!no) };
  const [, name, key, text = ''] = /^let\s+([@\w$]+)(?:\s+([^\s=]+))?\s*=(.*)$/.exec(command) ?? [];
  return name ? { name, key, value: parseValue(text, values) } : undefined;
}

/** Translates one of cVim's match patterns. It has a scheme, and must match the whole host and the whole path. */
export function translateMatchPattern(pattern: string): string {
  const [, scheme = '', host = '', path = ''] =
    /^([\w*-]+):\/\/([^/\s]*)(\/\S*)?$/.exec(pattern) ?? refuseTranslation('ignored');
  // cVim compares the host without its port, and the path without the query.
  if (pattern.includes('**') || /[:?#]/.test(host) || /[?#]/.test(path)) refuseTranslation('ignored');
  return exactSitePattern(scheme, host, path, { anyPort: !!host });
}

/** An entry that starts with `@` is an exception, which in cVim always wins. */
export function translateBlacklistEntry(entry: string, all: string[], session: ImportSession): string[] {
  const patternOf = (each: string): string => each.trim().replace(/^@/, '').split(/\s/)[0] ?? '';
  const site = translateMatchPattern(patternOf(entry));
  if (!entry.startsWith('@')) return [`site ${site} set noenabled`];
  const ourPatterns = all.slice(0, 200).flatMap((each) => {
    try {
      return each.startsWith('@') ? [] : translateMatchPattern(patternOf(each));
    } catch {
      return [];
    }
  });
  if (all.length > 200 || ourPatterns.some((other) => compareSpecificity(other, site) < 0)) session.addNote('oneRule');
  return [`site ${site} set enabled`];
}

/** An engine is its address, or a list of the address to open without search terms and the address of a search. */
function translateEngine(keyword: string, engine: CvimValue | undefined, session: ImportSession): string[] {
  if (Array.isArray(engine)) session.addNote('blankSearch', { setting: engine[0] ?? '' });
  const url = (Array.isArray(engine) ? engine[1] : engine) ?? refuseTranslation('form');
  return [`searchengine ${quoteWord(keyword)} ${quoteSearchUrl(url.replace(/\$(?=\d)/g, '%24'))}`];
}

function translateQuickmark(name: string, value: CvimValue, session: ImportSession): string[] {
  const [url = refuseTranslation('needless'), ...others] = [value].flat();
  if (others.length > 0) session.addNote('firstAddress');
  return [`silent qmark ${quoteWord(name)} ${url}`];
}

export function translateAssignment(
  assignment: CvimAssignment,
  { values }: CvimDefinitions,
  session: ImportSession,
): string[] {
  const { name, key, value = refuseTranslation('form') } = assignment;
  const engineNamed = (keyword: string): CvimValue =>
    values.get(`searchengine ${keyword}`) ?? refuseTranslation('engine', { name: keyword });
  if (name.startsWith('@@')) refuseTranslation('inlined');
  if (key && name === 'searchengine') return translateEngine(key, value, session);
  // An alias is put in place of the first word, so one that is an address opens it.
  if (key && name === 'searchalias' && typeof value === 'string' && /^(https?:\/\/|[\w-]+\.\w)\S*$/.test(value))
    return [`searchengine ${quoteWord(key)} ${quoteWord(value.includes('://') ? value : `http://${value}`)}`];
  if (key && name === 'searchalias') return translateEngine(key, engineNamed(String(value)), session);
  if (key && name === 'qmark') return translateQuickmark(key, value, session);
  if (key) refuseTranslation('form');
  const text = String(value);
  if (name === 'defaultengine') {
    engineNamed(text);
    return [`set defsearch=${quoteWord(text)}`];
  }
  if (/^(next|previous)matchpattern$/.test(name)) {
    session.addNote('linkPattern');
    return [`set ${name.replace('match', '')}=${quoteWord(text.replaceAll(',', '\\,'))}`];
  }
  if (name === 'insertmappings') return text === 'false' ? ['imapclear'] : refuseTranslation('needless');
  const isNumeric = values.get('numerichints') === 'true';
  if (name === 'hintcharacters' && isNumeric) refuseTranslation('needless');
  if (name === 'typelinkhints' && isNumeric) refuseTranslation('needless');
  if (name === 'numerichints' && text === 'true' && values.get('typelinkhints') !== 'true')
    session.addNote('typedHints');
  return translateOption(name, `=${text}`, session);
}
