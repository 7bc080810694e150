import { quoteString, quoteWord } from '@/lib/core/ex/reader';
import { withFixedCount } from '../counted';
import { findPeerRules } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { translateAction, translateCreateTab } from './vimium';

type Options = Map<string, string>;

/** Options that only adjust how a command looks or behaves in special cases. They are left out, with a note. */
const MINOR_OPTIONS = new Set(
  (
    '$desc $key autoSelect autoUnhover blur characters currentWindow decode decoded flash group hideHUD hideHud ' +
    'highlight icase keep keepHover keepWindow limited mayConfirm noSessions opener postOnEsc prefer preferTabs ' +
    'prefix reachable select showUrl toggle touch tree useFilter wrap'
  ).split(' '),
);

/** Our hint action for each value of the options `mode` and `action`. */
const HINT_ACTIONS = new Map(
  Object.entries({
    background: 'newtab queue',
    tab: 'new-active newtab-active open-link open-url',
    hover: 'hover',
    focus: 'focus',
    saveimage: 'download-media download-image',
    tabimage: 'image open-image',
    yankimage: 'copy-image',
    yanktext: 'copy copy-text',
    yank: 'copy-url',
    download: 'download',
    private: 'incognito open-incognito',
    select: 'visual select',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((name) => [name, ours])),
);

/** The command that opens an address, for each value of the option `reuse`. */
const OPEN_COMMANDS = new Map(
  Object.entries({
    open: 'current 0',
    'tabopen -switch': 'reuse 1 true',
    winopen: 'newwnd newwindow 2',
    tabopen: 'newfg newtab -1 false',
    badd: 'newbg -2',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((name) => [name, ours])),
);

const YANK_FORMATS = new Map([
  ['${url}', 'yank'],
  ['${title}', 'yank title'],
  ['[${title}](${url})', 'yank markdown'],
  ['[[${url}][${title}]]', 'yank org'],
]);

/** Our action of `:iedit` for each `run` of `editText`. `auto` is written here as `move`. */
const EDIT_ACTIONS = new Map([
  ['move,backward,character', 'backward-char'],
  ['move,forward,character', 'forward-char'],
  ['move,backward,word', 'backward-word'],
  ['move,forward,word', 'forward-word'],
  ['move,backward,line', 'previous-line'],
  ['move,forward,line', 'next-line'],
  ['move,backward,lineboundary', 'beginning-of-line'],
  ['move,forward,lineboundary', 'end-of-line'],
  ['exec,delete', 'backward-delete-char'],
  ['exec,forwardDelete', 'delete-char'],
  ['exec,undo', 'undo'],
  ['exec,redo', 'redo'],
  ['extend,backward,word,exec,delete', 'backward-kill-word'],
  ['extend,forward,word,exec,delete', 'kill-word'],
  ['extend,backward,lineboundary,exec,delete', 'backward-kill-line'],
  ['extend,forward,lineboundary,exec,delete', 'kill-line'],
]);

function translateEdit(steps: string, session: ImportSession): string[] {
  const action = EDIT_ACTIONS.get(steps.replace(/^auto,/, 'move,')) ?? refuseTranslation('editText');
  if (steps.startsWith('auto,')) session.addNote('movesOnly');
  return [`iedit ${action}`];
}

function readValue(written: string): string {
  try {
    return written.startsWith('"') ? String(JSON.parse(written)) : written;
  } catch {
    return refuseTranslation('commandOptions', { options: written });
  }
}

/** Reads `name=value` words. A value has no spaces, even between quotes, where it is JSON. A bare name is true. */
export function readOptions(text: string): Options {
  return new Map(
    (text.match(/\S+/g) ?? []).map((word): [string, string] => {
      const [, key = word, value = 'true'] = /^([$\w]+)=(.*)$/.exec(word) ?? [];
      return [key, readValue(value)];
    }),
  );
}

function take(options: Options, ...names: string[]): string | undefined {
  const value = names.map((name) => options.get(name)).find((each) => each !== undefined);
  for (const name of names) options.delete(name);
  return value;
}

const refuseOption = (name: string, value: string): never =>
  refuseTranslation('commandOptions', { options: `${name}=${value}` });

function refuseRemaining(options: Options): void {
  for (const [name, value] of options) refuseOption(name, value);
}

function translateHint(name: string, options: Options, session: ImportSession): string[] {
  const [line = ''] = translateAction(name, new Map(), session);
  const [, bang = '', ownSelector, ownAction = ''] = /^hint(!?)(?: -selector=(\S+))? ?(\w*)$/.exec(line) ?? [];
  const [mode, button, newtab] = [take(options, 'action', 'mode'), take(options, 'button'), take(options, 'newtab')];
  const selector = take(options, 'match') ?? ownSelector;
  const putsCaret = ownAction === 'select' && !selector && !mode && take(options, 'caret') === 'true';
  refuseRemaining(options);
  if (putsCaret) return ['caret hint'];
  let action = mode ? (HINT_ACTIONS.get(mode.replace(/\.queue$/, '')) ?? refuseOption('mode', mode)) : ownAction;
  if (button) action = button === 'right' || button === '2' ? 'menu' : refuseOption('button', button);
  if (newtab === 'window' && /^(|tab|background)$/.test(action)) action = 'window';
  else if (newtab === 'force-current' && !action) action = 'open';
  else if (newtab && !(newtab === 'force' && /^(tab|background)$/.test(action))) refuseOption('newtab', newtab);
  const command = mode ? `hint${mode.endsWith('queue') ? '!' : ''}` : `hint${bang}`;
  return [[command, selector && `-selector=${quoteWord(selector)}`, action].filter(Boolean).join(' ')];
}

function translateOpen(name: string, options: Options, session: ImportSession): string[] {
  const url = take(options, 'url') ?? [...options.keys()].find((key) => key.includes('://'));
  options.delete(url ?? '');
  if (url && /^(vimium|chrome-extension|moz-extension):/i.test(url)) refuseTranslation('ownPage');
  if (/^(createTab|newTab)$/.test(name)) {
    if (url) options.set('url', url);
    for (const flag of ['incognito', 'window']) if (options.get(flag) === 'false') options.delete(flag);
    return translateCreateTab(options, session);
  }
  const [reuse, keyword, copied] = [take(options, 'reuse'), take(options, 'keyword'), take(options, 'copied')];
  const command = reuse
    ? (OPEN_COMMANDS.get(reuse.toLowerCase().replace(/(?<=\w)-/g, '')) ?? refuseOption('reuse', reuse))
    : name === 'focusOrLaunch'
      ? 'tabopen -switch'
      : 'tabopen';
  const opening = take(options, 'incognito') === 'true' ? 'winopen -private' : command;
  refuseRemaining(options);
  if (copied === 'true' && !url) return [`normal! :${opening} ${keyword ? `${keyword} ` : ''}<C-r>+<CR>`];
  if (!url) refuseTranslation('form');
  // Vimium C runs such an address in the page, whichever tab the options ask for.
  return [[/^javascript:/i.test(url) ? 'open' : opening, keyword, url].filter(Boolean).join(' ')];
}

function translateWithOptions(name: string, options: Options, session: ImportSession): string[] {
  const [{ target = '' } = {}] = findPeerRules(session.peer, 'actions', name);
  if (target.startsWith('hint')) return translateHint(name, options, session);
  if (target.startsWith('@open') || target === 'tabnew') return translateOpen(name, options, session);
  if (!target.startsWith('@')) return translateAction(name, options, session);
  const value = take(options, 'format', 'keys', 'text', 'level', 'run');
  refuseRemaining(options);
  if (target.startsWith('@copy')) return [YANK_FORMATS.get(value ?? '${url}') ?? refuseOption('format', value ?? '')];
  if (target.startsWith('@runKey')) return translateCommandSequence(value ?? '', session);
  if (target.startsWith('@edit')) return translateEdit(value ?? '', session);
  if (target.startsWith('@tip')) return [`echo ${quoteString(value ?? refuseTranslation('form'))}`];
  return [value && Number(value) > 0 ? `zoom ${Math.round(Number(value) * 100)}` : refuseTranslation('form')];
}

/** The count of `wait` is its time in milliseconds. */
function translateWait(count: string | undefined, options: Options): string[] {
  const time = take(options, 'for') ?? count ?? '1';
  refuseRemaining(options);
  if (time === 'ready') return ['wait'];
  return [/^\d+$/.test(time) ? `sleep ${time}m` : refuseOption('for', time)];
}

/** Translates one of Vimium C's commands with its options. */
export function translateVimiumCAction(name: string, options: Options, session: ImportSession): string[] {
  const count = take(options, '$count', 'count');
  if (count && !/^[1-9]\d*$/.test(count)) refuseOption('count', count);
  if (name === 'wait') return translateWait(count, options);
  const minor = [...options.keys()].filter((key) => MINOR_OPTIONS.has(key));
  take(options, ...minor);
  const lines = translateWithOptions(name, options, session);
  if (minor.length > 0) session.addNote('commandOptions', { options: minor.join(', ') });
  return withFixedCount(count, lines, session);
}

/** Translates the simplest form of what `run` and `runKey` take: names of commands, with `+` between them. */
export function translateCommandSequence(sequence: string, session: ImportSession): string[] {
  return sequence.split('+').flatMap((item) => {
    const [, count, name = ''] = /^(\d*)([\w.]+)$/.exec(item) ?? [];
    if (name === 'runKey' || findPeerRules(session.peer, 'actions', name).length === 0) refuseTranslation('keyProgram');
    return translateVimiumCAction(name, new Map(count ? [['count', count]] : []), session);
  });
}
