import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Addition, additions, setAddition } from '@/lib/core/config/additions';
import { type Change, slotOf } from '@/lib/core/config/change';
import { type Config, GLOBAL, optionValues, TAB } from '@/lib/core/config/config';
import { autosave } from '@/lib/core/config/core.commands';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { compile, type Compiled, withPreset } from './compile';
import { editRc, type Rc } from './rc-edit';

export const rcText = store({ key: 'rc', area: 'local', schema: z.string(), initial: '' });

/** Texts for `:source`, by name. One that came from the web has its URL for a name. */
export const scripts = store({ key: 'scripts', area: 'local', schema: z.record(z.string(), z.string()), initial: {} });

/** A change that is not in the rc. It holds everywhere, or only for its owner: one tab, or the private windows. */
type Unsaved = Change & { owner?: number | 'private' };

const unsavedChanges = store<Unsaved[]>({
  key: 'unsaved',
  area: 'session',
  initial: [],
  schema: z.array(
    z.object({
      writes: z.array(
        z.object({ scope: z.string(), table: z.string(), key: z.string(), value: z.optional(z.unknown()) }),
      ),
      line: z.string(),
      word: z.optional(z.string()),
      lifetime: z.enum(['saved', 'unsaved', 'session']),
      owner: z.optional(z.union([z.int(), z.literal('private')])),
    }),
  ),
});

/** A change is being stored whose listeners have not all run. A worker that finds this when it starts runs them. */
const unannounced = store({ key: 'unannounced', area: 'session', schema: z.boolean(), initial: false });
let changesUnderWay = 0;

type Viewer = Pick<Tab, 'id' | 'incognito'>;

const turn = inTurn();
const listeners: (() => unknown)[] = [];
let cached: (Rc & { scripts: Record<string, string>; additions: readonly Addition[] }) | undefined;
const restoring: Promise<unknown>[] = [];

/** The listener runs after each change of the configuration, and the command that made it waits for it. */
export function onConfigChange(listener: () => unknown): void {
  listeners.push(listener);
}

async function changed(): Promise<void> {
  await Promise.all(listeners.map((listener) => listener()));
}

export async function currentRc(): Promise<Rc> {
  const [text, stored] = await Promise.all([rcText.read(), scripts.read(), ...restoring]);
  if (cached?.text !== text || cached.scripts !== stored || cached.additions !== additions())
    cached = { text, scripts: stored, additions: additions(), compiled: compile(text, stored) };
  return cached;
}

export async function hasUnsaved(): Promise<boolean> {
  return (await unsavedChanges.read()).length > 0;
}

/** The configuration that holds in a tab: the rc, and over it what was not saved there. Change it by `editConfig`. */
export async function configFor(tab?: Viewer): Promise<Config> {
  const [rc, unsaved] = await Promise.all([currentRc(), unsavedChanges.read()]);
  const config = rc.compiled.config.clone();
  for (const { writes, owner } of unsaved) {
    if (owner === undefined || owner === tab?.id || (owner === 'private' && tab?.incognito)) {
      for (const write of writes) config.apply(write);
    }
  }
  if (tab?.incognito) config.apply({ scope: GLOBAL, table: optionValues.name, key: 'private', value: true });
  return withPreset(config);
}

/** The list without the writes that later changes have overtaken. */
function latest(changes: Unsaved[]): Unsaved[] {
  const seen = new Set<string>();
  const isNew = (slot: string): boolean => !seen.has(slot) && !!seen.add(slot);
  return changes
    .toReversed()
    .map((change) => ({
      ...change,
      writes: change.writes.filter((write) => isNew(`${change.owner}\n${slotOf(write)}`)),
    }))
    .filter(({ writes }) => writes.length > 0)
    .reverse();
}

