import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { sitePattern } from '@/lib/core/config/site-pattern';
import { quoteString } from '@/lib/core/ex/reader';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY, type Key, type MapMode } from '@/lib/core/keys/types';
import { keysForLines } from './keys';
import { type MappingTrigger, mapToLines, translateUnmap } from './mapping';
import { type ImportSession, refuseTranslation } from './session';

/** What keys do in the peer, as our Ex lines or as the reason why there are none. */
export interface Binding {
  lines: string[];
  refusal?: string;
  notes: string[];
  runsCode: boolean;
  description?: string;
}

export interface BoundKeys {
  mode: MapMode;
  keys: Key[];
}

/** The site of a binding that applies everywhere. */
export const EVERYWHERE = '*';

const MAX_KEYS = 50;

const idOf = ({ mode, keys }: BoundKeys): string => mappingKey(mode, keys);
const prefixesOf = ({ mode, keys }: BoundKeys): BoundKeys[] =>
  keys.map((_, length) => ({ mode, keys: keys.slice(0, length) }));
const isInEffect = (binding?: Binding | null): boolean => !!binding && !binding.refusal && !binding.runsCode;
const takesKey = (binding?: Binding | null): boolean => !!binding?.lines.some((line) => line.includes(ANY));

function triggerOf({ mode, keys }: BoundKeys, site: string): MappingTrigger {
  return { modes: mode, lhs: printKeys(keys).replaceAll('\\', '<Bslash>'), site };
}

/** Returns `:mapclear`, which unlike `:unmap` does not fail for keys that have no mapping. */
function mapclearLine(bound: BoundKeys, site: string, bang: '' | '!', suffix = ''): string {
  const { lhs } = triggerOf(bound, site);
  const command = `${site === EVERYWHERE ? '' : `site ${site} `}${bound.mode}mapclear${bang}`;
  return `${command} ${/^-[a-z-]/i.test(lhs) ? '-- ' : ''}${lhs}${suffix}`;
}

/** Runs the translation of a right side, and collects its result, its notes or its refusal. */
export function captureBinding(session: ImportSession, translate: () => string[]): Binding {
  const [earlierNotes, ranCode] = [[...session.notes], session.runsCode];
  session.notes.clear();
  session.runsCode = false;
  try {
    const lines = translate();
    if (lines.length === 0 || lines.some((line) => line.includes('\n'))) refuseTranslation('form');
    for (const line of lines) session.validateCommand(line);
    const runsCode = session.runsCode || lines.some((line) => /javascript:/i.test(line));
    return { lines, notes: [...session.notes], runsCode };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { lines: [], refusal: error.message, notes: [], runsCode: false };
  } finally {
    session.notes.clear();
    for (const note of earlierNotes) session.notes.add(note);
    session.runsCode = ranCode;
  }
}

/**
 * The keys of a peer that has no preset, as they are at the current line of the file. This includes the keys that have
 * no translation. In these peers a key runs at once, even if a longer binding starts with it.
 */
export class PeerBindings {
  private static readonly bySession = new WeakMap<ImportSession, PeerBindings>();
  /** For each left side, its binding by site. `null` removes the general binding from a site. */
  private readonly bindings = new Map<string, Map<string, Binding | null>>();
  private readonly defaults = new Map<string, Binding>();
  /** For each start of a left side, the longer left sides. */
  private readonly longer = new Map<string, Map<string, BoundKeys>>();

  private constructor(private readonly session: ImportSession) {}

  static of(session: ImportSession): PeerBindings {
    const known = this.bySession.get(session) ?? new PeerBindings(session);
    this.bySession.set(session, known);
    return known;
  }

  get(bound: BoundKeys, site = EVERYWHERE): Binding | undefined {
    const bySite = this.bindings.get(idOf(bound));
    return (bySite?.has(site) ? bySite.get(site) : bySite?.get(EVERYWHERE)) ?? undefined;
  }

  getDefault(bound: BoundKeys): Binding | undefined {
    return this.defaults.get(idOf(bound));
  }

  /** The sites on which these keys have another binding than elsewhere, or none. */
  sitesWithOwnBinding(bound: BoundKeys): string[] {
    return [...(this.bindings.get(idOf(bound))?.keys() ?? [])].filter((site) => site !== EVERYWHERE);
  }

  /** The longer left sides that start with these keys. */
  startingWith(bound: BoundKeys): BoundKeys[] {
    return [...(this.longer.get(idOf(bound))?.values() ?? [])];
  }

  /** The shorter left side that runs before these keys are complete. */
  findBoundPrefix(bound: BoundKeys, site = EVERYWHERE): BoundKeys | undefined {
    return prefixesOf(bound).find((prefix) => this.get(prefix, site));
  }

