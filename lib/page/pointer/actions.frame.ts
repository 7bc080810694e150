import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { isEditable, pageScroller, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { send } from '@/lib/core/messaging/send';
import { activateTarget, type ChosenTarget } from '@/lib/page/hints/act/activate.frame';
import { simulateClick } from '@/lib/page/hints/act/click.frame';
import { copyImage } from '@/lib/page/hints/act/images.frame';
import type { PickCallback } from '@/lib/page/hints/hints.frame';
import { simulateHover } from '@/lib/page/hover/events.frame';
import type { MediaChunk } from '@/lib/page/media/media.frame';
import type { MediaRequest } from '@/lib/page/media/request';
import { type ScrollAxis, scrollInstantly } from '@/lib/page/scroll/axis.frame';
import { isScrollablePane } from '@/lib/page/scroll/choose-pane.frame';
import {
  contentAt,
  imageAt,
  linkAt,
  mediaAt,
  type PointedContent,
  type PointedContentKind,
  type PointedElement,
} from './content.frame';

export type PointerClickKind = 'left' | 'right' | 'middle' | 'double';

/** The position in the page's text that is nearest to a point. */
export function textPositionAt({ x, y }: Point): [Node, number] | undefined {
  const caret = document.caretPositionFromPoint(x, y);
  // In a text field, the offset counts characters of the field's value, so it is not a DOM position.
  if (!caret || (caret.offsetNode instanceof Element && caret.offsetNode.matches('input, textarea'))) return undefined;
  return [caret.offsetNode, caret.offset];
}

function toChosenTarget(pointed: PointedElement): ChosenTarget {
  const { element: hitElement, point } = pointed;
  const link = linkAt(pointed);
  const kind = link
    ? 'link'
    : hitElement.matches('audio[controls], video[controls]')
      ? 'media'
      : hitElement.matches('input, textarea') && isEditable(hitElement)
        ? 'field'
        : 'element';
  return { element: (link ?? hitElement) as HTMLElement, kind, hitElement, point, keepFocus: false };
}

async function performClick(frame: Frame, pointed: PointedElement, how: PointerClickKind): Promise<void> {
  const { element, point } = pointed;
  const url = how === 'middle' && contentAt(pointed, ['link'])?.value;
  if (url) return send<typeof openLink>('link.open', { url, where: 'background' });
  if (how === 'right' || how === 'middle')
    return simulateClick(frame, element, point, { button: how === 'right' ? 2 : 1 });
  await activateTarget(frame, toChosenTarget(pointed));
  const caret = (how === 'double' || (element as HTMLElement).isContentEditable) && textPositionAt(point);
  if (caret) getSelection()?.collapse(...caret);
  if (how !== 'double') return;
  simulateClick(frame, element, point);
  element.dispatchEvent(new MouseEvent('dblclick', { ...mouseEventInit(point), detail: 2 }));
}

function mouseEventInit({ x, y }: Point): MouseEventInit {
  return { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
}

/**
 * What the pointer can do in the frame that it is over. When an action returns undefined, the parent frame tries it.
 */
export const POINTER_ACTIONS = {
  /** Returns the title and the link URL that a browser would show for a mouse at this point. */
  async hover(pointed: PointedElement, _: undefined, frame: Frame): Promise<string> {
    await simulateHover(frame, pointed.element, pointed.point);
    return [contentAt(pointed, ['title'])?.value, contentAt(pointed, ['link'])?.value].filter(Boolean).join('\n');
  },

  async click(pointed: PointedElement, how: PointerClickKind, frame: Frame): Promise<{ typing: boolean }> {
    frame.focus.intend();
    if (!document.hasFocus()) window.focus();
    await performClick(frame, pointed, how);
    frame.focus.focusIn();
    return { typing: !!frame.focus.field };
  },

  scroll(
    { element, point }: PointedElement,
    { axis, distance, wheel }: { axis: ScrollAxis; distance: number; wheel?: boolean },
  ): true | undefined {
    // Maps and editors scroll by handling `wheel` events themselves.
    const wheelEvent = new WheelEvent('wheel', {
      ...mouseEventInit(point),
      [axis === 'top' ? 'deltaY' : 'deltaX']: distance,
    });
    if (wheel && !element.dispatchEvent(wheelEvent)) return true;
    const panes = [...selfAndAncestors(element).filter((one) => isScrollablePane(one, axis)), pageScroller()];
    return panes.some((pane) => scrollInstantly(pane, axis, distance) !== 0) || undefined;
  },

  read: (pointed: PointedElement, kinds: PointedContentKind[]): PointedContent | undefined => contentAt(pointed, kinds),

  async pick(pointed: PointedElement, { chunk, method, input }: PickCallback, frame: Frame): Promise<true> {
    await frame.chunks.call(chunk, method, { ...toChosenTarget(pointed), input });
    return true;
  },

  copyImage(pointed: PointedElement): Promise<string> | undefined {
    const found = imageAt(pointed);
    return found && copyImage(found.image, found.url);
  },

  media(pointed: PointedElement, request: MediaRequest, frame: Frame): Promise<string> | undefined {
    const element = mediaAt(pointed);
    return element && frame.chunk<MediaChunk>('media').control({ ...request, element });
  },
};
