import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { message, service } from '@/lib/core/messaging/message.background';
import { rcText } from '@/lib/core/rc/state.background';
import { portableStores, store } from '@/lib/core/storage/store.background';
import { groupBy } from '@/lib/core/text/group';
import { describeChange } from './describe-change';
import { type EntryChange, listReversals } from './entries';
import { revertRc } from './merge-rc';
import { applyPlan, planSchema, previewPlan, requirePreviewed, type RestorePlan } from './plan.background';

const MAX_UNDOABLE_RESTORES = 5;

/** The restores that can be undone, newest first. */
const restores = store({
  key: 'restores',
  area: 'local',
  schema: z.array(z.extend(planSchema, { time: z.number() })),
  initial: [],
  unportable: true,
});

/** The plan is recorded first, so that a restore can be undone even if the worker stops in the middle of it. */
export async function applyUndoably(plan: RestorePlan): Promise<void> {
  const record = { ...plan, time: Date.now() };
  await restores.update((all) => [record, ...all]);
  try {
    await applyPlan(plan);
  } catch (error) {
    await restores.update((all) => all.filter(({ time }) => time !== record.time));
    throw error;
  }
  await restores.update((all) => (all.length > MAX_UNDOABLE_RESTORES ? all.slice(0, MAX_UNDOABLE_RESTORES) : all));
}

async function planUndo(): Promise<{ plan: RestorePlan; editedSince: EntryChange[]; time: number }> {
  const last = (await restores.read())[0] ?? fail('backup.nothingToUndo');
  const lists = await Promise.all(
    [...groupBy(last.changes, (change) => change.store)].map(async ([key, changes]) =>
      listReversals(key, await portableStores.get(key)?.read(), changes),
    ),
  );
  const present = await rcText.read();
  return {
    plan: {
      rc: { before: present, after: revertRc(present, last.rc) },
      changes: lists.flatMap(({ reversals }) => reversals),
    },
    editedSince: lists.flatMap(({ editedSince }) => editedSince),
    time: last.time,
  };
}

export const readLastRestoreTime = message({
  name: 'backup.lastRestore',
  from: 'pages',
  input: z.null(),
  handle: async () => (await restores.read())[0]?.time ?? null,
});

/** Reports what undoing the last restore would do, and changes nothing. */
export const inspectUndo = message({
  name: 'backup.inspectUndo',
  from: 'pages',
  input: z.null(),
  async handle() {
    const { plan, editedSince, time } = await planUndo();
    const spared = editedSince.map(describeChange).map(({ title, name }) => `${title}: ${name}`);
    return { ...(await previewPlan(plan)), spared, time };
  },
});

export const undoRestore = message({
  name: 'backup.undo',
  from: 'pages',
  input: z.object({ time: z.number(), outline: z.string() }),
  async handle({ time, outline }) {
    const undo = await planUndo();
    if (undo.time !== time) fail('backup.changedMeanwhile');
    requirePreviewed(undo.plan, outline);
    await applyPlan(undo.plan);
    await restores.update((all) => all.filter((record) => record.time !== time));
  },
});

/** What `:sanitize` deletes must not stay in the records, from which an undo would bring it back. */
export const eraseFromRestores = service(() => {
  for (const [key, erased] of portableStores) {
    const isKept = (change: EntryChange): boolean => change.store !== key;
    erased.onErase(() =>
      restores.update((all) =>
        all.every(({ changes }) => changes.every(isKept))
          ? all
          : all.map((record) => ({ ...record, changes: record.changes.filter(isKept) })),
      ),
    );
  }
});