function checkSize(text: string): void {
  if (new TextEncoder().encode(text).length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
}

/** Moves the changes that `wanted` picks into the rc, and keeps the others for this run of the browser. */
async function settle(changes: Unsaved[], wanted: (change: Unsaved) => boolean): Promise<void> {
  const stored = await scripts.read();
  const all = latest(changes);
  const { rc, unfit } = editRc(await currentRc(), all.filter(wanted), (text) => compile(text, stored));
  let { config } = rc.compiled;
  try {
    checkSize(rc.text);
    await rcText.update(() => rc.text);
    cached = { ...rc, scripts: stored, additions: additions() };
  } catch (error) {
    // With the disk full, the change still holds until the browser closes.
    config = (await currentRc()).compiled.config;
    unfit.push(...all);
    throw error;
  } finally {
    const matters = ({ writes, owner }: Unsaved): boolean =>
      owner === 'private' || writes.some((write) => !config.has(write));
    await unsavedChanges.write(all.filter((change) => (!wanted(change) || unfit.includes(change)) && matters(change)));
  }
}

function withOwners(change: Change, tab: Viewer): Unsaved[] {
  const part = (local: boolean): Change => ({
    ...change,
    writes: change.writes.filter(({ scope }) => (scope === TAB) === local),
  });
  return [
    { ...part(false), owner: tab.incognito ? 'private' : undefined },
    { ...part(true), owner: tab.id },
  ];
}

function countChange(by: 1 | -1): void {
  changesUnderWay += by;
  unannounced.write(changesUnderWay > 0).catch(console.error);
}

/**
 * Runs work that may change the configuration, then tells the listeners if it did, whether or not it failed. The work
 * calls `dirty` once, before it writes.
 */
async function transaction<T>(work: (dirty: () => void) => Promise<T>): Promise<T> {
  let dirty = false;
  try {
    return await turn(() => work(() => ((dirty = true), countChange(1))));
  } finally {
    if (dirty) await changed().finally(() => countChange(-1));
  }
}

/** Lets `edit` work on a tab's configuration. The changes that it adds to the list are kept, even if it then throws. */
export function editConfig<T>(tab: Viewer, edit: (config: Config, changes: Change[]) => T): Promise<T> {
  return transaction(async (dirty) => {
    const config = await configFor(tab);
    // Switching 'autosave' off is itself saved, or it would be back at the next start.
    const saved = config.option(autosave);
    const changes: Change[] = [];
    try {
      return edit(config, changes);
    } finally {
      if (changes.length > 0) {
        dirty();
        const saving = saved || config.option(autosave);
        const fresh = changes.flatMap((change) =>
          withOwners(saving || change.lifetime === 'session' ? change : { ...change, lifetime: 'unsaved' }, tab),
        );
        await settle(
          [...(await unsavedChanges.read()), ...fresh],
          ({ owner, lifetime }) => owner === undefined && lifetime === 'saved',
        );
      }
    }
  });
}

/** `:mkrc` */
export function saveUnsaved(): Promise<void> {
  return transaction(async (dirty) => {
    dirty();
    await settle(await unsavedChanges.read(), ({ owner, lifetime }) => owner === undefined && lifetime !== 'session');
  });
}

/** `:reloadconfig` */
export function dropUnsaved(): Promise<unknown> {
  return transaction((dirty) => (dirty(), unsavedChanges.write([])));
}

/** Replaces the rc. With `base`, it refuses if the stored text is no longer that one. */
export function saveRc(text: string, base?: string): Promise<Compiled> {
  return transaction(async (dirty) => {
    checkSize(text);
    const before = await currentRc();
    if (base !== undefined && base !== before.text && text !== before.text) fail('rc.changedMeanwhile');
    dirty();
    await rcText.write(text);
    const { compiled } = await currentRc();
    const untouched = ({ scope, table: name, key }: Change['writes'][number]): boolean =>
      compiled.config.has({ scope, table: name, key, value: before.compiled.config.get({ name }, key, scope) });
    await unsavedChanges.update((all) =>
      latest(all.map((change) => ({ ...change, writes: change.writes.filter(untouched) }))),
    );
    return compiled;
  });
}

/** Stores a script or, without a text, deletes it. */
export function saveScript(name: string, text: string | undefined): Promise<void> {
  return transaction(async (dirty) => {
    checkSize(text ?? '');
    const others = Object.entries(await scripts.read()).filter(([other]) => other !== name);
    dirty();
    await scripts.write(Object.fromEntries(text === undefined ? others : [...others, [name, text]]));
  });
}

/** Sets or, without one, removes an addition, and tells the frames. */
export function changeAddition(owner: string, addition: Addition | undefined): Promise<void> {
  return transaction((dirty) => {
    if (setAddition(owner, addition)) dirty();
    return Promise.resolve();
  });
}

/** For a service to call: nothing is compiled until an addition that was stored is back. */
export function restoreAddition(owner: string, stored: Promise<Addition | undefined>): void {
  restoring.push(stored.then((addition) => setAddition(owner, addition)).catch(console.error));
}

function forgetTab(tabId: number): Promise<void> {
  return transaction(async (dirty) => {
    const all = await unsavedChanges.read();
    if (all.every(({ owner }) => owner === undefined)) return;
    const browsingPrivately = (await browser.tabs.query({})).some(({ id, incognito }) => incognito && id !== tabId);
    const kept = all.filter(({ owner }) => owner !== tabId && (owner !== 'private' || browsingPrivately));
    if (kept.length === all.length) return;
    dirty();
    await unsavedChanges.write(kept);
  });
}

export const announcing = service(() => {
  const announce = (): Promise<void> => transaction((dirty) => Promise.resolve(dirty()));
  void unannounced.read().then((pending) => (pending ? announce() : undefined));
});

export const closedTabs = service(() => {
  browser.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));
  // Chromium gives a tab a new id when it discards it.
  browser.tabs.onReplaced.addListener((id, old) => {
    const moved = (change: Unsaved): Unsaved => (change.owner === old ? { ...change, owner: id } : change);
    void turn(() => unsavedChanges.update((all) => all.map(moved)));
  });
});
