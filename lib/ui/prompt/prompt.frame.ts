import { chunk } from '@/lib/core/frame/chunk';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';

/** Questions from the background. Asking takes two calls, so that it knows from when on keys go to the question. */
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
