import * as z from 'zod/mini';
import { describeProblem, executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { downloadSourced, isPath } from '@/lib/core/rc/scripts.background';
import { currentRc, rcText, saveRc, scripts } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { answerHost, type Companion, companionIfOn, reportFailure, watchHost } from './host.background';
import { reconcile, type Verdict } from './reconcile';

const agreedText = store({ key: 'companion.rc', area: 'local', schema: z.string(), initial: '', unportable: true });

const turn = inTurn();
const listeners: (() => Promise<unknown>)[] = [];

/** The listener runs after the rc is read from disk and before its errors are shown, which it may yet remove. */
export function onRcRead(listener: () => Promise<unknown>): void {
  listeners.push(listener);
}

async function compare({
  host,
  rcFile,
}: Companion): Promise<{ browser: string; disk: string | null; verdict: Verdict }> {
  const [browser, { text: disk }] = await Promise.all([rcText.read(), host.read({ path: rcFile })]);
  // After the rc, whose loss resets it.
  const agreed = await agreedText.read();
  return { browser, disk, verdict: reconcile({ browser, disk, agreed }) };
}

export function rcState(connected: Companion): Promise<Verdict> {
  return turn(async () => (await compare(connected)).verdict);
}

/** Carries the text across. Each write is refused if its side has changed since it was read. Answers whether it took the disk's. */
async function exchange(connected: Companion, forced?: 'pull' | 'push'): Promise<boolean> {
  const { host, rcFile: path } = connected;
  const { browser, disk, verdict } = await compare(connected);
  const action = forced ?? verdict;
  if (action === 'conflict') await report({ level: 'warning', text: t('rcfile.conflict', { path }) }, 'companion');
  if (action === 'nothing' || action === 'conflict') return false;
  const [winner, loser] = action === 'push' ? [browser, disk] : [disk ?? fail('file.missing', { path }), browser];
  if (forced && loser && loser !== winner) await host.write({ path: `${path}.bak`, text: loser });
  if (action === 'pull') await saveRc(winner, browser);
  if (action === 'push' && !(await host.write({ path, text: winner, expected: disk })).written)
    return exchange(connected);
  await agreedText.write(winner);
  return action === 'pull';
}

/** Brings the two into step. `from` says which side may have news. */
export async function syncRc(connected: Companion, from: 'disk' | 'browser', forced?: 'pull' | 'push'): Promise<void> {
  const { host, rcFile, configFolder: cwd } = connected;
  const news = await turn(async () => {
    const before = await currentRc();
    const watch = async (): Promise<void> =>
      host.watch([rcFile, ...(await currentRc()).compiled.sourced.filter(isPath)].map((path) => ({ path, cwd })));
    // First, so that a file which cannot be read now is still read once it has been mended.
    await watch();
    const pulled = await exchange(connected, forced);
    const sourced = await scripts.read();
    const failures = await downloadSourced({ again: false });
    await watch();
    // An edit on disk may be met here before its own notice comes, which would then find nothing new.
    if (from === 'browser' && !pulled && (await scripts.read()) === sourced) return undefined;
    const changed = (await currentRc()) !== before;
    for (const listener of listeners) await listener().catch(reportFailure);
    return changed || failures.length > 0 ? { before, failures } : undefined;
  });
  if (!news) return;
  const { problems, actions } = (await currentRc()).compiled;
  const errors = [...news.failures, ...problems.map(describeProblem)];
  if (errors.length === 0) await report(t('rcfile.loaded', { path: rcFile }), 'companion');
  for (const text of errors.slice(0, 20).reverse()) await report({ level: 'error', text }, 'config');
  // The lines that were there before have acted already.
  const done = new Set(news.before.compiled.actions.map(({ text }) => text));
  for (const { text, modifiers } of actions.filter((action) => !done.has(action.text))) {
    const origin = { tab: await activeTab(), frameId: 0, category: 'config' as const };
    await executeAndReport({ ex: text, modifiers: { ...modifiers, transient: true } }, origin);
  }
}

function syncIfOn(from: 'disk' | 'browser'): void {
  companionIfOn()
    .then((connected) => connected && syncRc(connected, from))
    .catch(reportFailure);
}

export const rcOnDisk = service(() => {
  watchHost({ connected: (connected) => syncRc(connected, 'disk') });
  answerHost({ filesChanged: () => syncIfOn('disk') });
  rcText.onChange(() => syncIfOn('browser'));
  // The file then replaces the empty rc, and not the other way round.
  rcText.onLoss(() => agreedText.write(''));
});
