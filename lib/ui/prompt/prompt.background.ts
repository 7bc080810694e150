import type { RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { connectToOverlay } from '@/lib/ui/overlay/call.background';
import { type PromptChoice, withChoices } from '@/lib/ui/picker/choices.background';
import { isYes } from './answer';
import type { PromptAnswer, PromptChunk, PromptQuestion } from './prompt.frame';

/** How long later keys wait for an external program or a script. */
const MAX_KEY_HOLD_MS = 1000;

/** The `release` functions of the commands that keys are currently waiting for. */
const pendingReleases = new Set<() => void>();

/**
 * Awaits external code, such as a program or a script. Later keys wait too, but are released after `MAX_KEY_HOLD_MS` or
 * when a prompt needs them. `onSlow` is called if the time runs out first.
 */
export async function awaitWithKeyRelease<T>(
  { release }: Pick<RunContext, 'release'>,
  work: Promise<T>,
  onSlow?: () => void,
): Promise<T> {
  const timer = setTimeout(() => {
    if (pendingReleases.delete(release)) onSlow?.();
    release();
  }, MAX_KEY_HOLD_MS);
  pendingReleases.add(release);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    pendingReleases.delete(release);
  }
}

async function showPrompt({ tab, frameId }: Sender, question: PromptQuestion): Promise<PromptAnswer | null> {
  const page = inFrame<PromptChunk>('prompt', tab.id, frameId);
  // The trailing space keeps the prompt from being `:`, which would make the answer an Ex command.
  await page.open({ ...question, prompt: `${question.prompt.trim()} ` }).catch(() => fail('prompt.noPage'));
  for (const release of pendingReleases) release();
  pendingReleases.clear();
  return page.answer().catch(() => null);
}

/** Asks the user for a line of text. Returns null if the user cancels or leaves the page. */
export async function ask(sender: Sender, prompt: string, text?: string): Promise<string | null> {
  return (await showPrompt(sender, { prompt, text }))?.text ?? null;
}

/** Has the user choose in the picker. Returns the index of the choice, or null as `ask` does. */
export async function askToChoose(sender: Sender, prompt: string, all: PromptChoice[]): Promise<number | null> {
  await connectToOverlay(sender.tab.id)
    .then((overlay) => overlay.ping())
    .catch(() => fail('prompt.noList'));
  return (await withChoices(all, (choices) => showPrompt(sender, { prompt, choices })))?.choice ?? null;
}

/**
 * `confirm` for use in a built-in command. Without this, the keys typed as the answer would wait for the command to
 * finish instead of reaching the prompt.
 */
export function confirmCommand(context: RunContext<unknown>, question: string): Promise<boolean> {
  return awaitWithKeyRelease(context, confirm(context, question));
}

export async function confirm(sender: Sender, question: string): Promise<boolean> {
  return isYes(await ask(sender, t('prompt.confirm', { question })));
}
