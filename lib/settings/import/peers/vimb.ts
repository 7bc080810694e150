import { quoteWord } from '@/lib/core/ex/reader';
import { translateEditorCommand } from '../editor';
import { translateDefaultSearch } from '../engines';
import { translateHintKeys } from '../hint-keys';
import { translateVimMap } from '../mapping';
import type { PeerCommandHandler, PeerProgram } from '../peer';
import { joinCommands, regexToSitePattern, translateNestedLine, translateOption } from '../rules';
import { refuseTranslation } from '../session';
import { readPeerStatements } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/vimb.txt?raw';

/** Matches the commands whose argument is the rest of the line, including any `|`. */
const TAKES_REST_OF_LINE = /^[\s:]*(au|[cin](m|no|n\b)|nn|e|no|o|t(a(b(o(p(en?)?)?)?)?)?\b|sh(?!o))/;

function splitCommands(line: string): string[] {
  const parts = line.split(/(?<!\\)\|/);
  const literal = parts.findIndex((part) => TAKES_REST_OF_LINE.test(part));
  const own = parts.slice(0, literal < 0 ? undefined : literal).map((part) => part.replaceAll('\\|', '|'));
  return [...own, ...(literal < 0 ? [] : [parts.slice(literal).join('|')])].filter((part) => part.trim());
}

const translateSet: PeerCommandHandler = (rest, session) => {
  const [, name = '', operator = '', value = ''] =
    /^ ([\w-]*\w)\s*([-+^]?=|[!?]?$)\s*(.*)$/s.exec(rest) ?? refuseTranslation('form');
  const plain = value.replace(/^(on|true)$/i, 'true').replace(/^(off|false)$/i, 'false');
  return translateOption(name, (operator || '?') + plain, session);
};

/** vimb writes `name=value` where we write `name~value`, and quotes an item that has a comma. */
const translateHeader: PeerCommandHandler = (rest, _, ourCommand) => {
  const [, operator = '', list = ''] = /^([-+^]?=)(.*)$/s.exec(rest) ?? refuseTranslation('form');
  const items = (list.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) =>
    item.trim().replaceAll('"', '').replace('=', '~').replaceAll(',', '\\,'),
  );
  return [ourCommand + operator + (items.length > 0 ? quoteWord(items.join(',')) : '')];
};

const EVENTS = new Map([
  ['LoadStarting', 'PageLoadPre'],
  ['LoadStarted', 'PageLoadPre'],
  ['LoadProvisional', 'PageLoadPre'],
  ['LoadCommitted', 'DOMLoad'],
  ['LoadCommited', 'DOMLoad'],
  ['LoadFinished', 'PageLoad'],
  ['DownloadFinished', 'DownloadPost'],
]);

/** Converts vimb's URL patterns to a regular expression. They are comma-separated globs, with `{a,b}` for a choice. */
function globsToRegex(patterns: string): string {
  const special: Record<string, string> = { '*': '.*', '?': '[^/]', '{': '(', '}': ')', ',': '|' };
  if (patterns === '*') return '*';
  return `^(${patterns.replace(/\\.|[\^$.*+?()[\]{}|,]/g, (sign) => special[sign] ?? (sign.length > 1 ? sign : `\\${sign}`))})$`;
}

const translateAutocmd: PeerCommandHandler = (rest, session) => {
  const [, names = '', patterns = '', line = ''] =
    /^ (?:(?!Load|Download)\S+\s+)?(\S+)\s+(\S+)\s+(.+)$/.exec(rest) ?? refuseTranslation('form');
  const events = new Set(names.split(',').map((name) => EVENTS.get(name) ?? refuseTranslation('event', { name })));
  if (events.has('DOMLoad')) session.addNote('later');
  return [
    `autocmd ${[...events].join(',')} ${regexToSitePattern(globsToRegex(patterns))} ${joinCommands(translateNestedLine(line, session), session)}`,
  ];
};

export const vimb: PeerProgram = {
  id: 'vimb',
  title: 'vimb',
  preset: 'vimb',
  table: parseTranslationTable(text),
  fileName: /vimb/i,
  distinctiveLine:
    /^(shortcut-|handler-add|set [a-z]+(-[a-z]+)+\s*=|set (scripts|images|plugins|webgl)=|au\w* .*Load(Comm|Start|Fini))/,
  read: (file) => readPeerStatements(file, { comment: /^["#]/, split: splitCommands }),
  split: splitCommands,
  getsReservedKeys: true,
  keepsFinalSpace: true,
  variables: {
    // Older versions replace this by the address.
    '%': 'URL',
    $VIMB_URI: 'URL',
    '${VIMB_URI}': 'URL',
    $VIMB_TITLE: 'TITLE',
    '${VIMB_TITLE}': 'TITLE',
    $VIMB_SELECTION: 'SELECTION',
    '${VIMB_SELECTION}': 'SELECTION',
  },
  anyVariable: /\$\{?VIMB_\w+\}?/,
  handlers: {
    hintKeys: translateHintKeys,
    set: translateSet,
    autocmd: translateAutocmd,
    header: translateHeader,
    editor: translateEditorCommand,
    defaultSearch: translateDefaultSearch,
    map: (rest, session, ourCommand) => translateVimMap(rest, ourCommand, 'n', false, session),
  },
};
