import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { quoteWord } from '@/lib/core/ex/reader';
import { translateAlias } from '../aliases';
import { translateEditorCommand } from '../editor';
import { translateDefaultSearch } from '../engines';
import { keysForText, translateKeyNotation } from '../keys';
import { type MappingTrigger, mapToLines, translateUnmap } from '../mapping';
import type { PeerCommandHandler, PeerProgram } from '../peer';
import { quickmarkHandler } from '../quickmarks';
import {
  joinCommands,
  quoteSearchUrl,
  regexToSitePattern,
  translateNestedLine,
  translateOption,
  translatePartialCommand,
} from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements, TRAILING_BACKSLASH } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/tridactyl.txt?raw';
import { translateComposite } from './tridactyl-composite';
import { translateHint } from './tridactyl-hint';
import { scrollHandlers, scrollStepSetBy } from './tridactyl-scroll';

const MODES = new Map(
  Object.entries({
    normal: 'n',
    insert: 'i',
    input: 'i',
    ignore: 'g',
    ex: 'c',
    hint: 'h',
    visual: 'v',
    browser: 'nvig',
  }),
);
const EVENTS = new Map(
  Object.entries({
    TriStart: 'Enter',
    DocStart: 'DOMLoad',
    DocLoad: 'PageLoad',
    TabEnter: 'TabEnter',
    TabLeft: 'TabLeave',
    UriChange: 'LocationChange',
    FullscreenChange: 'Fullscreen',
  }),
);
function readBinding(rest: string, session: ImportSession): [MappingTrigger, string | undefined] {
  const [, mode = 'normal', keys = '', line] =
    /^ (?:--mode[= ](\w+)\s+)?(?!--\w)(\S+)(?:\s+(.+))?$/s.exec(rest) ?? refuseTranslation('form');
  // In Tridactyl, `D`, `U` and `?` in this position are not modifiers: they refer to the key going down or up.
  if (/<[ACMS]*[DU?][ACMS]*-/.test(keys)) refuseTranslation('key', { key: keys });
  if (mode === 'browser') session.addNote('browserMode');
  if (mode === 'input') session.addNote('sharedMode');
  return [{ modes: MODES.get(mode) ?? refuseTranslation('mode'), lhs: translateKeyNotation(keys, session) }, line];
}

function translateBind(rest: string, session: ImportSession, ourCommand: string, site?: string): string[] {
  const [trigger, line] = readBinding(rest, session);
  if (ourCommand.endsWith('unmap')) return translateUnmap({ ...trigger, site }, true, session);
  const lines = translateNestedLine(line ?? refuseTranslation('needless'), session);
  // With a count, this command goes to the tab with that number.
  if (line === 'tabnext_gt') lines.splice(0, 1, 'tabnext <count>');
  const isMainScrollKey = !site && trigger.modes === 'n' && trigger.lhs === 'j';
  return [...(isMainScrollKey ? scrollStepSetBy(line ?? '') : []), mapToLines({ ...trigger, site }, lines, session)];
}

const translateBindurl: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, pattern = '', others = ''] = /^ (\S+)(\s.*)$/s.exec(rest) ?? refuseTranslation('form');
  return translateBind(` ${others.trim()}`, session, ourCommand, regexToSitePattern(pattern));
};

