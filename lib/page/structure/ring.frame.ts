import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { area, intersection } from '@/lib/core/frame/geometry';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { clipOf, panesMoving } from './view.frame';

// The inner line keeps the ring visible on a page whose colour is the accent's.
const CSS = `.ring { position: absolute; border-radius: 3px; outline: 2px solid var(--accent); outline-offset: 1px;
  box-shadow: 0 0 0 1px var(--surface); }`;

/** Draws a ring around an element until `signal` aborts. Pages often hide the browser's own focus ring. */
export function drawRing(frame: Frame, target: Element, signal: AbortSignal): void {
  const surface = new Surface(frame, CSS);
  const panes = panesMoving(target);
  // Without this, the page's CSS `zoom` moves the ring away from its element.
  surface.layer.style.zoom = String(1 / (document.documentElement.currentCSSZoom || 1));

  function draw(): void {
    const box = intersection(target.getBoundingClientRect(), clipOf(panes));
    const ring = element('div', 'ring');
    const { left, top, right, bottom } = box;
    ring.style.cssText = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
    surface.layer.replaceChildren(...(area(box) ? [ring] : []));
  }

  draw();
  surface.show();
  // The scroll events of a shadow root do not reach the window.
  const path = selfAndAncestors(target);
  for (const root of new Set(path.map((each) => each.getRootNode())))
    root.addEventListener('scroll', draw, { capture: true, signal });
  // An element moves when one around it changes its size, and has no size once it is removed.
  const observer = new ResizeObserver(draw);
  for (const each of path) observer.observe(each);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    surface.remove();
  });
}
