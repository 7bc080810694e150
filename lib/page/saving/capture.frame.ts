import { chunk } from '@/lib/core/frame/chunk';
import { deepElements } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import type { InputOf } from '@/lib/core/messaging/message.background';
import { send } from '@/lib/core/messaging/send';
import { within } from '@/lib/core/messaging/timing';
import type { Picked } from '@/lib/page/hints/hints.frame';
import { Subframes, Viewport } from '@/lib/page/hints/scan/subframes.frame';
import type { ScrollChunk } from '@/lib/page/scroll/scroll.frame';
import type { shootElement } from './screenshot.background';
import { serialize } from './serialize.frame';
import { Stage } from './stage.frame';

/** If the worker stops in the middle, the page must not stay as it was made for the pictures. */
const ABANDONED = 10_000;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

export const capture = chunk('capture', (frame) => {
  let stage: Stage | undefined;
  let picked: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function end(): void {
    clearTimeout(timer);
    stage?.restore();
    stage = undefined;
  }

  function current(): Stage {
    clearTimeout(timer);
    timer = setTimeout(end, ABANDONED);
    return (stage ??= new Stage());
  }

  return {
    end,
    serialize,
    isDocument: (): boolean => /html|xml/.test(document.contentType) && !document.contentType.startsWith('image/'),
    // Printing blocks the page until the dialog closes.
    print: (): void => void setTimeout(() => window.print()),

    async picked({ element, input }: Picked<InputOf<typeof shootElement>>): Promise<void> {
      picked = element;
      frame.show(await send<typeof shootElement>('screenshot.element', input));
    },

    async choose(subject: 'element' | 'page'): Promise<void> {
      frame.settle?.();
      if (subject === 'page') current().showContent(await frame.chunk<ScrollChunk>('scroll').pane());
      else current().showElement(picked?.isConnected ? picked : fail('hints.gone'));
    },

    bring: ({ point, clip }: { point: Point; clip: Box }) => current().bring(point, clip),

    /** Resolves, with the size of the viewport, once the screen shows the page as it is now and nothing of ours. */
    async settle(): Promise<Box> {
      current().hideOwnLayers();
      await within(1000, nextFrame().then(nextFrame));
      return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    },

    /** Where a subframe's viewport is in this one, and which part of it shows. */
    async locate({ child, clip }: { child: number; clip: Box }): Promise<{ unit: Box; clip: Box }> {
      const subframes = new Subframes(frame);
      for (const element of deepElements(document)) {
        if (!element.matches('iframe, frame') || (await subframes.idOf(element as HTMLIFrameElement)) !== child)
          continue;
        const viewport = new Viewport(element as HTMLElement);
        const whole = { left: 0, top: 0, right: viewport.width, bottom: viewport.height };
        const unit = viewport.outward({ left: 0, top: 0, right: 1, bottom: 1 });
        return { unit, clip: intersection(whole, viewport.inward(clip)) };
      }
      return fail('hints.gone');
    },
  };
});

export type CaptureChunk = typeof capture;
