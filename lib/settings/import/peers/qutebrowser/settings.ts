import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from '../../peer';
import { applyRules, findPeerRules, translateOption } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import { reasonOf, type TranslationRule } from '../../table';
import { splitWords, takeFlags, VARIABLE } from './command-line';
import type { SettingValue } from './entries';

const MAX_VALUE_LENGTH = 10_000;

/** Returns our site pattern for one of Chromium's match patterns, in which a plain host has no subdomains. */
function toSitePattern(pattern: string, session: ImportSession): string {
  if (pattern === '<all_urls>') return '*';
  const [, scheme = '*', host = '', path = ''] =
    /^(?:([\w*-]+):\/\/)?([^/\s]*)(\S*)$/.exec(pattern) ?? refuseTranslation('form');
  if (!/^(\*|https?|file)$/.test(scheme)) refuseTranslation('internalPage');
  if (scheme === 'file') return `/^file:\\/\\/${escapeRegExp(host + path).replaceAll('\\*', '.*')}/`;
  if (!host.startsWith('*')) session.addNote('subdomains');
  return `${scheme === '*' ? '' : `${scheme}://`}${host.replace(/^\*\./, '')}${/^\/?\*?$/.test(path) ? '' : path}`;
}

/** Returns the rules for a setting, or else for the group that it is in. */
function findSettingRules(name: string, session: ImportSession): TranslationRule[] {
  const own = findPeerRules(session.peer, 'options', name);
  if (own.length > 0) return own;
  const parts = name.split('.', 6);
  const groups = parts.map((_, length) => findPeerRules(session.peer, 'options', parts.slice(0, length).join('.')));
  return (
    groups.findLast((rules) => rules.length > 0 && rules.every(reasonOf)) ??
    refuseTranslation('unknownOption', { name })
  );
}

function translateEditor(words: string[], session: ImportSession): string[] {
  const placeholders: Record<string, string> = { '': 'file', file: 'file', line: 'line', column: 'column' };
  session.runsCode = true;
  const filled = words.map((word) =>
    word.replace(/\{(|file|line0?|column0?)\}/g, (_, name: string) => {
      if (name.endsWith('0')) session.addNote('countsFromOne');
      return `<${placeholders[name.replace('0', '')]}>`;
    }),
  );
  return [
    `set editor=${quoteWord(filled.map((word) => (/[\s'"]/.test(word) ? JSON.stringify(word) : word)).join(' '))}`,
  ];
}

/** Translates a setting whose value is a list of texts. */
function translateList(command: string, value: SettingValue, session: ImportSession): string[] {
  const items = Array.isArray(value) ? value : [value];
  if (!items.every((item) => typeof item === 'string')) return refuseTranslation('computed');
  if (items.length === 0) refuseTranslation('needless');
  if (command === 'set editor') return translateEditor(items, session);
  if (command === 'blocklist') return items.map((item) => `blocklist ${quoteWord(item)}`);
  if (command !== 'set homepage')
    return [`${command}=${quoteWord(items.map((item) => item.replaceAll(',', '\\,')).join(','))}`];
  if (items[0]?.startsWith('qute:')) refuseTranslation('internalPage');
  session.addNote('homeOnly');
  return [`${command}=${quoteWord(items[0] ?? '')}`];
}

export function translateSetting(
  name: string,
  value: SettingValue,
  pattern: string | undefined,
  session: ImportSession,
): string[] {
  const rules = findSettingRules(name, session);
  if (rules.every(reasonOf)) return applyRules(rules, '', session);
  const site = pattern === undefined ? '*' : toSitePattern(pattern, session);
  const listCommand = /^@list (.*)/.exec(rules[0]?.target ?? '')?.[1];
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  if (!listCommand && !isPlain) refuseTranslation(typeof value === 'symbol' ? 'computed' : 'form');
  const text = isPlain ? String(value) : '';
  if (text.length > MAX_VALUE_LENGTH) refuseTranslation('form');
  if (text.startsWith('file:')) session.addNote('localPage');
  if (text.startsWith('qute:')) refuseTranslation('internalPage');
  const lines = listCommand ? translateList(listCommand, value, session) : translateOption(name, `=${text}`, session);
  if (site === '*') return lines;
  // Our rules for scripts and images know only hosts.
  const host = /^set (no)?(scripts|images)$/.test(lines[0] ?? '') ? site.replace(/^https?:\/\//, '') : site;
  if (host !== site) session.addNote('anyScheme');
  return lines.map((line) => `site ${host} ${line}`);
}

/** Reads the arguments of `set` and `config-cycle`. */
function readSetArguments(given: string): { pattern?: string; name: string; values: string[] } {
  const words = splitWords(given);
  const flagIndex = words.findIndex((word) => /^(-[a-z]*u|--pattern)$/.test(word));
  const pattern = flagIndex < 0 ? undefined : words.splice(flagIndex, 2)[1];
  const [name = '', ...values] = words.filter((word) => !takeFlags(word).flags);
  return {
    pattern,
    name,
    values: values.map((value) => (/^(true|false)$/i.test(value) ? value.toLowerCase() : value)),
  };
}

function translateSetCommand(given: string, session: ImportSession, cycles: boolean): string[] {
  const { pattern, name, values } = readSetArguments(given);
  if (!name) return ['options'];
  const choices = cycles && values.length === 0 ? ['true', 'false'] : values;
  const variable = VARIABLE.exec(given)?.[0];
  const lines = choices.flatMap((value) => translateSetting(name, value, variable ? undefined : pattern, session));
  if (variable) refuseTranslation('placeholder', { name: variable });
  if (!cycles) return choices.length === 1 ? lines : refuseTranslation('form');
  const settings = lines.map(
    (line) => /^(.*set )(?:(\w+)=([\w-]+)|(?:no)?(\w+))$/.exec(line) ?? refuseTranslation('form'),
  );
  const [, start = '', option, , flag] = settings[0] ?? [];
  if (settings.some((each) => each[2] !== option || each[4] !== flag) || new Set(lines).size < 2)
    refuseTranslation('form');
  return [option ? `${start}${option}!=${settings.map((each) => each[3]).join(',')}` : `${start}${flag}!`];
}

function readColour(rest: string, session: ImportSession): string {
  // Qt reads eight digits and the alpha of rgba() in another way than CSS does.
  const colour = /^=(#[\da-f]{3}|#[\da-f]{6}|[a-z]+|rgb\([\d ,]+\))$/i.exec(rest)?.[1] ?? refuseTranslation('css');
  session.addNote('css');
  return colour;
}

export const settingHandlers: Record<string, PeerCommandHandler> = {
  set: (rest, session) => translateSetCommand(rest, session, false),
  cycle: (rest, session) => translateSetCommand(rest, session, true),
  colour: (rest, session, command) => [`${command} color: ${readColour(rest, session)}`],
  backgroundColour: (rest, session, command) => [`${command} background: ${readColour(rest, session)}`],
  permission(rest, session, command) {
    session.addNote('chromiumOnly');
    return [`${command}=${{ '=true': 'allow', '=false': 'block', '=ask': 'ask' }[rest] ?? refuseTranslation('form')}`];
  },
  userAgent(rest) {
    const agent = rest.slice(1).replaceAll('{os_info}', '%sys');
    return agent.includes('{') ? refuseTranslation('needless') : [`set useragent=${quoteWord(agent)}`];
  },
  language: (rest) => [
    `set requestheaders+=${quoteWord(
      `Accept-Language${rest
        .replace(/^=(?=.)/, '~')
        .replace(/^=/, '')
        .replaceAll(',', '\\,')}`,
    )}`,
  ],
};
