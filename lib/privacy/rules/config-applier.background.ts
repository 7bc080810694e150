import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Config } from '@/lib/core/config/config';
import { report } from '@/lib/core/dispatch/log.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { hasPermission } from '@/lib/core/dispatch/permissions';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue, resultWithin, sleep } from '@/lib/core/messaging/timing';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';

/** Passes one part of the configuration to the browser, such as the rules for requests. */
interface ConfigApplier<T> {
  name: string;
  /** Returns the entries to apply, as plain data. The list is empty if the user has set nothing. */
  entriesOf(config: Config): T[];
  permissions?(entries: T[]): string[];
  /** The entries stay in force after the permissions are revoked, so removing them needs the permissions too. */
  outlivesPermissions?: boolean;
  /** Returns a message for the user if `apply` cannot work yet and has to wait for a later change. */
  reasonToWait?(): Promise<string | undefined>;
  /** Replaces all entries that were applied before. */
  apply?(entries: T[]): unknown;
}

const NO_ENTRIES_JSON = '[]';
/** How long to wait for the browser to apply a change, or for the permission page to close. */
const MAX_WAIT_MS = 1000;

const textByName = z.record(z.string(), z.string());
/** The entries that each applier last applied, as JSON, keyed by the applier's name. */
const appliedEntries = store({ key: 'applied', area: 'local', schema: textByName, initial: {}, unportable: true });
/** The state that each applier last asked or warned about, so that the user is not told twice. */
const notifiedStates = store({ key: 'applied.mentioned', area: 'session', schema: textByName, initial: {} });

const applierRuns: ((force: boolean) => Promise<void>)[] = [];
const enqueuePermissionRequest = createTaskQueue();

export const reportConfigWarning = (text: string): Promise<void> => report({ level: 'warning', text }, 'config');
export const reportConfigError = (text: string): Promise<void> => report({ level: 'error', text }, 'config');

/** Records that the user is being told about this state. Returns false if the user has been told already. */
async function markNotified(topic: string, state: string, tab?: Tab): Promise<boolean> {
  if ((await notifiedStates.for(tab).read())[topic] === state) return false;
  await notifiedStates.for(tab).update((all) => ({ ...all, [topic]: state }));
  return true;
}

async function isPermissionPageOpen(permission = ''): Promise<boolean> {
  const page = browser.runtime.getURL(`/permission.html?name=${permission}`);
  return (await queryTabs({})).some(({ url, pendingUrl }) => (pendingUrl ?? url)?.startsWith(page));
}

function askForPermission(permission: string): Promise<void> {
  return enqueuePermissionRequest(async () => {
    if (!(await isPermissionPageOpen(permission))) await requirePermission(permission, await activeTab());
  }).catch((error: unknown) => reportConfigWarning(messageOf(error)));
}

async function firstMissingPermission(permissions: string[]): Promise<string | undefined> {
  const granted = await Promise.all(permissions.map(hasPermission));
  return permissions.find((_, index) => !granted[index]);
}

/**
 * Warns that a change made in a private window is not applied. The browser has one set of rules for all windows, and a
 * private window's settings must not affect the others.
 */
async function warnIfPrivate<T>(applier: ConfigApplier<T>, sharedState: string): Promise<void> {
  const tab = (await hasUnsaved()) ? await activeTab() : undefined;
  if (!tab?.incognito) return;
  const privateState = canonicalJson(applier.entriesOf(await configFor(tab)));
  if (privateState !== sharedState && (await markNotified(applier.name, privateState, tab)))
    await reportConfigWarning(t('follow.private'));
}

async function applyIfChanged<T>(applier: ConfigApplier<T>, force: boolean): Promise<void> {
  const { name } = applier;
  const entries = applier.entriesOf(await configFor());
  const state = canonicalJson(entries);
  await warnIfPrivate(applier, state);
  if (state === ((await appliedEntries.read())[name] ?? NO_ENTRIES_JSON) && !(force && state !== NO_ENTRIES_JSON))
    return;
  const missing = await firstMissingPermission(applier.permissions?.(entries) ?? []);
  if (missing) {
    if ((state !== NO_ENTRIES_JSON || applier.outlivesPermissions) && (await markNotified(name, missing + state)))
      await askForPermission(missing);
    return;
  }
  const reason = await applier.reasonToWait?.();
  if (reason) return (await markNotified(name, reason + state)) ? reportConfigWarning(reason) : undefined;
  await applier.apply?.(entries);
  await appliedEntries.update((all) => ({ ...all, [name]: state }));
}

/** Keeps the browser in sync with the configuration, and asks for the permissions when they are first needed. */
export function registerConfigApplier<T>(applier: ConfigApplier<T>): void {
  const enqueue = createTaskQueue();
  applierRuns.push((force) =>
    enqueue(() => applyIfChanged(applier, force)).catch((error: unknown) => reportConfigError(messageOf(error))),
  );
}

function runAllAppliers(force: boolean): Promise<unknown> {
  return Promise.all(applierRuns.map((run) => run(force)));
}

async function applyAfterPermissionAdded(): Promise<void> {
  // Without this wait, the page that asks for the next permission is hidden: the page that has just asked closes itself
  // and brings its opener to the front.
  const deadline = Date.now() + MAX_WAIT_MS;
  while (Date.now() < deadline && (await isPermissionPageOpen())) await sleep(20);
  await runAllAppliers(true);
}

export const configApplierRunner = service(() => {
  onConfigChange(() => resultWithin(MAX_WAIT_MS, runAllAppliers(false)));
  browser.permissions.onAdded.addListener(() => void applyAfterPermissionAdded());
  void isStartUp().then(async (isStartingUp) => {
    if (isStartingUp) await runAllAppliers(true);
  });
});
