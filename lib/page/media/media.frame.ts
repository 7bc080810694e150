import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { deepElements, isTop } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import type { PointerChunk } from '@/lib/page/pointer/pointer.frame';
import { viewportFraction } from '@/lib/page/scroll/choose-pane.frame';
import { controlMedia } from './control.frame';
import type { media as mediaCommand } from './media.commands';
import { LEVEL_ACTIONS, type MediaRequest } from './request';

/** The scores by which the page's main media element is chosen, the most important first. */
type MediaRank = number[];

interface MediaMethods {
  media(invocation: InvocationOf<typeof mediaCommand>): Promise<string>;
  /** Controls an element, by default this frame's main media element. Only a chunk in this frame can pass `element`. */
  control(request: MediaRequest & { element?: HTMLMediaElement }): Promise<string>;
  rank(): MediaRank | undefined;
}

const compareRanks = (a: MediaRank, b: MediaRank): number =>
  a.map((value, index) => (b[index] ?? 0) - value).find(Boolean) ?? 0;

export const media = chunk('media', (frame): MediaMethods => {
  const lastControlledAt = new WeakMap<Element, number>();

  function rankOf(element: HTMLMediaElement): MediaRank {
    const { paused, muted, volume, played, currentSrc, srcObject } = element;
    // A muted loop without controls is a decoration or an advertisement.
    const decorative = muted && element.loop && !element.controls;
    const area = element.checkVisibility({ visibilityProperty: true })
      ? viewportFraction(element) * innerWidth * innerHeight
      : 0;
    const criteria = [
      !paused && !muted && volume > 0,
      lastControlledAt.get(element) ?? 0,
      !!(currentSrc || srcObject),
      !decorative,
    ];
    return [...criteria, !paused, played.length > 0, area, element.offsetWidth * element.offsetHeight].map(Number);
  }

  function findMainMedia(): HTMLMediaElement | undefined {
    const all = [...deepElements(document)].filter((element) => element instanceof HTMLMediaElement);
    return all.sort((a, b) => compareRanks(rankOf(a), rankOf(b)))[0];
  }

  function controlElement({
    element = findMainMedia() ?? fail('media.none'),
    ...request
  }: Parameters<MediaMethods['control']>[0]): Promise<string> {
    lastControlledAt.set(element, Date.now());
    return controlMedia(element, request);
  }

  async function controlMainMedia(request: MediaRequest): Promise<string> {
    if (isTop && !window.length) return controlElement(request);
    const ranked = (await frame.everywhere<MediaChunk>('media').rank()).flatMap(({ frameId, value }) =>
      value ? { frameId, value } : [],
    );
    const { frameId } = ranked.sort((a, b) => compareRanks(a.value, b.value))[0] ?? fail('media.none');
    return frame.chunk<MediaChunk>('media', frameId).control(request);
  }

  return {
    control: controlElement,

    rank() {
      const element = findMainMedia();
      return element && rankOf(element);
    },

    async media({ args: { action = 'toggle', amount }, count }) {
      if (amount && !LEVEL_ACTIONS.some((level) => level === action)) fail('media.noAmount', { action });
      const request = { action, amount, count };
      const pointerMessage = frame.chunks.has('pointer') && (await frame.chunk<PointerChunk>('pointer').media(request));
      return pointerMessage || controlMainMedia(request);
    },
  };
});

export type MediaChunk = typeof media;
