import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { isEditable, lineage } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { send } from '@/lib/core/messaging/send';
import { activate, type Chosen } from '@/lib/page/hints/act/activate.frame';
import { click, hover } from '@/lib/page/hints/act/click.frame';
import { copyImage } from '@/lib/page/hints/act/images.frame';
import type { MediaChunk } from '@/lib/page/media/media.frame';
import type { Request } from '@/lib/page/media/request';
import { type Axis, shift } from '@/lib/page/scroll/axis.frame';
import { isPane, page } from '@/lib/page/scroll/choice.frame';
import { type Found, imageAt, linkAt, mediaAt, type Spot, type Thing, thingAt } from './things.frame';

export type Click = 'left' | 'right' | 'middle' | 'double';

/** The place in the page's text that is nearest to a point. */
export function caretAt({ x, y }: Point): [Node, number] | undefined {
  const caret = document.caretPositionFromPoint(x, y);
  // In a text field, the offset counts characters of its value.
  if (!caret || (caret.offsetNode instanceof Element && caret.offsetNode.matches('input, textarea'))) return undefined;
  return [caret.offsetNode, caret.offset];
}

function chosen(spot: Spot): Chosen {
  const { element: under, point } = spot;
  const link = linkAt(spot);
  const kind = link
    ? 'link'
    : under.matches('audio[controls], video[controls]')
      ? 'media'
      : under.matches('input, textarea') && isEditable(under)
        ? 'field'
        : 'element';
  return { element: (link ?? under) as HTMLElement, kind, under, point, keepFocus: false };
}

async function press(spot: Spot, how: Click): Promise<void> {
  const { element, point } = spot;
  const url = how === 'middle' && thingAt(spot, ['link'])?.value;
  if (url) return send<typeof openLink>('link.open', { url, where: 'background' });
  if (how === 'right' || how === 'middle') return click(element, point, { button: how === 'right' ? 2 : 1 });
  await activate(chosen(spot));
  const caret = (how === 'double' || (element as HTMLElement).isContentEditable) && caretAt(point);
  if (caret) getSelection()?.collapse(...caret);
  if (how !== 'double') return;
  click(element, point);
  element.dispatchEvent(new MouseEvent('dblclick', { ...mouseAt(point), detail: 2 }));
}

function mouseAt({ x, y }: Point): MouseEventInit {
  return { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
}

/** What the pointer can do in the frame that it is over. Where a deed gives nothing, the frame around that one tries. */
export const DEEDS = {
  /** Gives what a browser would show for the mouse there. */
  hover(spot: Spot): string {
    hover(spot.element, spot.point);
    return [thingAt(spot, ['title'])?.value, thingAt(spot, ['link'])?.value].filter(Boolean).join('\n');
  },

  async click(spot: Spot, how: Click, frame: Frame): Promise<{ typing: boolean }> {
    frame.focus.intend();
    if (!document.hasFocus()) window.focus();
    await press(spot, how);
    frame.focus.focusIn();
    return { typing: !!frame.focus.field };
  },

  scroll(
    { element, point }: Spot,
    { axis, distance, wheel }: { axis: Axis; distance: number; wheel?: boolean },
  ): true | undefined {
    // Maps and editors scroll themselves.
    const turn = new WheelEvent('wheel', { ...mouseAt(point), [axis === 'top' ? 'deltaY' : 'deltaX']: distance });
    if (wheel && !element.dispatchEvent(turn)) return true;
    const panes = [...lineage(element).filter((one) => isPane(one, axis)), page()];
    return panes.some((pane) => shift(pane, axis, distance) !== 0) || undefined;
  },

  read: (spot: Spot, things: Thing[]): Found | undefined => thingAt(spot, things),

  copyImage(spot: Spot): Promise<string> | undefined {
    const found = imageAt(spot);
    return found && copyImage(found.image, found.url);
  },

  media(spot: Spot, request: Request, frame: Frame): Promise<string> | undefined {
    const element = mediaAt(spot);
    return element && frame.chunk<MediaChunk>('media').control({ ...request, element });
  },
};
