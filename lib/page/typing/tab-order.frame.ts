import { tabbable } from 'tabbable';
import { deepElements, shadowRootOf } from '@/lib/core/frame/dom.frame';

/** The tab stop that follows or precedes an element which is no tab stop itself, such as a dialog or a heading. */
function nearestInDocumentOrder(from: Element, stops: Element[], by: 1 | -1): Element | undefined {
  const all = [...deepElements(document)];
  if (by < 0) all.reverse();
  const isStop = new Set(stops);
  return all.slice(all.indexOf(from) + 1).find((element) => isStop.has(element));
}

/** Moves the focus as Tab or Shift+Tab does, within this frame. After the last tab stop comes the first. */
export function focusNextTabStop(from: Element, by: 1 | -1): void {
  const root = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body ?? document.documentElement;
  const stops: Element[] = tabbable(root, { getShadowRoot: (element) => shadowRootOf(element) ?? false });
  const index = stops.indexOf(from);
  const nearest = index < 0 && from !== root ? nearestInDocumentOrder(from, stops, by) : undefined;
  const next = index < 0 ? (nearest ?? stops.at(by < 0 ? -1 : 0)) : stops.at((index + by) % stops.length);
  (next as HTMLElement | undefined)?.focus();
  if (next instanceof HTMLInputElement) next.select();
}
