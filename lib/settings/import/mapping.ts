import { type Config, GLOBAL, siteScope } from '@/lib/core/config/config';
import { mappingKey, mappings, readMappingKey } from '@/lib/core/config/mappings';
import { ANY, type Key, type MapMode } from '@/lib/core/keys/types';
import { keysIn } from '@/lib/language/commands/key-args';
import { keysForLines, plainKeys, translateKeys } from './keys';
import { refuse, type Session } from './session';

/** Where a mapping holds. The left side is in our notation. */
export interface Spot {
  /** Letters of our modes. */
  modes: string;
  lhs: string;
  site?: string;
}

const keysOf = (lhs: string, { config }: Session): Key[] => keysIn(config, lhs) as Key[];

function commandFor({ modes, site }: Omit<Spot, 'lhs'>, verb: string): string {
  const name = modes === 'nv' ? verb : modes.length === 1 ? modes + verb : `${verb} -modes=${[...modes].join(',')}`;
  return site && site !== '*' ? `site ${site} ${name}` : name;
}

/** The key after `start` in each of the mappings of a mode that begin with it. `undefined` is `start` itself. */
function continuations(config: Config | undefined, mode: string, start: Key[]): (Key | undefined)[] {
  const prefix = mappingKey(mode as MapMode, start);
  return (config?.entries(mappings) ?? [])
    .filter(([key, mapping]) => mapping && key.startsWith(prefix))
    .map(([key]) => readMappingKey(key).lhs)
    .filter((lhs) => start.every((key, index) => lhs[index] === key))
    .map((lhs) => lhs[start.length]);
}

function mapLine(spot: Spot, rhs: string, remap: boolean, flags: string[], session: Session): string {
  const keys = keysOf(spot.lhs, session);
  const next = (config?: Config): Key[] =>
    continuations(config, spot.modes[0] ?? '', keys).filter((key) => key !== undefined);
  const builtin = next(session.config.preset);
  // For the peers `m` is a whole command, while here it would wait for the name of a mark. Vimium never waits.
  const hasty =
    session.peer.preset === 'vimium'
      ? builtin.length > 0 && (session.peer.id === 'vimium' || next(session.outcome).length === 0)
      : builtin.includes(ANY);
  const ended = [spot.lhs, rhs].some((side) => /^-[a-z-]/i.test(side)) ? ['--'] : [];
  const command = commandFor(spot, remap ? 'map' : 'noremap');
  return [command, ...flags, ...(hasty ? ['-nowait'] : []), ...ended, spot.lhs, rhs].join(' ');
}

/** A mapping to commands. One that takes a key, as a mark does, gets it on the left side. */
export function mapToLines(spot: Spot, lines: string[], session: Session, flags: string[] = []): string {
  for (const line of lines) session.check(line);
  const rhs = keysForLines(lines);
  return mapLine({ ...spot, lhs: spot.lhs + (rhs.includes(ANY) ? ANY : '') }, rhs, false, flags, session);
}

/** A mapping to keys in the peer's notation. */
export function mapToKeys(spot: Spot, rhs: string, remap: boolean, session: Session, flags: string[] = []): string {
  const { keys, builtin } = translateKeys(rhs, session, { typed: /^[ic]+$/.test(spot.modes), remap });
  const [first] = keysIn(session.config, keys.replace(/^(<count>|[1-9]\d*)+/i, ''));
  if (spot.modes.startsWith('n') && typeof first === 'string' && !/^<(Esc|C-\[)>$/.test(first)) {
    const layers = [session.config.preset, remap ? session.outcome : undefined];
    if (layers.every((layer) => continuations(layer, 'n', [first]).length === 0))
      session.note('idleKey', { key: first });
  }
  // Vieb's actions on marks and macros take the last key that was pressed.
  const last = spot.lhs.includes(ANY) ? ANY : (keysOf(spot.lhs, session).at(-1) ?? '');
  if (keys.includes(ANY) && last !== ANY && !/^\w$/.test(last)) refuse('form');
  return mapLine(spot, keys.replaceAll(ANY, last), remap && !builtin, flags, session);
}

/** Removes the user's mapping and, with `builtin`, the preset's too. */
export function unmap(spot: Spot, builtin: boolean, session: Session): string[] {
  const { config } = session;
  const scope = spot.site && spot.site !== '*' ? siteScope(spot.site) : GLOBAL;
  const lines = [spot.lhs, spot.lhs + ANY].flatMap((lhs) => {
    const modesWith = (test: (key: string) => unknown): string =>
      ([...spot.modes] as MapMode[]).filter((mode) => test(mappingKey(mode, keysOf(lhs, session)))).join('');
    const below = (key: string): unknown =>
      config.get(mappings, key, scope) !== null &&
      ((scope === GLOBAL ? undefined : config.get(mappings, key)) ??
        (config.get(mappings, key) !== null && config.preset?.get(mappings, key)));
    return [modesWith((key) => config.get(mappings, key, scope)), builtin ? modesWith(below) : '']
      .filter(Boolean)
      .map((modes) => `${commandFor({ ...spot, modes }, 'unmap')} ${/^-[a-z-]/i.test(lhs) ? '-- ' : ''}${lhs}`);
  });
  return lines.length > 0 ? lines : refuse('notMapped');
}

/** `:mapclear`. With `builtin`, the way to the command line stays. */
export function clearMappings(modes: string, builtin: boolean, session: Session): string[] {
  const command = commandFor({ modes }, 'mapclear');
  if (!builtin) return [command];
  if (modes.includes('n')) session.note('colonStays');
  return [command.replace('mapclear', '$&!'), ...(modes.includes('n') ? ['nmapclear :'] : [])];
}

/** Translates the family of Vim's `:map`, in which only keys follow the name. `ours` is `nnoremap` or the like. */
export function plainMap(rest: string, ours: string, all: string, builtin: boolean, session: Session): string[] {
  const [, mode, verb] = /^(.)??(map|noremap|unmap|mapclear)$/.exec(ours) ?? [];
  const modes = mode ?? all;
  if (verb === 'mapclear') return clearMappings(modes, rest.startsWith('!'), session);
  const [, left = '', rhs] = /^ ((?:\\ |\S)+)(?:\s+(.+))?$/s.exec(rest) ?? refuse('needless');
  const spot = { modes, lhs: plainKeys(left.replaceAll('\\ ', ' '), session) };
  if (verb === 'unmap') return unmap(spot, builtin, session);
  return [mapToKeys(spot, rhs ?? refuse('needless'), verb === 'map', session)];
}
