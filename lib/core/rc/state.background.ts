import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Addition, additions, setAddition } from '@/lib/core/config/additions';
import type { ConfigChange } from '@/lib/core/config/change';
import { type Config, GLOBAL, optionValues, TAB } from '@/lib/core/config/config';
import { autosave } from '@/lib/core/config/core.commands';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { compile, type CompiledRc, withPreset } from './compile';
import { editRc, failAsUnfit, type Rc } from './rc-edit';
import { stillUnsaved, type UnsavedChange, withoutEditedEntries, withoutOverwritten } from './unsaved-changes';

export const rcText = store({ key: 'rc', area: 'local', schema: z.string(), initial: '' });

/** Scripts for `:source`, by name. A script from the web has its URL as its name. */
export const scripts = store({ key: 'scripts', area: 'local', schema: z.record(z.string(), z.string()), initial: {} });

const unsavedChanges = store<UnsavedChange[]>({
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

/**
 * True while a change is being stored and its listeners have not all run. If the worker finds this true when it starts,
 * it runs the listeners.
 */
const listenersPending = store({ key: 'unannounced', area: 'session', schema: z.boolean(), initial: false });
let changesInProgress = 0;

type TabIdentity = Pick<Tab, 'id' | 'incognito'>;

const enqueue = createTaskQueue();
const listeners: (() => unknown)[] = [];
let cached: (Rc & { scripts: Record<string, string>; additions: readonly Addition[] }) | undefined;
const additionsBeingRestored: Promise<unknown>[] = [];

/** The listener runs after each change of the configuration. The command that made the change waits for it. */
export function onConfigChange(listener: () => unknown): void {
  listeners.push(listener);
}

/** An edit of the settings, with any tab's configuration as it was before and after. */
export interface ConfigEdit {
  /** The tab whose command made the edit. It is absent if the whole rc was saved or read again. */
  tab?: TabIdentity;
  before(tab?: TabIdentity): Config;
  after(tab?: TabIdentity): Config;
}

const editListeners: ((edit: ConfigEdit) => void)[] = [];

/** The listener runs after those of `onConfigChange`, and nothing waits for it. */
export function onConfigEdit(listener: (edit: ConfigEdit) => void): void {
  editListeners.push(listener);
}

async function notifyListeners(): Promise<void> {
  await Promise.all(listeners.map((listener) => listener()));
}

export async function currentRc(): Promise<Rc> {
  const [text, stored] = await Promise.all([rcText.read(), scripts.read(), ...additionsBeingRestored]);
  if (cached?.text !== text || cached.scripts !== stored || cached.additions !== additions())
    cached = { text, scripts: stored, additions: additions(), compiled: compile(text, stored) };
  return cached;
}

export async function hasUnsaved(): Promise<boolean> {
  return (await unsavedChanges.read()).length > 0;
}

/**
 * The configuration of a tab: the rc, overridden by the unsaved changes that apply there. Change it by `editConfig`.
 */
export async function configFor(tab?: TabIdentity): Promise<Config> {
  return (await captureConfig())(tab);
}

/** Returns a `configFor` whose results do not follow later changes. */
async function captureConfig(): Promise<(tab?: TabIdentity) => Config> {
  const [rc, unsaved] = await Promise.all([currentRc(), unsavedChanges.read()]);
  return (tab) => buildConfig(rc, unsaved, tab);
}

function buildConfig(rc: Rc, unsaved: UnsavedChange[], tab?: TabIdentity): Config {
  const config = rc.compiled.config.clone();
  for (const { writes, owner } of unsaved) {
    if (owner === undefined || owner === tab?.id || (owner === 'private' && tab?.incognito)) {
      for (const write of writes) config.apply(write);
    }
  }
  if (tab?.incognito) config.apply({ scope: GLOBAL, table: optionValues.name, key: 'private', value: true });
  return withPreset(config);
}

function checkSize(text: string): void {
  if (new TextEncoder().encode(text).length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
}

/**
 * Moves the changes that `wanted` picks into the rc, and keeps the others until the browser closes. Fails, after saving
 * the rest, if one of them does not fit into the rc.
 */
async function storeChanges(changes: UnsavedChange[], wanted: (change: UnsavedChange) => boolean): Promise<void> {
  const [before, stored] = await Promise.all([currentRc(), scripts.read()]);
  const all = withoutOverwritten(changes);
  const { rc, unfit } = editRc(before, all.filter(wanted), (text) => compile(text, stored));
  try {
    checkSize(rc.text);
    await rcText.update(() => rc.text);
    cached = { ...rc, scripts: stored, additions: additions() };
  } catch (error) {
    // If the rc cannot be written, as when the disk is full, the changes still apply until the browser closes.
    await unsavedChanges.write(stillUnsaved(all, new Set(), before.compiled.config));
    throw error;
  }
  // An unfit change is reported once, and then waits for `:mkrc`.
  const remaining = all.map((change): UnsavedChange =>
    unfit.includes(change) ? { ...change, lifetime: 'unsaved' } : change,
  );
  const written = new Set(all.filter((change) => wanted(change) && !unfit.includes(change)));
  await unsavedChanges.write(stillUnsaved(remaining, written, rc.compiled.config));
  if (unfit.length > 0) failAsUnfit(unfit, rc);
}

function splitByOwner(change: ConfigChange, tab: TabIdentity): UnsavedChange[] {
  const part = (local: boolean): ConfigChange => ({
    ...change,
    writes: change.writes.filter(({ scope }) => (scope === TAB) === local),
  });
  return [
    { ...part(false), owner: tab.incognito ? 'private' : undefined },
    { ...part(true), owner: tab.id },
  ];
}

function countChange(by: 1 | -1): void {
  changesInProgress += by;
  listenersPending.write(changesInProgress > 0).catch(console.error);
}

/**
 * Runs work that may change the configuration. The work calls `markDirty` once, before it writes. If it did, the
 * listeners run afterwards, even if the work failed.
 */
async function transaction<T>(work: (markDirty: () => void) => Promise<T>): Promise<T> {
  let isDirty = false;
  const markDirty = (): void => {
    isDirty = true;
    countChange(1);
  };
  try {
    return await enqueue(() => work(markDirty));
  } finally {
    if (isDirty) await notifyListeners().finally(() => countChange(-1));
  }
}

/** A `transaction` that the listeners of `onConfigEdit` hear of. */
async function editTransaction<T>(work: (markDirty: () => void) => Promise<T>, tab?: TabIdentity): Promise<T> {
  let edit: ConfigEdit | undefined;
  try {
    return await transaction(async (markDirty) => {
      const before = await captureConfig();
      let isDirty = false;
      try {
        return await work(() => {
          isDirty = true;
          markDirty();
        });
      } finally {
        if (isDirty) edit = { tab, before, after: await captureConfig() };
      }
    });
  } finally {
    if (edit) for (const listener of editListeners) listener(edit);
  }
}

/** Lets `edit` work on a tab's configuration. The changes that it adds to the list are kept, even if it then throws. */
export function editConfig<T>(tab: TabIdentity, edit: (config: Config, changes: ConfigChange[]) => T): Promise<T> {
  return editTransaction(async (markDirty) => {
    const config = await configFor(tab);
    // Switching 'autosave' off is itself saved. Otherwise the option would be on again at the next start.
    const saved = config.option(autosave);
    const changes: ConfigChange[] = [];
    try {
      return edit(config, changes);
    } finally {
      if (changes.length > 0) {
        markDirty();
        const saving = saved || config.option(autosave);
        const fresh = changes.flatMap((change) =>
          splitByOwner(saving || change.lifetime === 'session' ? change : { ...change, lifetime: 'unsaved' }, tab),
        );
        await storeChanges(
          [...(await unsavedChanges.read()), ...fresh],
          ({ owner, lifetime }) => owner === undefined && lifetime === 'saved',
        );
      }
    }
  }, tab);
}

/** Writes the unsaved changes into the rc, for `:mkrc`. */
export function saveUnsaved(): Promise<void> {
  return transaction(async (markDirty) => {
    markDirty();
    await storeChanges(
      await unsavedChanges.read(),
      ({ owner, lifetime }) => owner === undefined && lifetime !== 'session',
    );
  });
}

/** Discards the unsaved changes, for `:reloadconfig`. */
export function dropUnsaved(): Promise<unknown> {
  return editTransaction((markDirty) => {
    markDirty();
    return unsavedChanges.write([]);
  });
}

/** Replaces the rc. If `base` is given, fails when the stored text has changed from `base` meanwhile. */
export function saveRc(text: string, base?: string): Promise<CompiledRc> {
  return editTransaction(async (markDirty) => {
    checkSize(text);
    const before = await currentRc();
    if (base !== undefined && base !== before.text && text !== before.text) fail('rc.changedMeanwhile');
    markDirty();
    await rcText.write(text);
    const { compiled } = await currentRc();
    await unsavedChanges.update((all) => withoutEditedEntries(all, before.compiled.config, compiled.config));
    return compiled;
  });
}

/** Stores a script or, without a text, deletes it. */
export function saveScript(name: string, text: string | undefined): Promise<void> {
  return editTransaction(async (markDirty) => {
    checkSize(text ?? '');
    const others = Object.entries(await scripts.read()).filter(([other]) => other !== name);
    markDirty();
    await scripts.write(Object.fromEntries(text === undefined ? others : [...others, [name, text]]));
  });
}

/** Sets an addition, or removes it if `addition` is undefined, and tells the frames. */
export function changeAddition(owner: string, addition: Addition | undefined): Promise<void> {
  return transaction((markDirty) => {
    if (setAddition(owner, addition)) markDirty();
    return Promise.resolve();
  });
}

/** Called by a service at the worker's start. The rc is not compiled until the stored addition has been loaded. */
export function restoreAddition(owner: string, stored: Promise<Addition | undefined>): void {
  additionsBeingRestored.push(stored.then((addition) => setAddition(owner, addition)).catch(console.error));
}

function forgetTab(tabId: number): Promise<void> {
  return transaction(async (markDirty) => {
    const all = await unsavedChanges.read();
    if (all.every(({ owner }) => owner === undefined)) return;
    const browsingPrivately = (await browser.tabs.query({})).some(({ id, incognito }) => incognito && id !== tabId);
    const kept = all.filter(({ owner }) => owner !== tabId && (owner !== 'private' || browsingPrivately));
    if (kept.length === all.length) return;
    markDirty();
    await unsavedChanges.write(kept);
  });
}

export const catchUpListeners = service(() => {
  const runListeners = (): Promise<void> => transaction((markDirty) => Promise.resolve(markDirty()));
  void listenersPending.read().then((pending) => (pending ? runListeners() : undefined));
});

export const closedTabCleanup = service(() => {
  browser.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));
  // Chromium gives a tab a new id when it discards it.
  browser.tabs.onReplaced.addListener((id, old) => {
    const withNewTabId = (change: UnsavedChange): UnsavedChange =>
      change.owner === old ? { ...change, owner: id } : change;
    void enqueue(() => unsavedChanges.update((all) => all.map(withNewTabId)));
  });
});
