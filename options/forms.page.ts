import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { send, sendWithRetry } from '@/lib/core/messaging/send';
import type { readScripts, save } from '@/lib/language/commands/rc.background';
import type { editLines, readForms } from '@/lib/settings/forms/forms.background';
import { useStoredValue } from '@/lib/ui/pages/hooks.page';
import { mergeTextEdits } from './rc/rebase';
import { offerUndo } from './ui/undo-notice.page';

export type FormsData = OutputOf<typeof readForms>;

/** Returns the rc's settings as the forms show them, and renders again when they change. */
export function useForms(): FormsData | undefined {
  return useStoredValue(() => sendWithRetry<typeof readForms>('forms.read', null), ['rc', 'scripts']);
}

async function revertEdit({ before, after }: OutputOf<typeof editLines>): Promise<void> {
  const { rc } = await sendWithRetry<typeof readScripts>('rc.read', null);
  const text = mergeTextEdits(after, before, rc) ?? fail('undoNotice.changedSince');
  await sendWithRetry<typeof save>('rc.save', { text, base: rc });
}

/**
 * Writes these Ex lines into the rc, or fails with the reason. Then shows `description` in the notice that offers to
 * undo the edit. `series` is as for `offerUndo`.
 */
export async function editRcWithUndo(description: string, lines: string[], series?: string): Promise<void> {
  const edit = await send<typeof editLines>('forms.edit', lines);
  if (edit.before !== edit.after) offerUndo(description, () => revertEdit(edit), series);
}

/** As `editRcWithUndo`, with a notice that only says that the change is saved. */
export function editRcWithLines(...lines: string[]): Promise<void> {
  return editRcWithUndo(t('undoNotice.saved'), lines);
}
