import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { applyRules, findPeerRules, joinCommands, translateNestedLine, translatePartialCommand } from './rules';
import { type ImportSession, refuseTranslation } from './session';

const KEY_TOKEN = /<(?:[a-z]+-)+[<>]>|<:[^<>]+>|<[^<>\s]{2,}>|[^]/giu;
const ENTER_KEY = /^<(cr|return|enter|nl|useEnteredData|C-m|C-j)>$/i;
const KEY_NAMES: Record<string, string> = {
  ' ': '<Space>',
  '\t': '<Tab>',
  '<': '<lt>',
  '|': '<Bar>',
  '\\': '<Bslash>',
};
/** Keys that open a prompt, so that the keys after them are text, up to Enter. */
const OPENS_PROMPT = /^[/?oOtTwW]$/;

/**
 * Translates one key from the peer's notation into ours. A key name that we lack is refused, because it would otherwise
 * be read as its separate letters.
 */
function translateKey(token: string, { peer }: ImportSession): string {
  if ([...token].length === 1) return KEY_NAMES[token] ?? token;
  const [, prefix = '', base = ''] = /^<((?:[camsd]+-)*)(.+)>$/i.exec(token) ?? [];
  const modifiers = [...prefix.replaceAll('-', '')];
  if (peer.uppercaseImpliesShift && /^\p{Lu}$/u.test(base)) modifiers.push('S');
  const name = { '<': 'lt', '>': 'gt', '|': 'Bar', nl: 'CR', prtscr: 'PrintScreen' }[base.toLowerCase()] ?? base;
  const key = `<${modifiers.map((letter) => `${letter}-`).join('')}${name}>`;
  if (/^<(leader|nop|count)>$/i.test(key)) return key;
  const steps = parseKeys(key);
  if (steps.length !== 1 || typeof steps[0] !== 'string') refuseTranslation('key', { key: token });
  return printKeys(steps).replace('|', 'Bar').replace(/^\\$/, '<Bslash>');
}

export function translateKeyNotation(text: string, session: ImportSession): string {
  return (text.match(KEY_TOKEN) ?? []).map((token) => translateKey(token, session)).join('');
}

/** Returns the keys that type `text`. */
export function keysForText(text: string): string {
  return text.replace(/<(?!(count|C-r|C-v|Left|Right|Home|End|Tab|BS)>)|\|| $/gi, (sign) => KEY_NAMES[sign] ?? sign);
}

/** Returns the right side of a mapping that runs these Ex lines. */
export function keysForLines(lines: string[]): string {
  return lines.map((ex) => /^normal! (.*)$/.exec(ex)?.[1] ?? printKeys([{ ex }])).join('');
}

function translateTypedCommand(tokens: string[], endsWithEnter: boolean, session: ImportSession): string {
  // A leading `<C-u>` is dropped. It is a habit from Vim, where it deletes the range that `:` puts on the line.
  const text = tokens
    .slice(/^<C-u>$/i.test(tokens[0] ?? '') ? 1 : 0)
    .map((token) => (/^<(space|lt|gt|bar|bslash)>$/i.test(token) ? (parseKeys(token)[0] as string) : token))
    .join('');
  if (endsWithEnter) return `${keysForText(joinCommands(translateNestedLine(text, session), session))}<CR>`;
  // Only the text before the first key that edits the line is translated as a command.
  const [, start = '', editing = ''] = /^(.*?)((?:<(?:[CAS]-.|Left|Right|Home|End|Tab|BS)>.*)?)$/is.exec(text) ?? [];
  return `${keysForText(translatePartialCommand(start, session))}${translateKeyNotation(editing, session)}`;
}

function translateActionToken(token: string, session: ImportSession): string[] | undefined {
  if (token.startsWith('<:') && session.peer.table.actions.length > 0)
    return translateNestedLine(token.slice(2, -1), session);
  const name = token
    .slice(1, -1)
    .replace(/^(action|a)\./, '')
    .replace(/^pointer\./, 'p.');
  const rules = token.length > 3 ? findPeerRules(session.peer, 'actions', name) : [];
  return rules.length > 0 ? applyRules(rules, '', session) : undefined;
}

/**
 * Translates the right side of a mapping, including the commands that it types and the actions that it names.
 * `startsInText` says that the mapping starts in a mode where keys type text. The result's `builtin` is true if the
 * right side has no key that the user could have remapped.
 */
export function translateKeys(
  text: string,
  session: ImportSession,
  { startsInText = false, remap = false } = {},
): { keys: string; builtin: boolean } {
  const tokens = [...(text.match(KEY_TOKEN) ?? [])];
  const result = { keys: '', builtin: true };
  let inText = startsInText;
  let atCommandStart = true;
  for (let token; (token = tokens.shift()) !== undefined;) {
    // Many users swap `;` and `:`, and then start the commands in their mappings with `;`.
    const isColonAlias =
      remap && atCommandStart && printKeys(session.config.get(mappings, mappingKey('n', [token]))?.steps ?? []) === ':';
    if (token === '<toCommandMode>' || (!inText && (token === ':' || isColonAlias))) {
      const end = tokens.findIndex((each) => ENTER_KEY.test(each));
      if (inText) result.keys += '<Esc>';
      result.keys +=
        (isColonAlias ? translateKey(token, session) : ':') +
        translateTypedCommand(tokens.splice(0, end < 0 ? Infinity : end), end >= 0, session);
      result.builtin &&= token === '<toCommandMode>';
      tokens.shift();
      [inText, atCommandStart] = [false, true];
      continue;
    }
    const lines = translateActionToken(token, session);
    const keys = lines ? keysForLines(lines) : translateKey(token, session);
    result.keys += keys === '<Space>' && tokens.length > 0 && inText && !atCommandStart ? ' ' : keys;
    result.builtin &&= !!lines || (inText && !startsInText);
    const endsInput: boolean = /^<(CR|Esc|C-\[)>$/.test(keys);
    inText =
      !endsInput &&
      (inText || (atCommandStart && OPENS_PROMPT.test(token)) || (!!lines && /^:|<Cmd>find!?<CR>$/.test(keys)));
    atCommandStart = endsInput || !!lines;
  }
  return result;
}