/** The value is one regular expression. Only newer versions take a list of them, in JSON. */
const patternsToList = (value: string): string =>
  /^\[\s*"/.test(value) ? refuseTranslation('form') : value.replaceAll(',', '\\,');

const translateSet: PeerCommandHandler = (rest, session) => {
  const [, name = '', value = ''] =
    /^ (\S+)\s*(.*)$/s.exec(rest.replace(/^ (searchurls|followpagepatterns) +/, ' $1.')) ?? refuseTranslation('form');
  const keyword = /^searchurls\.(.+)$/.exec(name)?.[1];
  if (/^followpage/.test(name)) return translateOption(name, `=${patternsToList(value)}`, session);
  if (!keyword) return translateOption(name.replace(/\..*/, ''), `=${value}`, session);
  if (!value) refuseTranslation('needless');
  if (/^(""|null)$/.test(value)) return [`silent! delsearchengine ${quoteWord(keyword)}`];
  // Our highest parameter takes all the words that are left, as `%s[2:]` does.
  const url = value.replace(
    /%s(?:([1-9])|\[([1-9]):\])/g,
    (_, one?: string, from?: string) => `$${Number(one ?? from) - 1}`,
  );
  return url.includes('%s[')
    ? refuseTranslation('form')
    : [`searchengine ${quoteWord(keyword)} ${quoteSearchUrl(url)}`];
};

const translateSeturl: PeerCommandHandler = (rest, session) => {
  const [, pattern = '', setting = ''] = /^ (\S+)\s+(.+)$/s.exec(rest) ?? refuseTranslation('form');
  return translateSet(` ${setting}`, session, '').map((line) => `site ${regexToSitePattern(pattern)} ${line}`);
};

const translateAutocmd: PeerCommandHandler = (rest, session) => {
  const [, name = '', pattern = '', line = ''] = /^ (\S+)\s+(\S+)\s+(.+)$/s.exec(rest) ?? refuseTranslation('form');
  if (/^mode\s+ignore$/.test(line)) {
    session.addNote('off');
    return [`site ${regexToSitePattern(pattern)} set noenabled`];
  }
  const event = EVENTS.get(name) ?? refuseTranslation('event', { name });
  if (name === 'DocStart') session.addNote('later');
  return [
    `autocmd ${event} ${regexToSitePattern(pattern)} ${joinCommands(translateNestedLine(line, session), session)}`,
  ];
};

/** Translates the forms that replace a text (`-t`) or a regular expression (`-r`) in the address. */
const translateUrlmodify: PeerCommandHandler = (rest) => {
  const [, form, old = '', replacement = '', flags = ''] =
    /^ -([tr]) ([^\s"']+) ([^\s"']+)(?: ([gi]+))?$/.exec(rest) ?? refuseTranslation('substitute');
  const delimiter = [...'/#,;@'].find((sign) => !rest.includes(sign));
  // Of JavaScript's `$` patterns, :substitute has only the numbered groups.
  const hasOtherPattern = (form === 'r' ? /\\|\$(?![1-9](?!\d))/ : /[\\$]/).test(replacement);
  if (!delimiter || hasOtherPattern || (form === 't' && flags)) refuseTranslation('substitute');
  return [['substitute ', form === 'r' ? old : escapeRegExp(old), replacement, flags].join(delimiter)];
};

const translateCommandAlias: PeerCommandHandler = (rest, session) => {
  const [, name = '', line = ''] = /^ (\S+)\s+(.+)$/s.exec(rest) ?? refuseTranslation('form');
  return translateAlias(name, line, session);
};

const handlers: Record<string, PeerCommandHandler> = {
  bind: translateBind,
  bindurl: translateBindurl,
  set: translateSet,
  seturl: translateSeturl,
  autocmd: translateAutocmd,
  command: translateCommandAlias,
  hint: translateHint,
  quickmark: quickmarkHandler(/\s/),
  urlmodify: translateUrlmodify,
  editor: translateEditorCommand,
  defaultSearch: translateDefaultSearch,
  ...scrollHandlers,
  composite: translateComposite,
  keymap(rest) {
    const [, from = '', to = ''] = /^ (\S) +(\S)$/u.exec(rest) ?? refuseTranslation('form');
    return [`set langmap+=${quoteWord((from + to).replace(/[,;\\]/g, '\\$&'))}`];
  },
  withAddress: (rest, session) => [
    `normal! :${keysForText(translatePartialCommand(`${rest.trim()} `, session))}<C-r>%`,
  ],
  fill: (rest, session) => [`normal! :${keysForText(translatePartialCommand(`${rest.trim()} `, session))}`],
  fillexact: (rest, session) => [`normal! :${keysForText(translatePartialCommand(rest.trim(), session))}`],
  zoom(rest) {
    const [, level = '0', relative] = /^(?: (-?[\d.]+))?( true)?$/.exec(rest) ?? refuseTranslation('form');
    const percent = Math.round(Number(level) * (Math.abs(Number(level)) > 3 ? 1 : 100));
    return [`zoom ${relative && percent > 0 ? '+' : ''}${percent || 'reset'}`];
  },
  js(rest, session) {
    if (/\b(tri|browser|JS_ARGS?)\b|^ -/.test(rest)) refuseTranslation('peerjs');
    session.runsCode = true;
    return [`javascript${rest}`];
  },
};

export const tridactyl: PeerProgram = {
  id: 'tridactyl',
  title: 'Tridactyl',
  preset: 'vimium',
  table: parseTranslationTable(text),
  fileName: /tridactyl/i,
  distinctiveLine:
    /^((un)?bind(url)? |set searchurls|seturl |quickmark |sanitise |colou?rs |blacklistadd |guiset|autocmd Doc)/,
  uppercaseImpliesShift: true,
  neverWaits: true,
  usesBrowserKeywords: true,
  read: (file) =>
    readPeerStatements(file, {
      ...TRAILING_BACKSLASH,
      comment: /^["#]/,
      split: (line) => [line.replace(/^(unbind .*?\S|set .*?\S)\s+" .*$/, '$1')],
    }),
  handlers,
};
