import { GLOBAL, siteScope } from '@/lib/core/config/config';
import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { printKeys } from '@/lib/core/keys/notation';
import { advanceByAny, advanceByKey, hasLongerMapping } from '@/lib/core/keys/trie';
import { ANY, type Key, type MapMode } from '@/lib/core/keys/types';
import { groupBy } from '@/lib/core/text/group';
import { keysIn } from '@/lib/language/commands/key-args';
import { keysForLines, splitKeyTokens, translateKeyNotation } from './keys';
import { presetMappings } from './mapping-index';
import { isReservedKey, standInFor } from './reserved';
import { type RightSide, translateKeys } from './right-side';
import { type ImportSession, refuseTranslation } from './session';

/** Where a mapping applies: its modes, its left side in our notation, and optionally a site pattern. */
export interface MappingTrigger {
  /** Letters of our modes. */
  modes: string;
  lhs: string;
  site?: string;
}

const parseLeftSide = (lhs: string, { config }: ImportSession): Key[] =>
  keysIn(config, lhs).filter((step) => typeof step === 'string');

function buildMapCommand({ modes, site }: Omit<MappingTrigger, 'lhs'>, verb: string): string {
  const name = modes === 'nv' ? verb : modes.length === 1 ? modes + verb : `${verb} -modes=${[...modes].join(',')}`;
  return site && site !== '*' ? `site ${site} ${name}` : name;
}

/** Returns the left side with the keys that browsers keep moved to Alt, if the peer had them and Alt is free. */
function moveReservedKeys({ modes, lhs }: MappingTrigger, session: ImportSession): string {
  const keys = parseLeftSide(lhs, session);
  if (!session.peer.getsReservedKeys || !keys.some(isReservedKey)) return lhs;
  const moved = printKeys(keys.map(standInFor));
  const isTaken = [...modes].some((mode) => session.definitions.leftSides.has(mode + moved));
  return isTaken ? lhs : moved;
}

/** Returns the left side to map, and notes any key in it that browsers keep. */
function placeLeftSide(trigger: MappingTrigger, session: ImportSession): string {
  const written = parseLeftSide(trigger.lhs, session);
  for (const mode of trigger.modes) session.definitions.leftSides.add(mode + printKeys(written));
  const lhs = moveReservedKeys(trigger, session);
  for (const key of written.filter(isReservedKey)) {
    const isMoved = lhs !== trigger.lhs && standInFor(key) !== key;
    session.addNote(isMoved ? 'movedKey' : 'reservedKey', { key, standIn: standInFor(key) });
  }
  return lhs;
}

function needsNowait({ modes, site }: MappingTrigger, keys: Key[], session: ImportSession): boolean {
  const { peer, config, fileMappings } = session;
  const mode = modes[0] ?? '';
  const builtin = presetMappings(config).after(mode, keys) ?? [];
  const own = fileMappings.after(mode, keys, site) ?? [];
  if (peer.neverWaits || peer.id === 'vimium')
    return hasLongerMapping(peer.neverWaits ? [...own, ...builtin] : builtin);
  if (own.some(({ next = {} }) => Object.keys(next).some((key) => key !== ANY && advanceByKey(own, key)))) return false;
  // In the peers, `m` and `;` are single commands that read a key, so a mapping of them has nothing to wait for.
  if (advanceByAny(builtin) ?? (peer.preset === 'vimb' && advanceByAny(own))) return true;
  return hasLongerMapping(builtin) && (/^vim(ium|b)$/.test(peer.preset) || printKeys(keys) === ';');
}

function formatMapping(
  trigger: MappingTrigger,
  rhs: string,
  remap: boolean,
  flags: string[],
  session: ImportSession,
): string {
  const lhs = placeLeftSide(trigger, session);
  const nowait = needsNowait(trigger, parseLeftSide(lhs, session), session) ? ['-nowait'] : [];
  const endOfFlags = [lhs, rhs].some((side) => /^-[a-z-]/i.test(side)) ? ['--'] : [];
  const command = buildMapCommand(trigger, remap ? 'map' : 'noremap');
  return [command, ...flags, ...nowait, ...endOfFlags, lhs, rhs.replace(/ $/, '<Space>')].join(' ');
}

/** What does each action of `:iedit` in the command line. */
const COMMAND_LINE_EDITS = new Map(
  Object.entries({
    'backward-char': 'normal! <Left>',
    'forward-char': 'normal! <Right>',
    'backward-word': 'normal! <C-Left>',
    'forward-word': 'normal! <C-Right>',
    'beginning-of-line': 'normal! <Home>',
    'end-of-line': 'normal! <End>',
    'backward-delete-char': 'normal! <BS>',
    'delete-char': 'normal! <Del>',
    'kill-word': 'normal! <C-Del>',
    'backward-kill-word': 'cedit delete-word',
    'backward-kill-line': 'cedit delete-to-start',
    'kill-line': 'cedit delete-to-end',
  }),
);

/** `:iedit` acts on the page's field, also while the command line is open. */
function editInCommandLine(line: string): string {
  const action = /^iedit (.*)/.exec(line)?.[1];
  return action ? (COMMAND_LINE_EDITS.get(action) ?? refuseTranslation('form')) : line;
}

/**
 * Returns the Ex line that maps keys to commands. If a command takes a key, as `:mark` does, `<Any>` is added to the
 * left side.
 */
export function mapToLines(
  trigger: MappingTrigger,
  lines: string[],
  session: ImportSession,
  flags: string[] = [],
): string {
  for (const line of lines) session.validateCommand(line);
  const rhs = keysForLines(trigger.modes === 'c' ? lines.map(editInCommandLine) : lines);
  return formatMapping({ ...trigger, lhs: trigger.lhs + (rhs.includes(ANY) ? ANY : '') }, rhs, false, flags, session);
}

