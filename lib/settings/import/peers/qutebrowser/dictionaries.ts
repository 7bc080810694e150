import { quoteWord } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { printKeys } from '@/lib/core/keys/notation';
import type { MapMode } from '@/lib/core/keys/types';
import { type Binding, captureBinding, PeerBindings } from '../../bindings';
import { joinCommands } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import defaultKeys from '../../tables/qutebrowser-keys.txt?raw';
import { contextOf, translateCommandLine } from './command-line';
import { SCROLL_STEP } from './commands';
import { DICTIONARY_DEPTHS, type SettingEntry, type SettingValue } from './entries';
import { MODES, readKeys } from './keys';
import { translateSetting } from './settings';

const textOf = (value: SettingValue): string =>
  typeof value === 'string' ? value : refuseTranslation(typeof value === 'symbol' ? 'computed' : 'form');

function translateBoundCommand(mode: MapMode, command: SettingValue, session: ImportSession): Binding {
  contextOf(session).mode = mode;
  return captureBinding(session, () => {
    const lines = translateCommandLine(textOf(command), session);
    // What follows a command that opens the command line would run before the user has typed anything.
    return lines.slice(0, -1).some((line) => line.startsWith('normal! :')) ? refuseTranslation('form') : lines;
  });
}

/** Returns the Ex lines for the keys, the search engine and the settings that qutebrowser starts with. */
export function translateDefaults(session: ImportSession): string[] {
  const bindings = PeerBindings.of(session);
  const lines: string[] = [];
  let mode: MapMode = 'n';
  for (const line of defaultKeys.split(/\r?\n/).filter((each) => each && !each.startsWith('# '))) {
    const section = MODES.get(/^\[(\w+)\]$/.exec(line)?.[1] ?? '');
    mode = section ?? mode;
    if (section) continue;
    const [list = '', command = ''] = line.split(' -> ');
    const binding = translateBoundCommand(mode, command, session);
    for (const keys of list.split(' ')) lines.push(...bindings.bindDefault({ mode, keys: readKeys(keys) }, binding));
  }
  return [
    ...lines,
    'searchengine DEFAULT https://duckduckgo.com/?q=%s',
    `set defsearch=DEFAULT urlseparator= scrollstep=${SCROLL_STEP} nosmoothscroll hintchars=asdfghjkl`,
    'set tabnewposition=end tabclosefocus=right',
  ];
}

/** Removes the default keys that the user has not bound, in one mode or in all. */
function removeDefaultKeys(modeName: string | undefined, session: ImportSession): string[] {
  const bindings = PeerBindings.of(session);
  const modes = modeName === undefined ? [...MODES.values()] : [MODES.get(modeName) ?? refuseTranslation('mode')];
  // Without Escape there might be no way out of a mode.
  const removed = modes
    .flatMap((mode) => bindings.startingWith({ mode, keys: [] }))
    .filter((bound) => bindings.get(bound) === bindings.getDefault(bound) && bound.keys[0] !== '<Esc>');
  const lines = bindings.unbindAll(removed);
  for (const bound of removed) bindings.forgetDefault(bound);
  session.addNote('ownKeysStay');
  return lines.length > 0 ? lines : refuseTranslation('notMapped');
}

function translateBinding(
  { keys: [modeName = '', keys = ''], value, isUnbind }: SettingEntry,
  session: ImportSession,
): string[] {
  const bindings = PeerBindings.of(session);
  const bound = { mode: MODES.get(modeName) ?? refuseTranslation('mode'), keys: readKeys(keys) };
  if (value !== null && value !== '') return bindings.bind(bound, translateBoundCommand(bound.mode, value, session));
  const standard = bindings.getDefault(bound);
  const current = bindings.get(bound);
  if (isUnbind && current && standard && current !== standard && !standard.refusal)
    return bindings.bind(bound, standard);
  const lines = bindings.unbind(bound);
  return lines.length > 0 ? lines : bindings.noteAlreadyFree(bound);
}

