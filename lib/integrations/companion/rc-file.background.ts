import * as z from 'zod/mini';
import { describeProblem, executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { downloadSourcedScripts, isPath } from '@/lib/core/rc/scripts.background';
import { currentRc, rcText, saveRc, scripts } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import {
  type Companion,
  companionIfAvailable,
  handleHostCalls,
  reportCompanionError,
  watchHostConnection,
} from './host.background';
import { chooseRcSyncAction, type RcSyncAction } from './reconcile';

/** The rc's text when the browser and the file were last the same. */
const lastSyncedText = store({ key: 'companion.rc', area: 'local', schema: z.string(), initial: '', unportable: true });

const enqueue = createTaskQueue();
const rcReadListeners: (() => Promise<unknown>)[] = [];

/** The listener runs after the rc is read from disk and before the rc's errors are shown, so it can still fix them. */
export function onRcRead(listener: () => Promise<unknown>): void {
  rcReadListeners.push(listener);
}

async function compareRcWithFile({
  host,
  rcFile,
}: Companion): Promise<{ browser: string; disk: string | null; neededAction: RcSyncAction }> {
  const [browser, { text: disk }] = await Promise.all([rcText.read(), host.read({ path: rcFile })]);
  // This must be read after the rc, because reading an rc that turns out to be lost resets `lastSyncedText`.
  const agreed = await lastSyncedText.read();
  return { browser, disk, neededAction: chooseRcSyncAction({ browser, disk, agreed }) };
}

export function pendingRcSyncAction(connected: Companion): Promise<RcSyncAction> {
  return enqueue(async () => (await compareRcWithFile(connected)).neededAction);
}

/**
 * Copies the rc from the browser to the file, or the reverse. A write is refused if its destination has changed since
 * it was read. Returns whether the file's text was copied into the browser.
 */
async function copyRcText(connected: Companion, forced?: 'pull' | 'push'): Promise<boolean> {
  const { host, rcFile: path } = connected;
  const { browser, disk, neededAction } = await compareRcWithFile(connected);
  const action = forced ?? neededAction;
  if (action === 'conflict') await report({ level: 'warning', text: t('rcfile.conflict', { path }) }, 'companion');
  if (action === 'nothing' || action === 'conflict') return false;
  const [newText, replacedText] =
    action === 'push' ? [browser, disk] : [disk ?? fail('file.missing', { path }), browser];
  if (forced && replacedText && replacedText !== newText) await host.write({ path: `${path}.bak`, text: replacedText });
  if (action === 'pull') await saveRc(newText, browser);
  if (action === 'push' && !(await host.write({ path, text: newText, expected: disk })).written)
    return copyRcText(connected);
  await lastSyncedText.write(newText);
  return action === 'pull';
}

/** Synchronizes the rc in the browser with the file. `from` is the side that may have changed. */
export async function syncRc(connected: Companion, from: 'disk' | 'browser', forced?: 'pull' | 'push'): Promise<void> {
  const { host, rcFile, configFolder: cwd } = connected;
  const update = await enqueue(async () => {
    const before = await currentRc();
    const watchRcFiles = async (): Promise<void> =>
      host.watch([rcFile, ...(await currentRc()).compiled.sourced.filter(isPath)].map((path) => ({ path, cwd })));
    // Watch before reading, so that a file that cannot be read yet is read once it has been fixed.
    await watchRcFiles();
    const pulled = await copyRcText(connected, forced);
    const sourced = await scripts.read();
    const failures = await downloadSourcedScripts({ again: false });
    await watchRcFiles();
    // A sync for a change in the browser stops here, unless it also picked up an edit on disk. Such an edit must be
    // handled at once: when its `filesChanged` call arrives, that sync will find nothing new.
    if (from === 'browser' && !pulled && (await scripts.read()) === sourced) return undefined;
    const changed = (await currentRc()) !== before;
    for (const listener of rcReadListeners) await listener().catch(reportCompanionError);
    return changed || failures.length > 0 ? { before, failures } : undefined;
  });
  if (!update || connected.isStopped) return;
  const { problems, actions } = (await currentRc()).compiled;
  const errors = [...update.failures, ...problems.map(describeProblem)];
  if (errors.length === 0) await report(t('rcfile.loaded', { path: rcFile }), 'companion');
  for (const text of errors.slice(0, 20).reverse()) await report({ level: 'error', text }, 'config');
  // Actions that were already in the rc have been run before, so only the new ones run.
  const alreadyRun = new Set(update.before.compiled.actions.map(({ text }) => text));
  for (const { text, modifiers } of actions.filter((action) => !alreadyRun.has(action.text))) {
    const origin = { tab: await activeTab(), frameId: 0, category: 'config' as const };
    await executeAndReport({ ex: text, modifiers: { ...modifiers, transient: true } }, origin);
  }
}

function syncIfAvailable(from: 'disk' | 'browser'): void {
  companionIfAvailable()
    .then((connected) => connected && syncRc(connected, from))
    .catch(reportCompanionError);
}

export const rcFileSync = service(() => {
  watchHostConnection({ connected: (connected) => syncRc(connected, 'disk') });
  handleHostCalls({ filesChanged: () => syncIfAvailable('disk') });
  rcText.onChange(() => syncIfAvailable('browser'));
  // If the stored rc is lost, this makes the file replace the empty rc, rather than the reverse.
  rcText.onLoss(() => lastSyncedText.write(''));
});
