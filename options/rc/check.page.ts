import type { ScriptProblem } from '@/lib/core/ex/program';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { checkDraft } from '@/lib/settings/warnings/check.background';
import { mayHaveVimiumLines, mergeWarnings, type RcWarning } from '@/lib/settings/warnings/warning';

export const RC_NAME = 'vimanarc';

const MAX_SHOWN_ERRORS = 200;

export interface Finding extends RcWarning {
  severity: 'error' | 'warning';
}

async function findVimiumLines(name: string, text: string, problems: ScriptProblem[]): Promise<RcWarning[]> {
  if (!mayHaveVimiumLines(text)) return [];
  return (await import('@/lib/catalog/vimium-lines')).findVimiumLines(name, text, problems);
}

/** The errors and then the warnings of an unsaved text of the rc, or of the script of this name. */
export async function checkText(text: string, script: string | undefined): Promise<Finding[]> {
  const { problems, warnings } = await sendWithRetry<typeof checkDraft>('rc.check', { text, script });
  const allWarnings = mergeWarnings(warnings, await findVimiumLines(script ?? RC_NAME, text, problems));
  return [
    ...problems.slice(0, MAX_SHOWN_ERRORS).map((problem): Finding => ({ ...problem, severity: 'error' })),
    ...allWarnings.map((warning): Finding => ({ ...warning, severity: 'warning' })),
  ];
}
