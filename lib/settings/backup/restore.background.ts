import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { message } from '@/lib/core/messaging/message.background';
import { rcText } from '@/lib/core/rc/state.background';
import { scriptsAllowed } from '@/lib/integrations/scripting/world.background';
import { describeChange } from './describe-change';
import { listChanges, type RestoreMode, restoreModeSchema } from './entries';
import { parseBackup, type ParsedBackup } from './file.background';
import { mergeRc } from './merge-rc';
import { isPlanEmpty, previewPlan, requirePreviewed, type RestorePlan } from './plan.background';
import { applyUndoably } from './undo.background';

/** A store that the file does not have stays as it is, in either mode. */
async function planChanges({ values }: ParsedBackup, mode: RestoreMode): Promise<RestorePlan['changes']> {
  const changes = await Promise.all(
    [...values].map(async ([store, value]) => listChanges(store.declaration.key, await store.read(), value, mode)),
  );
  return changes.flat();
}

async function planRestore(backup: ParsedBackup, mode: RestoreMode): Promise<RestorePlan> {
  const { rc } = backup;
  const changes = await planChanges(backup, mode);
  const before = await rcText.read();
  const after = rc === undefined ? before : mode === 'merge' ? mergeRc(before, rc) : rc;
  return { rc: { before, after }, changes };
}

/** The entries that the backup lacks. Merging keeps them, and replacing removes them. */
async function listMissingEntries(backup: ParsedBackup): Promise<{ title: string; name: string }[]> {
  const removals = (await planChanges(backup, 'replace')).filter(({ after }) => after === undefined);
  return removals.map(describeChange).map(({ title, name }) => ({ title, name }));
}

const isRcTooLong = ({ rc }: RestorePlan): boolean => new Blob([rc.after]).size > MAX_SCRIPT_BYTES;

/** Whether the browser would let restored settings run JavaScript or programs. A restore grants no permission. */
async function mayRunCode(): Promise<boolean> {
  return (await scriptsAllowed()) || browser.permissions.contains({ permissions: ['nativeMessaging'] });
}

/** Reports what restoring a backup would do, and changes nothing. */
export const inspectBackup = message({
  name: 'backup.inspect',
  from: 'pages',
  input: z.object({ text: z.string(), mode: restoreModeSchema }),
  async handle({ text, mode }) {
    const backup = parseBackup(text);
    const plan = await planRestore(backup, mode);
    return {
      ...(await previewPlan(plan)),
      kept: mode === 'merge' ? await listMissingEntries(backup) : [],
      skipped: backup.skipped,
      isRcTooLong: isRcTooLong(plan),
      needsTrust: await mayRunCode(),
    };
  },
});

export const restoreBackup = message({
  name: 'backup.restore',
  from: 'pages',
  input: z.object({ text: z.string(), mode: restoreModeSchema, outline: z.string(), trusted: z.boolean() }),
  async handle({ text, mode, outline, trusted }) {
    if (!trusted && (await mayRunCode())) fail('backup.untrusted');
    const plan = await planRestore(parseBackup(text), mode);
    // The page sends the message again if the worker stopped before it could reply.
    if (isPlanEmpty(plan)) return;
    requirePreviewed(plan, outline);
    await applyUndoably(plan);
  },
});
