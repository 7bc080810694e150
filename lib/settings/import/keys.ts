import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { apply, chain, lookUp, translateInner, translateStart } from './rules';
import { refuse, type Session } from './session';

const TOKEN = /<(?:[a-z]+-)+[<>]>|<:[^<>]+>|<[^<>\s]{2,}>|[^]/giu;
const ENTER = /^<(cr|return|enter|nl|useEnteredData|C-m|C-j)>$/i;
const SPELLED: Record<string, string> = { ' ': '<Space>', '\t': '<Tab>', '<': '<lt>', '|': '<Bar>', '\\': '<Bslash>' };
/** Keys after which all is text, up to Enter. */
const OPENS_PROMPT = /^[/?oOtTwW]$/;

/** One key of the peer's notation in ours. A name that we lack would otherwise turn into its letters. */
function keyOf(token: string, { peer }: Session): string {
  if ([...token].length === 1) return SPELLED[token] ?? token;
  const [, prefix = '', base = ''] = /^<((?:[camsd]+-)*)(.+)>$/i.exec(token) ?? [];
  const modifiers = [...prefix.replaceAll('-', '')];
  if (peer.casedKeys && /^\p{Lu}$/u.test(base)) modifiers.push('S');
  const name = { '<': 'lt', '>': 'gt', '|': 'Bar', nl: 'CR', prtscr: 'PrintScreen' }[base.toLowerCase()] ?? base;
  const key = `<${modifiers.map((letter) => `${letter}-`).join('')}${name}>`;
  if (/^<(leader|nop|count)>$/i.test(key)) return key;
  const steps = parseKeys(key);
  if (steps.length !== 1 || typeof steps[0] !== 'string') refuse('key', { key: token });
  return printKeys(steps).replace('|', 'Bar').replace(/^\\$/, '<Bslash>');
}

export function plainKeys(text: string, session: Session): string {
  return (text.match(TOKEN) ?? []).map((token) => keyOf(token, session)).join('');
}

/** Keys that type a text. */
export function typing(text: string): string {
  return text.replace(/<(?!(count|C-r|C-v|Left|Right|Home|End|Tab|BS)>)|\|| $/gi, (sign) => SPELLED[sign] ?? sign);
}

/** The right side of a mapping that runs these commands. */
export function keysForLines(lines: string[]): string {
  return lines.map((ex) => /^normal! (.*)$/.exec(ex)?.[1] ?? printKeys([{ ex }])).join('');
}

function typedCommand(tokens: string[], entered: boolean, session: Session): string {
  // `:<C-u>` is a habit from Vim, which puts a range on the line.
  const text = tokens
    .slice(/^<C-u>$/i.test(tokens[0] ?? '') ? 1 : 0)
    .map((token) => (/^<(space|lt|gt|bar|bslash)>$/i.test(token) ? (parseKeys(token)[0] as string) : token))
    .join('');
  if (entered) return `${typing(chain(translateInner(text, session), session))}<CR>`;
  // Keys that edit the line come after the part that can be translated.
  const [, start = '', editing = ''] = /^(.*?)((?:<(?:[CAS]-.|Left|Right|Home|End|Tab|BS)>.*)?)$/is.exec(text) ?? [];
  return `${typing(translateStart(start, session))}${plainKeys(editing, session)}`;
}

function actionLines(token: string, session: Session): string[] | undefined {
  if (token.startsWith('<:') && session.peer.table.actions.length > 0)
    return translateInner(token.slice(2, -1), session);
  const name = token
    .slice(1, -1)
    .replace(/^(action|a)\./, '')
    .replace(/^pointer\./, 'p.');
  const rules = token.length > 3 ? lookUp(session.peer, 'actions', name) : [];
  return rules.length > 0 ? apply(rules, '', session) : undefined;
}

/**
 * Translates the right side of a mapping, with the commands that it types and the actions that it names. `typed` says
 * that it starts in a mode where keys are text. `builtin` tells that it has no key that the user could have remapped.
 */
export function translateKeys(
  text: string,
  session: Session,
  { typed = false, remap = false } = {},
): { keys: string; builtin: boolean } {
  const tokens = [...(text.match(TOKEN) ?? [])];
  const result = { keys: '', builtin: true };
  let inText = typed;
  let starts = true;
  for (let token; (token = tokens.shift()) !== undefined;) {
    // Many swap `;` and `:`, and then write their mappings with the former.
    const alias =
      remap && starts && printKeys(session.config.get(mappings, mappingKey('n', [token]))?.steps ?? []) === ':';
    if (token === '<toCommandMode>' || (!inText && (token === ':' || alias))) {
      const end = tokens.findIndex((each) => ENTER.test(each));
      if (inText) result.keys += '<Esc>';
      result.keys +=
        (alias ? keyOf(token, session) : ':') +
        typedCommand(tokens.splice(0, end < 0 ? Infinity : end), end >= 0, session);
      result.builtin &&= token === '<toCommandMode>';
      tokens.shift();
      [inText, starts] = [false, true];
      continue;
    }
    const lines = actionLines(token, session);
    const keys = lines ? keysForLines(lines) : keyOf(token, session);
    result.keys += keys === '<Space>' && tokens.length > 0 && inText && !starts ? ' ' : keys;
    result.builtin &&= !!lines || (inText && !typed);
    const ends: boolean = /^<(CR|Esc|C-\[)>$/.test(keys);
    inText = !ends && (inText || (starts && OPENS_PROMPT.test(token)) || (!!lines && /^:|<Cmd>find!?<CR>$/.test(keys)));
    starts = ends || !!lines;
  }
  return result;
}
