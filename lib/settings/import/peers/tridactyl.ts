import { quoteWord } from '@/lib/core/ex/reader';
import { translateEditorCommand } from '../editor';
import { translateDefaultSearch } from '../engines';
import { keysForText, translateKeyNotation } from '../keys';
import { type MappingTrigger, mapToLines, translateUnmap } from '../mapping';
import type { PeerCommandHandler, PeerProgram } from '../peer';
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

const MODES = new Map(
  Object.entries({ normal: 'n', insert: 'i', input: 'i', ignore: 'g', ex: 'c', hint: 'h', visual: 'v' }),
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
/** Our hint action for each flag of Tridactyl's `hint` command. */
const HINT_ACTIONS = new Map(
  Object.entries({
    t: 'tab',
    b: 'background',
    w: 'window',
    wp: 'private',
    y: 'yank',
    p: 'yanktext',
    '#': 'yankanchor',
    i: 'image',
    I: 'tabimage',
    k: 'hide',
    K: 'hide',
    s: 'download',
    S: 'saveimage',
    h: 'select',
    ';': 'focus',
    z: 'scroll',
    '': 'click',
  }),
);

function readBinding(rest: string, session: ImportSession): [MappingTrigger, string | undefined] {
  const [, mode = 'normal', keys = '', line] =
    /^ (?:--mode=(\w+)\s+)?(\S+)(?:\s+(.+))?$/s.exec(rest) ?? refuseTranslation('form');
  // In Tridactyl, `D`, `U` and `?` in this position are not modifiers: they refer to the key going down or up.
  if (/<[ACMS]*[DU?][ACMS]*-/.test(keys)) refuseTranslation('key', { key: keys });
  return [{ modes: MODES.get(mode) ?? refuseTranslation('mode'), lhs: translateKeyNotation(keys, session) }, line];
}

function translateBind(rest: string, session: ImportSession, ourCommand: string, site?: string): string[] {
  const [trigger, line] = readBinding(rest, session);
  if (ourCommand.endsWith('unmap')) return translateUnmap({ ...trigger, site }, true, session);
  return [
    mapToLines({ ...trigger, site }, translateNestedLine(line ?? refuseTranslation('needless'), session), session),
  ];
}

const translateBindurl: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, pattern = '', others = ''] = /^ (\S+)(\s.*)$/s.exec(rest) ?? refuseTranslation('form');
  return translateBind(` ${others.trim()}`, session, ourCommand, regexToSitePattern(pattern));
};

const translateSet: PeerCommandHandler = (rest, session) => {
  const [, name = '', value = ''] =
    /^ (\S+)\s*(.*)$/s.exec(rest.replace(/^ (searchurls|followpagepatterns) +/, ' $1.')) ?? refuseTranslation('form');
  const keyword = /^searchurls\.(.+)$/.exec(name)?.[1];
  if (!keyword)
    return translateOption(/^followpage/.test(name) ? name : name.replace(/\..*/, ''), `=${value}`, session);
  if (/^(""|null)?$/.test(value)) refuseTranslation('needless');
  return [
    `searchengine ${quoteWord(keyword)} ${quoteSearchUrl(value.replace(/%s([1-9])/g, (_, digit: string) => `$${Number(digit) - 1}`))}`,
  ];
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
  const event = EVENTS.get(name) ?? refuseTranslation('unbuilt');
  if (name === 'DocStart') session.addNote('later');
  return [
    `autocmd ${event} ${regexToSitePattern(pattern)} ${joinCommands(translateNestedLine(line, session), session)}`,
  ];
};

/** A Tridactyl alias passes its arguments on, so an alias for a command that opens an address gets `<args>`. */
const translateAlias: PeerCommandHandler = (rest, session) => {
  const [, name = '', line = ''] = /^ (\S+)\s+(.+)$/s.exec(rest) ?? refuseTranslation('form');
  const ex = joinCommands(translateNestedLine(line, session), session);
  const opensAddress = /^(open|tabopen!?|winopen)\b/.test(ex);
  return [`command! ${opensAddress ? '-nargs=* ' : ''}${quoteWord(name)} ${ex}${opensAddress ? ' <args>' : ''}`];
};

const translateHint: PeerCommandHandler = (rest) => {
  const letters = /^( -[a-zA-Z#;]+)*$/.test(rest) ? rest.replace(/[ -]/g, '') : refuseTranslation('form');
  // `-J` is ignored. In Tridactyl it makes hints faster by leaving out elements that only scripts make clickable.
  const action = HINT_ACTIONS.get(letters.replace(/[qJ]/g, '')) ?? refuseTranslation('form');
  return [`hint${letters.includes('q') ? '!' : ''}${action === 'click' ? '' : ` ${action}`}`];
};

/** Returns the `:scroll` command for a distance in pixels, rounded to a whole number of our scroll steps. */
function scrollByPixels(pixels: number, [back, forward]: string[], session: ImportSession): string[] {
  const steps = Math.max(1, Math.round(Math.abs(pixels) / 60));
  if (steps * 60 !== Math.abs(pixels)) session.addNote('steps');
  return Number.isFinite(pixels)
    ? [`${steps > 1 ? steps : ''}scroll ${pixels < 0 ? back : forward}`]
    : refuseTranslation('form');
}

const LINE_PIXELS = 18;

const handlers: Record<string, PeerCommandHandler> = {
  bind: translateBind,
  bindurl: translateBindurl,
  set: translateSet,
  seturl: translateSeturl,
  autocmd: translateAutocmd,
  command: translateAlias,
  hint: translateHint,
  editor: translateEditorCommand,
  defaultSearch: translateDefaultSearch,
  scrollline: (rest, session) => scrollByPixels(Number(rest || 1) * LINE_PIXELS, ['up', 'down'], session),
  scrollpx(rest, session) {
    const [x = 0, y = 0] = rest.trim().split(/\s+/).map(Number);
    return [
      ...(x === 0 ? [] : scrollByPixels(x, ['left', 'right'], session)),
      ...(y === 0 ? [] : scrollByPixels(y, ['up', 'down'], session)),
    ];
  },
  composite: (rest, session) =>
    rest.includes('|')
      ? refuseTranslation('pipe')
      : rest
          .split(';')
          .filter((line) => line.trim())
          .flatMap((line) => translateNestedLine(line, session)),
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
  read: (file) =>
    readPeerStatements(file, {
      ...TRAILING_BACKSLASH,
      comment: /^["#]/,
      split: (line) => [line.replace(/^(unbind .*?\S|set .*?\S)\s+" .*$/, '$1')],
    }),
  handlers,
};
