import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { compile } from '@/lib/core/rc/compile';
import { saveRc, scripts } from '@/lib/core/rc/state.background';
import { portableStores } from '@/lib/core/storage/store.background';
import { groupBy } from '@/lib/core/text/group';
import { type DescribedChange, describeChange } from './describe-change';
import { applyChanges, type EntryChange, entryChangeSchema, reverseChange } from './entries';

/** All that a restore, or the undoing of one, changes. */
export const planSchema = z.object({
  rc: z.object({ before: z.string(), after: z.string() }),
  changes: z.array(entryChangeSchema),
});
export type RestorePlan = z.output<typeof planSchema>;

export interface PlanPreview {
  rc: RestorePlan['rc'];
  changes: DescribedChange[];
  /** The commands that the resulting rc runs at each start. */
  actions: string[];
  /** The page sends this back, so that nothing is changed that the preview did not show. */
  outline: string;
}

export const isPlanEmpty = ({ rc, changes }: RestorePlan): boolean => rc.before === rc.after && changes.length === 0;

/** The values of entries are left out, or a plugin that keeps writing its data would make every preview stale. */
function outlineOf({ rc, changes }: RestorePlan): string {
  return JSON.stringify([
    rc,
    changes.map(({ store, path, before, after }) => [store, path, before === undefined, after === undefined]),
  ]);
}

export function requirePreviewed(plan: RestorePlan, outline: string): void {
  if (outlineOf(plan) !== outline) fail('backup.changedMeanwhile');
}

export async function previewPlan(plan: RestorePlan): Promise<PlanPreview> {
  const { key } = scripts.declaration;
  const scriptChanges = plan.changes.filter(({ store }) => store === key);
  const newScripts = applyChanges(key, await scripts.read(), scriptChanges) as Record<string, string>;
  return {
    rc: plan.rc,
    changes: plan.changes.map(describeChange),
    actions: compile(plan.rc.after, newScripts).actions.map(({ text }) => text),
    outline: outlineOf(plan),
  };
}

async function changeStore(key: string, changes: EntryChange[]): Promise<void> {
  await portableStores.get(key)?.update((value) => applyChanges(key, value, changes));
}

/** Makes all of a plan's changes or, if one fails, none. */
export async function applyPlan({ rc, changes }: RestorePlan): Promise<void> {
  const applied: [string, EntryChange[]][] = [];
  try {
    for (const [key, storeChanges] of groupBy(changes, ({ store }) => store)) {
      await changeStore(key, storeChanges);
      applied.unshift([key, storeChanges]);
    }
    // The rc is saved last, because saving it sends every tab the new configuration, which includes the scripts.
    await saveRc(rc.after, rc.before);
  } catch (error) {
    for (const [key, storeChanges] of applied) await changeStore(key, storeChanges.map(reverseChange));
    throw error;
  }
}
