import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { deepElements, isTop } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import type { PointerChunk } from '@/lib/page/pointer/pointer.frame';
import { share } from '@/lib/page/scroll/choice.frame';
import { control } from './control.frame';
import type { media as mediaCommand } from './media.commands';
import { LEVELS, type Request } from './request';

/** Reasons for an element to be the page's main one, the weightiest first. */
type Rank = number[];

interface Methods {
  media(invocation: InvocationOf<typeof mediaCommand>): Promise<string>;
  /** Works an element, by default this frame's main one. Only a chunk in this frame can name one. */
  control(request: Request & { element?: HTMLMediaElement }): Promise<string>;
  rank(): Rank | undefined;
}

const byRank = (a: Rank, b: Rank): number => a.map((value, index) => (b[index] ?? 0) - value).find(Boolean) ?? 0;

export const media = chunk('media', (frame): Methods => {
  const workedAt = new WeakMap<Element, number>();

  function rankOf(element: HTMLMediaElement): Rank {
    const { paused, muted, volume, played, currentSrc, srcObject } = element;
    // A silent loop is a decoration, or an advertisement.
    const decorative = muted && element.loop && !element.controls;
    const area = element.checkVisibility({ visibilityProperty: true }) ? share(element) * innerWidth * innerHeight : 0;
    const reasons = [
      !paused && !muted && volume > 0,
      workedAt.get(element) ?? 0,
      !!(currentSrc || srcObject),
      !decorative,
    ];
    return [...reasons, !paused, played.length > 0, area, element.offsetWidth * element.offsetHeight].map(Number);
  }

  function main(): HTMLMediaElement | undefined {
    const all = [...deepElements(document)].filter((element) => element instanceof HTMLMediaElement);
    return all.sort((a, b) => byRank(rankOf(a), rankOf(b)))[0];
  }

  function work({
    element = main() ?? fail('media.none'),
    ...request
  }: Parameters<Methods['control']>[0]): Promise<string> {
    workedAt.set(element, Date.now());
    return control(element, request);
  }

  async function workMain(request: Request): Promise<string> {
    if (isTop && !window.length) return work(request);
    const ranked = (await frame.everywhere<MediaChunk>('media').rank()).flatMap(({ frameId, value }) =>
      value ? { frameId, value } : [],
    );
    const { frameId } = ranked.sort((a, b) => byRank(a.value, b.value))[0] ?? fail('media.none');
    return frame.chunk<MediaChunk>('media', frameId).control(request);
  }

  return {
    control: work,

    rank() {
      const element = main();
      return element && rankOf(element);
    },

    async media({ args: { action = 'toggle', amount }, count }) {
      if (amount && !LEVELS.some((level) => level === action)) fail('media.noAmount', { action });
      const request = { action, amount, count };
      const pointed = frame.chunks.has('pointer') && (await frame.chunk<PointerChunk>('pointer').media(request));
      return pointed || workMain(request);
    },
  };
});

export type MediaChunk = typeof media;
