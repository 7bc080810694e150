import { chunk } from '@/lib/core/frame/chunk';
import { deepElements } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import type { InputOf } from '@/lib/core/messaging/message.background';
import { send } from '@/lib/core/messaging/send';
import { resultWithin } from '@/lib/core/messaging/timing';
import type { PickedTarget } from '@/lib/page/hints/hints.frame';
import { SubframeCoordinates, Subframes } from '@/lib/page/hints/scan/subframes.frame';
import type { ScrollChunk } from '@/lib/page/scroll/scroll.frame';
import { ScreenshotSetup } from './screenshot-setup.frame';
import type { captureElement } from './screenshot.background';
import { serialize } from './serialize.frame';

/**
 * The page is restored after this long without a call, in case the worker has stopped in the middle of a screenshot.
 */
const RESTORE_AFTER_MS = 10_000;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

export const capture = chunk('capture', (frame) => {
  let setup: ScreenshotSetup | undefined;
  let picked: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function end(): void {
    clearTimeout(timer);
    setup?.restore();
    setup = undefined;
  }

  function getSetup(): ScreenshotSetup {
    clearTimeout(timer);
    timer = setTimeout(end, RESTORE_AFTER_MS);
    return (setup ??= new ScreenshotSetup());
  }

  return {
    end,
    serialize,
    isDocument: (): boolean => /html|xml/.test(document.contentType) && !document.contentType.startsWith('image/'),
    // Printing blocks the page until the dialog closes.
    print: (): void => void setTimeout(() => window.print()),

    async picked({ element, input }: PickedTarget<InputOf<typeof captureElement>>): Promise<void> {
      picked = element;
      frame.show(await send<typeof captureElement>('screenshot.element', input));
    },

    /** Prepares the page for a screenshot of the picked element or of the whole page. */
    async choose(subject: 'element' | 'page'): Promise<void> {
      frame.settle?.();
      if (subject === 'page') getSetup().prepareForPane(await frame.chunk<ScrollChunk>('scroll').pane());
      else getSetup().prepareForElement(picked?.isConnected ? picked : fail('hints.gone'));
    },

    /** Scrolls the subject so that it is visible from `point` on. */
    bring: ({ point, clip }: { point: Point; clip: Box }) => getSetup().scrollToPoint(point, clip),

    /** Hides Vimana's own layers, waits until the page has been painted, and resolves with the viewport's size. */
    async settle(): Promise<Box> {
      getSetup().hideOwnLayers();
      await resultWithin(1000, nextFrame().then(nextFrame));
      return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    },

    /** For a subframe, `unit` is its first pixel in this frame's coordinates, and `clip` is its visible part. */
    async locate({ child, clip }: { child: number; clip: Box }): Promise<{ unit: Box; clip: Box }> {
      const subframes = new Subframes(frame);
      for (const element of deepElements(document)) {
        if (!element.matches('iframe, frame') || (await subframes.idOf(element as HTMLIFrameElement)) !== child)
          continue;
        const viewport = new SubframeCoordinates(element as HTMLElement);
        const whole = { left: 0, top: 0, right: viewport.width, bottom: viewport.height };
        const unit = viewport.outward({ left: 0, top: 0, right: 1, bottom: 1 });
        return { unit, clip: intersection(whole, viewport.inward(clip)) };
      }
      return fail('hints.gone');
    },
  };
});

export type CaptureChunk = typeof capture;