/** Translates an entry of `key_mappings`, which applies only where its key has no binding of its own. */
function translateKeyMapping(from: string, to: string, session: ImportSession): string[] {
  const [[source, ...more], target] = [readKeys(from), readKeys(to)];
  if (source === undefined || more.length > 0 || target.length === 0) return refuseTranslation('form');
  const bindings = PeerBindings.of(session);
  const isBound = (mode: MapMode, keys: string[]): boolean =>
    !!bindings.get({ mode, keys }) || bindings.startingWith({ mode, keys }).length > 0;
  const isBoundLater = (mode: MapMode, keys: string[]): boolean => !!session.fileMappings.after(mode, keys);
  const pair = source + target.join('');
  if ([...pair].length === 2 && !isBound('n', [source]) && !isBoundLater('n', [source]))
    return [`set langmap+=${quoteWord(pair.replace(/[,;\\]/g, '\\$&'))}`];
  const modes = [...MODES.values()].filter(
    (mode) => !isBound(mode, [source]) && (isBound(mode, target) || isBoundLater(mode, target)),
  );
  if (modes.length === 0) refuseTranslation('noEffect');
  return [`map -modes=${modes.join(',')} ${printKeys([source])} ${printKeys(target)}`];
}

function translateSearchEngine(keyword: string, url: string): string[] {
  const placeholders: Record<string, string> = { '{{': '{', '}}': '}', '{unquoted}': '%S' };
  const template = url.replace(
    /\{\{|\}\}|\{(?:0|quoted|semiquoted|unquoted)?\}|\$(?=\d)|%(?=[sS])/g,
    (found) => placeholders[found] ?? (found.startsWith('{') ? '%s' : encodeURIComponent(found)),
  );
  if (!/%s/i.test(template)) refuseTranslation('form');
  const address = /^[a-z][\w+-]*:(?!\d)/i.test(template) ? template : `https://${template}`;
  return [`searchengine ${quoteWord(keyword)} ${quoteWord(address)}`];
}

/** An argument that no file is likely to have. Its place in the translation is where an alias's arguments go. */
const SAMPLE_ARGUMENT = '137137';

function translateAlias(name: string, command: string, session: ImportSession): string[] {
  contextOf(session).mode = 'n';
  function translate(text: string): string {
    const lines = translateCommandLine(text, session, false);
    for (const line of lines) session.validateCommand(line);
    return lines.some((line) => line.includes('<Any>')) ? refuseTranslation('form') : joinCommands(lines, session);
  }
  const sample = session.attempt(() => translate(`${command} ${SAMPLE_ARGUMENT}`));
  const takesArguments = !(sample instanceof UserError) && sample.endsWith(` ${SAMPLE_ARGUMENT}`);
  const ex = takesArguments ? sample.replace(/\d+$/, '<args>') : translate(command);
  const builtin = findBuiltin(name)?.name;
  if (builtin === ex.replace(/ <args>$/, '')) {
    session.addNote('builtIn', { name });
    return [];
  }
  if (builtin) session.addNote('takesAbbreviation', { name, builtin });
  return [`command! ${takesArguments ? '-nargs=* ' : ''}${quoteWord(name)} ${ex}`];
}

/** Translates one setting, or one entry of a dictionary. */
export function translateEntry(entry: SettingEntry, session: ImportSession): string[] {
  const { name, keys, value, pattern } = entry;
  const depth = DICTIONARY_DEPTHS.get(name);
  if (entry.isReplaced) refuseTranslation('replaced');
  if (name === 'tabs.background' && typeof value === 'boolean') {
    const bindings = PeerBindings.of(session);
    const bound = { mode: 'n' as const, keys: ['F'] };
    if (bindings.get(bound) !== bindings.getDefault(bound)) refuseTranslation('needless');
    session.addNote('hintsOnly');
    return bindings.bindDefault(bound, translateBoundCommand('n', 'hint all tab', session));
  }
  if (depth === undefined) return translateSetting(name, keys.length > 0 ? null : value, pattern, session);
  if (name === 'bindings.default' && keys.length < depth && value === null) return removeDefaultKeys(keys[0], session);
  if (keys.length !== depth || pattern) refuseTranslation(typeof value === 'symbol' ? 'computed' : 'form');
  const [key = ''] = keys;
  if (name === 'url.searchengines') return translateSearchEngine(key, textOf(value));
  if (name === 'aliases') return translateAlias(key, textOf(value), session);
  if (name === 'bindings.key_mappings') return translateKeyMapping(key, textOf(value), session);
  return translateBinding(entry, session);
}
