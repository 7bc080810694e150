import { quoteWord } from '@/lib/core/ex/reader';
import { editor } from '../editor';
import { defaultSearch } from '../engines';
import { plainKeys, typing } from '../keys';
import { mapToLines, type Spot, unmap } from '../mapping';
import type { Handler, Peer } from '../peer';
import { chain, searchUrl, sitePatternOf, translateInner, translateOption, translateStart } from '../rules';
import { refuse, type Session } from '../session';
import { readSources, TRAILING_BACKSLASH } from '../sources';
import { parseTable } from '../table';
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
/** The flags of `hint` that choose what it does. */
const HINTS = new Map(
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

function readBinding(rest: string, session: Session): [Spot, string | undefined] {
  const [, mode = 'normal', keys = '', line] = /^ (?:--mode=(\w+)\s+)?(\S+)(?:\s+(.+))?$/s.exec(rest) ?? refuse('form');
  // Here these are a key's going down or up, and no modifiers.
  if (/<[ACMS]*[DU?][ACMS]*-/.test(keys)) refuse('key', { key: keys });
  return [{ modes: MODES.get(mode) ?? refuse('mode'), lhs: plainKeys(keys, session) }, line];
}

function bind(rest: string, session: Session, ours: string, site?: string): string[] {
  const [spot, line] = readBinding(rest, session);
  if (ours.endsWith('unmap')) return unmap({ ...spot, site }, true, session);
  return [mapToLines({ ...spot, site }, translateInner(line ?? refuse('needless'), session), session)];
}

const bindurl: Handler = (rest, session, ours) => {
  const [, pattern = '', others = ''] = /^ (\S+)(\s.*)$/s.exec(rest) ?? refuse('form');
  return bind(` ${others.trim()}`, session, ours, sitePatternOf(pattern));
};

const set: Handler = (rest, session) => {
  const [, name = '', value = ''] =
    /^ (\S+)\s*(.*)$/s.exec(rest.replace(/^ (searchurls|followpagepatterns) +/, ' $1.')) ?? refuse('form');
  const keyword = /^searchurls\.(.+)$/.exec(name)?.[1];
  if (!keyword)
    return translateOption(/^followpage/.test(name) ? name : name.replace(/\..*/, ''), `=${value}`, session);
  if (/^(""|null)?$/.test(value)) refuse('needless');
  return [
    `searchengine ${quoteWord(keyword)} ${searchUrl(value.replace(/%s([1-9])/g, (_, digit: string) => `$${Number(digit) - 1}`))}`,
  ];
};

const seturl: Handler = (rest, session) => {
  const [, pattern = '', setting = ''] = /^ (\S+)\s+(.+)$/s.exec(rest) ?? refuse('form');
  return set(` ${setting}`, session, '').map((line) => `site ${sitePatternOf(pattern)} ${line}`);
};

const autocmd: Handler = (rest, session) => {
  const [, name = '', pattern = '', line = ''] = /^ (\S+)\s+(\S+)\s+(.+)$/s.exec(rest) ?? refuse('form');
  if (/^mode\s+ignore$/.test(line)) return (session.note('off'), [`site ${sitePatternOf(pattern)} set noenabled`]);
  const event = EVENTS.get(name) ?? refuse('unbuilt');
  if (name === 'DocStart') session.note('later');
  return [`autocmd ${event} ${sitePatternOf(pattern)} ${chain(translateInner(line, session), session)}`];
};

/** An alias passes on its arguments. */
const command: Handler = (rest, session) => {
  const [, name = '', line = ''] = /^ (\S+)\s+(.+)$/s.exec(rest) ?? refuse('form');
  const ex = chain(translateInner(line, session), session);
  const open = /^(open|tabopen!?|winopen)\b/.test(ex);
  return [`command! ${open ? '-nargs=* ' : ''}${quoteWord(name)} ${ex}${open ? ' <args>' : ''}`];
};

const hint: Handler = (rest) => {
  const letters = /^( -[a-zA-Z#;]+)*$/.test(rest) ? rest.replace(/[ -]/g, '') : refuse('form');
  // -J leaves out elements that only scripts make clickable, which is a matter of speed there.
  const action = HINTS.get(letters.replace(/[qJ]/g, '')) ?? refuse('form');
  return [`hint${letters.includes('q') ? '!' : ''}${action === 'click' ? '' : ` ${action}`}`];
};

/** Scrolls by the nearest whole number of our steps. */
function scrolling(pixels: number, [back, on]: string[], session: Session): string[] {
  const steps = Math.max(1, Math.round(Math.abs(pixels) / 60));
  if (steps * 60 !== Math.abs(pixels)) session.note('steps');
  return Number.isFinite(pixels) ? [`${steps > 1 ? steps : ''}scroll ${pixels < 0 ? back : on}`] : refuse('form');
}

const LINE_PIXELS = 18;

const handlers: Record<string, Handler> = {
  bind,
  bindurl,
  set,
  seturl,
  autocmd,
  command,
  hint,
  editor,
  defaultSearch,
  scrollline: (rest, session) => scrolling(Number(rest || 1) * LINE_PIXELS, ['up', 'down'], session),
  scrollpx(rest, session) {
    const [x = 0, y = 0] = rest.trim().split(/\s+/).map(Number);
    return [
      ...(x === 0 ? [] : scrolling(x, ['left', 'right'], session)),
      ...(y === 0 ? [] : scrolling(y, ['up', 'down'], session)),
    ];
  },
  composite: (rest, session) =>
    rest.includes('|')
      ? refuse('pipe')
      : rest
          .split(';')
          .filter((line) => line.trim())
          .flatMap((line) => translateInner(line, session)),
  fill: (rest, session) => [`normal! :${typing(translateStart(`${rest.trim()} `, session))}`],
  fillexact: (rest, session) => [`normal! :${typing(translateStart(rest.trim(), session))}`],
  zoom(rest) {
    const [, level = '0', relative] = /^(?: (-?[\d.]+))?( true)?$/.exec(rest) ?? refuse('form');
    const percent = Math.round(Number(level) * (Math.abs(Number(level)) > 3 ? 1 : 100));
    return [`zoom ${relative && percent > 0 ? '+' : ''}${percent || 'reset'}`];
  },
  js: (rest, session) =>
    /\b(tri|browser|JS_ARGS?)\b|^ -/.test(rest) ? refuse('peerjs') : ((session.code = true), [`javascript${rest}`]),
};

export const tridactyl: Peer = {
  id: 'tridactyl',
  title: 'Tridactyl',
  preset: 'vimium',
  table: parseTable(text),
  fileName: /tridactyl/i,
  telltale:
    /^((un)?bind(url)? |set searchurls|seturl |quickmark |sanitise |colou?rs |blacklistadd |guiset|autocmd Doc)/,
  casedKeys: true,
  read: (file) =>
    readSources(file, {
      ...TRAILING_BACKSLASH,
      comment: /^["#]/,
      split: (line) => [line.replace(/^(unbind .*?\S|set .*?\S)\s+" .*$/, '$1')],
    }),
  handlers,
};
