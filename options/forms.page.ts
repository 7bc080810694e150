import type { OutputOf } from '@/lib/core/messaging/message.background';
import { send, sendWithRetry } from '@/lib/core/messaging/send';
import type { editLines, readForms } from '@/lib/settings/forms/forms.background';
import { useStoredValue } from '@/lib/ui/pages/hooks.page';

export type FormsData = OutputOf<typeof readForms>;

/** Returns the rc's settings as the forms show them, and renders again when they change. */
export function useForms(): FormsData | undefined {
  return useStoredValue(() => sendWithRetry<typeof readForms>('forms.read', null), ['rc', 'scripts']);
}

/** Writes these Ex lines into the rc, or fails with the reason. */
export function editRcWithLines(...lines: string[]): Promise<void> {
  return send<typeof editLines>('forms.edit', lines);
}
