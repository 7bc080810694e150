import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { deepElements, isTop } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import type { PointerChunk } from '@/lib/page/pointer/pointer.frame';
import { viewportFraction } from '@/lib/page/scroll/choose-pane.frame';
import { controlMedia } from './control.frame';
import { isDisplayed, toggleDisplay } from './display.frame';
import type { media as mediaCommand } from './media.commands';
import { isDisplayAction, LEVEL_ACTIONS, type MediaRequest } from './request';

/** The scores by which the page's main media element is chosen, the most important first. */
type MediaRank = number[];

type MediaAction = MediaRequest['action'];

interface MediaMethods {
  media(invocation: InvocationOf<typeof mediaCommand>): Promise<string>;
  /** Controls an element, by default this frame's main media element. Only a chunk in this frame can pass `element`. */
  control(request: MediaRequest & { element?: HTMLMediaElement }): Promise<string>;
  rank(action: MediaAction): MediaRank | undefined;
}

const compareRanks = (a: MediaRank, b: MediaRank): number =>
  a.map((value, index) => (b[index] ?? 0) - value).find(Boolean) ?? 0;

const failWithoutMedia = ({ action }: MediaRequest): never =>
  fail(isDisplayAction(action) ? 'media.noVideo' : 'media.none');

export const media = chunk('media', (frame): MediaMethods => {
  const lastControlledAt = new WeakMap<Element, number>();

  function rankOf(element: HTMLMediaElement, action: MediaAction): MediaRank {
    const { paused, muted, volume, played, currentSrc, srcObject } = element;
    // A muted loop without controls is a decoration or an advertisement.
    const decorative = muted && element.loop && !element.controls;
    const area = element.checkVisibility({ visibilityProperty: true })
      ? viewportFraction(element) * innerWidth * innerHeight
      : 0;
    const criteria = [
      isDisplayAction(action) && element instanceof HTMLVideoElement && isDisplayed(element, action),
      !paused && !muted && volume > 0,
      lastControlledAt.get(element) ?? 0,
      !!(currentSrc || srcObject),
      !decorative,
    ];
    return [...criteria, !paused, played.length > 0, area, element.offsetWidth * element.offsetHeight].map(Number);
  }

  function findMainMedia(action: MediaAction): HTMLMediaElement | undefined {
    const kind = isDisplayAction(action) ? HTMLVideoElement : HTMLMediaElement;
    const all = [...deepElements(document)].filter((element): element is HTMLMediaElement => element instanceof kind);
    return all.sort((a, b) => compareRanks(rankOf(a, action), rankOf(b, action)))[0];
  }

  function controlElement({ element: given, ...request }: Parameters<MediaMethods['control']>[0]): Promise<string> {
    const element = given ?? findMainMedia(request.action) ?? failWithoutMedia(request);
    lastControlledAt.set(element, Date.now());
    const { action } = request;
    return isDisplayAction(action)
      ? toggleDisplay(frame, element, action)
      : controlMedia(element, { ...request, action });
  }

  async function controlMainMedia(request: MediaRequest): Promise<string> {
    if (isTop && !window.length) return controlElement(request);
    const ranked = (await frame.everywhere<MediaChunk>('media').rank(request.action)).flatMap(({ frameId, value }) =>
      value ? { frameId, value } : [],
    );
    const { frameId } = ranked.sort((a, b) => compareRanks(a.value, b.value))[0] ?? failWithoutMedia(request);
    return frame.chunk<MediaChunk>('media', frameId).control(request);
  }

  return {
    control: controlElement,

    rank(action) {
      const element = findMainMedia(action);
      return element && rankOf(element, action);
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
