import type { Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import type { PromptChunk } from './prompt.frame';

/** How long keys wait for a program or a script. */
const PATIENCE = 1000;

const holders = new Set<() => void>();

/** Waits for somebody else's code. Later keys wait too, until it has taken a while or a question needs them. */
export async function patiently<T>(
  { release }: Pick<Context, 'release'>,
  work: Promise<T>,
  slow?: () => void,
): Promise<T> {
  const timer = setTimeout(() => {
    if (holders.delete(release)) slow?.();
    release();
  }, PATIENCE);
  holders.add(release);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    holders.delete(release);
  }
}

/** Asks for a line of text. It is null if the user cancels, or leaves the page. */
export async function ask({ tab, frameId }: Sender, question: string, text?: string): Promise<string | null> {
  const page = inFrame<PromptChunk>('prompt', tab.id, frameId);
  // With the space it is never `:`, the prompt for Ex.
  await page.open({ prompt: `${question.trim()} `, text }).catch(() => fail('prompt.noPage'));
  for (const release of holders) release();
  holders.clear();
  return page.answer().catch(() => null);
}

/** `confirm` for a command of ours, whose later keys would otherwise wait for it instead of answering. */
export function confirmCommand(context: Context<unknown>, question: string): Promise<boolean> {
  return patiently(context, confirm(context, question));
}

export async function confirm(where: Sender, question: string): Promise<boolean> {
  const answer = await ask(where, t('prompt.confirm', { question }));
  return t('prompt.yes')
    .split(',')
    .includes(answer?.trim().toLowerCase() ?? '');
}