  forgetDefault(bound: BoundKeys): void {
    this.defaults.delete(idOf(bound));
  }

  /** Binds one of the peer's default keys. Returns no line if it has no translation, or if the preset has it too. */
  bindDefault(bound: BoundKeys, binding: Binding): string[] {
    this.defaults.set(idOf(bound), binding);
    this.store(bound, EVERYWHERE, binding);
    if (!isInEffect(binding)) return [];
    const keys = takesKey(binding) ? [...bound.keys, ANY] : bound.keys;
    const builtin = this.session.config.preset?.get(mappings, mappingKey(bound.mode, keys));
    const isBuiltin = builtin && printKeys(builtin.steps) === printKeys(parseKeys(keysForLines(binding.lines)));
    return isBuiltin ? [] : [this.mapLine(bound, EVERYWHERE, binding)];
  }

  /**
   * Binds keys, and returns our lines. If the binding is refused or switched off, the keys still lose their earlier
   * meaning, as they do in the peer. `removals` are lines that apply in either case.
   */
  bind(bound: BoundKeys, binding: Binding, site = EVERYWHERE, removals: string[] = []): string[] {
    if (bound.keys.length === 0 || bound.keys.length > MAX_KEYS) refuseTranslation('form');
    sitePattern(site);
    const { session } = this;
    const old = this.get(bound, site);
    const isOverwritten = isInEffect(binding) && takesKey(old) === takesKey(binding);
    const cleanUp = [
      ...removals,
      ...(isInEffect(old) && !isOverwritten ? this.unbind(bound, site) : this.clearSites(bound, site)),
    ];
    this.store(bound, site, binding);
    if (!isInEffect(binding)) session.linesIfInactive.push(...cleanUp);
    if (binding.refusal) fail('ex.verbatim', { text: binding.refusal });
    for (const note of binding.notes) session.notes.add(note);
    session.runsCode ||= binding.runsCode;
    return [...(binding.runsCode ? [] : cleanUp), this.mapLine(bound, site, binding)];
  }

  /** Removes a binding, and returns our lines. There are none if the keys were not bound. */
  unbind(bound: BoundKeys, site = EVERYWHERE): string[] {
    sitePattern(site);
    const old = this.get(bound, site);
    const lines = this.clearSites(bound, site);
    if (!old) return lines;
    this.store(bound, site, null);
    if (idOf(bound) === 'n:') {
      this.session.addNote('colonStays');
      return [...lines, mapclearLine(bound, site, '')];
    }
    const removal = isInEffect(old)
      ? translateUnmap(triggerOf(bound, site), true, this.session)
      : [mapclearLine(bound, site, '!', takesKey(old) ? ANY : '')];
    return [...lines, ...removal];
  }

  /** Explains why the removal of these keys has no line. */
  noteAlreadyFree(bound: BoundKeys): string[] {
    if (this.session.config.preset?.get(mappings, idOf(bound))) refuseTranslation('notMapped');
    this.session.addNote('alreadyFree');
    return [];
  }

  /** Removes many bindings. Those that have no mapping here need no line. */
  unbindAll(all: BoundKeys[], site = EVERYWHERE): string[] {
    return all.flatMap((bound) => {
      const isMapped = !!this.get(bound, site)?.lines.length || this.sitesWithOwnBinding(bound).length > 0;
      const lines = this.unbind(bound, site);
      return isMapped ? lines : [];
    });
  }

  /** In the peers the later line wins. Here a site's mapping would win, so a general line first removes those. */
  private clearSites(bound: BoundKeys, site: string): string[] {
    if (site !== EVERYWHERE) return [];
    return this.sitesWithOwnBinding(bound).map((other) => {
      const suffix = takesKey(this.get(bound, other) ?? this.get(bound)) ? ANY : '';
      this.bindings.get(idOf(bound))?.delete(other);
      return mapclearLine(bound, other, '', suffix);
    });
  }

  private store(bound: BoundKeys, site: string, binding: Binding | null): void {
    const id = idOf(bound);
    const bySite = this.bindings.get(id) ?? new Map<string, Binding | null>();
    this.bindings.set(id, bySite.set(site, binding));
    for (const prefix of prefixesOf(bound).map(idOf)) {
      const others = this.longer.get(prefix) ?? new Map<string, BoundKeys>();
      if (binding || site !== EVERYWHERE) others.set(id, bound);
      else others.delete(id);
      this.longer.set(prefix, others);
    }
  }

  private mapLine(bound: BoundKeys, site: string, binding: Binding): string {
    const flags = binding.description ? [`-description ${quoteString(binding.description)}`] : [];
    return mapToLines(triggerOf(bound, site), binding.lines, this.session, flags);
  }
}
