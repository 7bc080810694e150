import type { OutputOf } from '@/lib/core/messaging/message.background';
import { insist, send } from '@/lib/core/messaging/send';
import type { editLines, readForms } from '@/lib/settings/forms/forms.background';
import { useLive } from '@/lib/ui/pages/hooks.page';

export type Forms = OutputOf<typeof readForms>;

/** The rc as forms show it, kept up to date. */
export function useForms(): Forms | undefined {
  return useLive(() => insist<typeof readForms>('forms.read', null), ['rc', 'scripts']);
}

/** Changes the rc as these Ex lines say, or fails with the reason. */
export function edit(...lines: string[]): Promise<void> {
  return send<typeof editLines>('forms.edit', lines);
}