function formatKeyMapping(
  trigger: MappingTrigger,
  { keys, builtin, wantsKey }: RightSide,
  remap: boolean,
  flags: string[],
  session: ImportSession,
): string {
  const lhs = trigger.lhs + (wantsKey ? ANY : '');
  // Vieb's actions on marks and macros take the last key that was pressed.
  const last = lhs.includes(ANY) ? ANY : (parseLeftSide(lhs, session).at(-1) ?? '');
  if (keys.includes(ANY) && last !== ANY && !/^\w$/.test(last)) refuseTranslation('form');
  return formatMapping({ ...trigger, lhs }, keys.replaceAll(ANY, last) || '<Nop>', remap && !builtin, flags, session);
}

/** Returns the Ex line that maps keys to `rhs`, which is in the peer's key notation and is read in the first mode. */
export function mapToKeys(
  trigger: MappingTrigger,
  rhs: string,
  remap: boolean,
  session: ImportSession,
  flags: string[] = [],
): string {
  const rightSide = translateKeys(rhs, session, { mode: trigger.modes[0], remap, site: trigger.site });
  return formatKeyMapping(trigger, rightSide, remap, flags, session);
}

/** Like `mapToKeys`, with one line for each set of modes in which the right side means the same. */
export function mapToKeysByMode(
  trigger: MappingTrigger,
  rhs: string,
  remap: boolean,
  session: ImportSession,
  flags: string[] = [],
): string[] {
  // `:map` covers visual mode too, but a right side of several keys is written for normal mode.
  const isForNormalMode = trigger.modes.includes('n') && splitKeyTokens(rhs).length > 1;
  const readings = [...trigger.modes].map((mode) => ({
    mode,
    ...translateKeys(rhs, session, { mode: mode === 'v' && isForNormalMode ? 'n' : mode, remap, site: trigger.site }),
  }));
  return [...groupBy(readings, ({ keys }) => keys).values()].map((group) => {
    const rightSide = { ...group[0]!, builtin: group.every(({ builtin }) => builtin) };
    const modes = group.map(({ mode }) => mode).join('');
    return formatKeyMapping({ ...trigger, modes }, rightSide, remap, flags, session);
  });
}

/** Returns the Ex lines that remove the user's mapping and, if `builtin` is set, the preset's mapping too. */
export function translateUnmap(trigger: MappingTrigger, builtin: boolean, session: ImportSession): string[] {
  const { config } = session;
  const scope = trigger.site && trigger.site !== '*' ? siteScope(trigger.site) : GLOBAL;
  const keys = moveReservedKeys(trigger, session);
  const lines = [keys, keys + ANY].flatMap((lhs) => {
    const modesWith = (test: (key: string) => unknown): string =>
      ([...trigger.modes] as MapMode[]).filter((mode) => test(mappingKey(mode, parseLeftSide(lhs, session)))).join('');
    const isMappedInLowerLayer = (key: string): unknown =>
      config.get(mappings, key, scope) !== null &&
      ((scope === GLOBAL ? undefined : config.get(mappings, key)) ??
        (config.get(mappings, key) !== null && config.preset?.get(mappings, key)));
    return [modesWith((key) => config.get(mappings, key, scope)), builtin ? modesWith(isMappedInLowerLayer) : '']
      .filter(Boolean)
      .map((modes) => `${buildMapCommand({ ...trigger, modes }, 'unmap')} ${/^-[a-z-]/i.test(lhs) ? '-- ' : ''}${lhs}`);
  });
  if (lines.length > 0) return lines;
  if (!builtin) refuseTranslation('notMapped');
  session.addNote('alreadyFree');
  return [];
}

/** Returns the Ex lines that leave keys to the page and the browser. */
export function passToPage(trigger: MappingTrigger, session: ImportSession): string[] {
  const hasReservedKey = parseLeftSide(trigger.lhs, session).some(isReservedKey);
  if (!hasReservedKey) return translateUnmap(trigger, true, session);
  session.addNote('alreadyFree');
  return [];
}

/**
 * Translates `:mapclear`. If `builtin` is set, the preset's mappings are removed too, except `:`, which opens the
 * command line.
 */
export function translateMapclear(modes: string, builtin: boolean, session: ImportSession): string[] {
  const command = buildMapCommand({ modes }, 'mapclear');
  if (!builtin) return [command];
  if (modes.includes('n')) session.addNote('colonStays');
  return [command.replace('mapclear', '$&!'), ...(modes.includes('n') ? ['nmapclear :'] : [])];
}

/**
 * Translates `:map` and its relatives for peers in which they take only keys and no flags. `ourCommand` is a name such
 * as `nnoremap`. `defaultModes` applies if that name has no mode letter.
 */
export function translateVimMap(
  rest: string,
  ourCommand: string,
  defaultModes: string,
  builtin: boolean,
  session: ImportSession,
): string[] {
  const [, mode, verb] = /^(.)??(map|noremap|unmap|mapclear)$/.exec(ourCommand) ?? [];
  const modes = mode ?? defaultModes;
  if (verb === 'mapclear') return translateMapclear(modes, rest.startsWith('!'), session);
  const [, left = '', rhs] = /^ ((?:\\ |\S)+)(?:\s+(.+))?$/s.exec(rest) ?? refuseTranslation('needless');
  const trigger = { modes, lhs: translateKeyNotation(left.replaceAll('\\ ', ' '), session) };
  if (verb === 'unmap') return translateUnmap(trigger, builtin, session);
  return mapToKeysByMode(trigger, rhs ?? refuseTranslation('needless'), verb === 'map', session);
}
