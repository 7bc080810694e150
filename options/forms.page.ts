import { type ComponentChildren, createContext, h } from 'preact';
import { useContext } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { send, sendWithRetry } from '@/lib/core/messaging/send';
import type { readScripts, save } from '@/lib/language/commands/rc.background';
import type { editLines, readForms } from '@/lib/settings/forms/forms.background';
import { useStoredValue } from '@/lib/ui/pages/hooks.page';
import { mergeTextEdits } from './rc/rebase';
import { offerUndo, runInOrder } from './ui/undo-notice.page';

export type FormsData = OutputOf<typeof readForms>;

const FormsContext = createContext<FormsData | undefined>(undefined);

/** Reads the settings once after each change, for all the sections inside. */
export function FormsProvider({ children }: { children: ComponentChildren }): ComponentChildren {
  const value = useStoredValue(() => sendWithRetry<typeof readForms>('forms.read', null), ['rc', 'scripts']);
  return h(FormsContext.Provider, { value }, children);
}

/** Returns the rc's settings as the forms show them, and renders again when they change. */
export function useForms(): FormsData | undefined {
  return useContext(FormsContext);
}

/** The lines of the last edit in each series. */
const newestLines = new Map<string, string[]>();

async function revertEdit({ before, after }: OutputOf<typeof editLines>): Promise<void> {
  const { rc } = await sendWithRetry<typeof readScripts>('rc.read', null);
  const text = mergeTextEdits(after, before, rc) ?? fail('undoNotice.changedSince');
  await sendWithRetry<typeof save>('rc.save', { text, base: rc });
}

/**
 * Writes these Ex lines into the rc, or fails with the reason. Then shows `description` in the notice that offers to
 * undo the edit. `series` is as for `offerUndo`.
 */
export function editRcWithUndo(description: string, lines: string[], series?: string): Promise<void> {
  if (series) newestLines.set(series, lines);
  return runInOrder(async () => {
    // A held arrow key makes steps faster than they are saved, so a step is skipped if a later one is waiting.
    if (series && newestLines.get(series) !== lines) return;
    const edit = await send<typeof editLines>('forms.edit', lines);
    if (edit.before !== edit.after) offerUndo(description, () => revertEdit(edit), series);
  });
}

/** Replaces the rc's whole text, which must still be `base`, and offers to undo that. */
export async function replaceRcWithUndo(
  description: string,
  text: string,
  base: string,
): Promise<OutputOf<typeof save>> {
  const result = await sendWithRetry<typeof save>('rc.save', { text, base });
  if (text !== base) offerUndo(description, () => revertEdit({ before: base, after: text }));
  return result;
}

/** As `editRcWithUndo`, with a notice that only says that the change is saved. */
export function editRcWithLines(...lines: string[]): Promise<void> {
  return editRcWithUndo(t('undoNotice.saved'), lines);
}
