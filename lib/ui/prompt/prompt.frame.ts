import { chunk } from '@/lib/core/frame/chunk';
import { t } from '@/lib/core/i18n/text';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { LinePrompt } from '@/lib/ui/overlay/session.frame';
import { isYes } from './answer';

export type PromptQuestion = Pick<LinePrompt, 'prompt' | 'text' | 'choices'>;

export interface PromptAnswer {
  text: string;
  /** The index of the chosen answer, if the question had choices. */
  choice?: number;
}

/**
 * Shows prompts for the background. A prompt takes two calls, `open` and `answer`, so that the background knows when
 * keys start to go to the prompt.
 */
export const prompt = chunk('prompt', (frame) => {
  let answer: Promise<PromptAnswer | null> = Promise.resolve(null);
  return {
    async open(question: PromptQuestion): Promise<void> {
      const { promise, resolve } = Promise.withResolvers<PromptAnswer | null>();
      answer = promise;
      await frame
        .chunk<OverlayChunk>('overlay')
        .ask({ ...question, onDone: (text, { choice }) => resolve(text === undefined ? null : { text, choice }) });
    },
    answer: () => answer,
    /** Asks whether to run an Ex line, and runs it from this frame, so that later keys wait for it as for any other. */
    confirmLine({ question, line, typed }: { question: string; line: string; typed: boolean }): Promise<void> {
      return frame.chunk<OverlayChunk>('overlay').ask({
        prompt: `${t('prompt.confirm', { question })} `,
        onDone: (text) => isYes(text) && frame.ex(line, { typed }),
      });
    },
  };
});

export type PromptChunk = typeof prompt;
