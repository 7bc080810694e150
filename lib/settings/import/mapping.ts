import { type Config, GLOBAL, siteScope } from '@/lib/core/config/config';
import { mappingKey, mappings, readMappingKey } from '@/lib/core/config/mappings';
import { ANY, type Key, type MapMode } from '@/lib/core/keys/types';
import { keysIn } from '@/lib/language/commands/key-args';
import { keysForLines, translateKeyNotation, translateKeys } from './keys';
import { type ImportSession, refuseTranslation } from './session';

/** Where a mapping applies: its modes, its left side in our notation, and optionally a site pattern. */
export interface MappingTrigger {
  /** Letters of our modes. */
  modes: string;
  lhs: string;
  site?: string;
}

const parseLeftSide = (lhs: string, { config }: ImportSession): Key[] => keysIn(config, lhs) as Key[];

function buildMapCommand({ modes, site }: Omit<MappingTrigger, 'lhs'>, verb: string): string {
  const name = modes === 'nv' ? verb : modes.length === 1 ? modes + verb : `${verb} -modes=${[...modes].join(',')}`;
  return site && site !== '*' ? `site ${site} ${name}` : name;
}

/**
 * For each mapping of `mode` that begins with `start`, returns the key after `start`. The result has `undefined` for a
 * mapping of `start` itself.
 */
function nextKeysAfter(config: Config | undefined, mode: string, start: Key[]): (Key | undefined)[] {
  const prefix = mappingKey(mode as MapMode, start);
  return (config?.entries(mappings) ?? [])
    .filter(([key, mapping]) => mapping && key.startsWith(prefix))
    .map(([key]) => readMappingKey(key).lhs)
    .filter((lhs) => start.every((key, index) => lhs[index] === key))
    .map((lhs) => lhs[start.length]);
}

function formatMapping(
  trigger: MappingTrigger,
  rhs: string,
  remap: boolean,
  flags: string[],
  session: ImportSession,
): string {
  const keys = parseLeftSide(trigger.lhs, session);
  const next = (config?: Config): Key[] =>
    nextKeysAfter(config, trigger.modes[0] ?? '', keys).filter((key) => key !== undefined);
  const builtin = next(session.config.preset);
  // In the peers, a mapping of `m` runs at once. Without `-nowait`, here it would wait for the name of a mark. Vimium
  // never waits for a longer mapping.
  const needsNowait =
    session.peer.preset === 'vimium'
      ? builtin.length > 0 && (session.peer.id === 'vimium' || next(session.previousPassConfig).length === 0)
      : builtin.includes(ANY);
  const endOfFlags = [trigger.lhs, rhs].some((side) => /^-[a-z-]/i.test(side)) ? ['--'] : [];
  const command = buildMapCommand(trigger, remap ? 'map' : 'noremap');
  return [command, ...flags, ...(needsNowait ? ['-nowait'] : []), ...endOfFlags, trigger.lhs, rhs].join(' ');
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
  const rhs = keysForLines(lines);
  return formatMapping({ ...trigger, lhs: trigger.lhs + (rhs.includes(ANY) ? ANY : '') }, rhs, false, flags, session);
}

/** Returns the Ex line that maps keys to `rhs`, which is in the peer's key notation. */
export function mapToKeys(
  trigger: MappingTrigger,
  rhs: string,
  remap: boolean,
  session: ImportSession,
  flags: string[] = [],
): string {
  const { keys, builtin } = translateKeys(rhs, session, { startsInText: /^[ic]+$/.test(trigger.modes), remap });
  const [first] = keysIn(session.config, keys.replace(/^(<count>|[1-9]\d*)+/i, ''));
  if (trigger.modes.startsWith('n') && typeof first === 'string' && !/^<(Esc|C-\[)>$/.test(first)) {
    const layers = [session.config.preset, remap ? session.previousPassConfig : undefined];
    if (layers.every((layer) => nextKeysAfter(layer, 'n', [first]).length === 0))
      session.addNote('idleKey', { key: first });
  }
  // Vieb's actions on marks and macros take the last key that was pressed.
  const last = trigger.lhs.includes(ANY) ? ANY : (parseLeftSide(trigger.lhs, session).at(-1) ?? '');
  if (keys.includes(ANY) && last !== ANY && !/^\w$/.test(last)) refuseTranslation('form');
  return formatMapping(trigger, keys.replaceAll(ANY, last), remap && !builtin, flags, session);
}

/** Returns the Ex lines that remove the user's mapping and, if `builtin` is set, the preset's mapping too. */
export function translateUnmap(trigger: MappingTrigger, builtin: boolean, session: ImportSession): string[] {
  const { config } = session;
  const scope = trigger.site && trigger.site !== '*' ? siteScope(trigger.site) : GLOBAL;
  const lines = [trigger.lhs, trigger.lhs + ANY].flatMap((lhs) => {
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
  return lines.length > 0 ? lines : refuseTranslation('notMapped');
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
  return [mapToKeys(trigger, rhs ?? refuseTranslation('needless'), verb === 'map', session)];
}
