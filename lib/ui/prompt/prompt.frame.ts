import { chunk } from '@/lib/core/frame/chunk';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';

/**
 * Shows prompts for the background. A prompt takes two calls, `open` and `answer`, so that the background knows when
 * keys start to go to the prompt.
 */
export const prompt = chunk('prompt', (frame) => {
  let answer: Promise<string | null> = Promise.resolve(null);
  return {
    async open(question: { prompt: string; text?: string }): Promise<void> {
      const { promise, resolve } = Promise.withResolvers<string | null>();
      answer = promise;
      await frame.chunk<OverlayChunk>('overlay').ask({ ...question, onDone: (text) => resolve(text ?? null) });
    },
    answer: () => answer,
  };
});

export type PromptChunk = typeof prompt;
