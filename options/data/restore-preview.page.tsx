import type { VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import { groupBy } from '@/lib/core/text/group';
import type { DescribedChange } from '@/lib/settings/backup/describe-change';
import type { PlanPreview } from '@/lib/settings/backup/plan.background';
import { Diff } from '../ui/diff.page';

const EFFECTS_BY_COST = ['removed', 'changed', 'added'] as const;

export const changesNothing = ({ rc, changes }: PlanPreview): boolean => rc.before === rc.after && changes.length === 0;

/** One line that counts the changes. */
export function PlanSummary({ preview }: { preview: PlanPreview }): VNode {
  const [removed = 0, changed = 0, added = 0] = EFFECTS_BY_COST.map(
    (effect) => preview.changes.filter((change) => change.effect === effect).length,
  );
  const rc = t(preview.rc.before === preview.rc.after ? 'backup.rcStays' : 'backup.rcChanges');
  return (
    <p id="backup-summary" class={removed + changed > 0 ? 'warning' : undefined}>
      {changesNothing(preview) ? t('backup.noChange') : `${rc} ${t('backup.counts', { removed, changed, added })}`}
    </p>
  );
}

/** The entries that merging keeps although the backup lacks them, on one line for each kind. */
export function KeptEntries({ entries }: { entries: { title: string; name: string }[] }): VNode {
  return (
    <div id="backup-kept">
      {entries.length > 0 && <h4>{t('backup.kept')}</h4>}
      {[...groupBy(entries, ({ title }) => title)].map(([title, all]) => (
        <p>
          {title}: {all.map(({ name }) => name).join(', ')}
        </p>
      ))}
    </div>
  );
}

function StoreChanges({ title, changes }: { title: string; changes: DescribedChange[] }): VNode {
  return (
    <>
      <h4>{title}</h4>
      {EFFECTS_BY_COST.flatMap((effect) => changes.filter((change) => change.effect === effect)).map(
        ({ name, effect, before, after }) => (
          <div class="entry-change">
            <p>{t(`backup.${effect}`, { name })}</p>
            <Diff before={before} after={after} />
          </div>
        ),
      )}
    </>
  );
}

/** Every line and entry that a restore or an undo would change. */
export function PlanDetails({ preview: { rc, changes } }: { preview: PlanPreview }): VNode {
  return (
    <>
      {rc.before !== rc.after && [<h4>{t('backup.store.rc')}</h4>, <Diff before={rc.before} after={rc.after} />]}
      {[...groupBy(changes, ({ title }) => title)].map(([title, all]) => (
        <StoreChanges title={title} changes={all} />
      ))}
    </>
  );
}
