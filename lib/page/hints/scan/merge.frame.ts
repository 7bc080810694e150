import { area } from '@/lib/core/frame/geometry';
import { hasPointerCursor } from './classify.frame';
import type { Kind } from './target';
import type { Found } from './targets.frame';
import { renderedNodes } from './text.frame';
import { viewportBox } from './walk.frame';

/** How surely a kind is the control itself, and not a wrapper or a part of one. */
const CERTAINTY: Partial<Record<Kind, number>> = { pointer: 1, script: 2, widget: 3 };
const certainty = ({ kind }: Found) => CERTAINTY[kind] ?? 4;
const isGuess = (target: Found) => certainty(target) < 3;

/** These are targets in their own right, whatever they hold or lie in. */
const APART = new Set<Kind>(['pane', 'image', 'text', 'element']);
const PICTURES = new Set(['img', 'svg', 'canvas', 'video']);
/** A script's listener on more than this share of the screen is waiting for clicks on something else. */
const DELEGATE_SHARE = 0.25;

/** Whether anything shows in `node` besides the `others`. Pictures count only if asked for. */
function hasContent(node: Node, others: ReadonlySet<Node>, pictures: boolean): boolean {
  if (others.has(node)) return false;
  if (node instanceof Text) return /[\p{L}\p{N}]/u.test(node.data);
  if (!(node instanceof Element)) return false;
  if (!node.checkVisibility() && getComputedStyle(node).display !== 'contents') return false;
  if (pictures && PICTURES.has(node.localName)) return true;
  return renderedNodes(node).some((child) => hasContent(child, others, pictures));
}

function isDelegate(target: Found): boolean {
  const { kind, place, box } = target;
  if (kind !== 'script' || hasPointerCursor(place) || !place.element.firstElementChild) return false;
  return area(box) > DELEGATE_SHARE * area(viewportBox());
}

/** Which of a target and those directly inside it are the same control as another. */
function redundant(outer: Found, inner: Found[]): Found[] {
  const parts = inner.filter((one) => one.kind === 'pointer' && !isGuess(outer));
  const rest = inner.filter((one) => !parts.includes(one));
  const [only] = rest;
  if (!only || outer.kind === 'field' || outer.kind === 'media') return parts;

  const fills = rest.length === 1 && area(only.box) > 0.85 * area(outer.box);
  const others = new Set(rest.map(({ element }) => element));
  if (!fills && hasContent(outer.element, others, !isGuess(outer))) return parts;
  if (rest.length === 1 && certainty(outer) > certainty(only)) return inner;
  // A button in a link does nothing of its own, and the link has the URL.
  if (rest.length === 1 && outer.kind === 'link' && only.kind === 'button') return inner;
  return outer.kind === 'link' || outer.kind === 'button' ? parts : [outer, ...parts];
}

/** Leaves one target for each control. `found` is in the order of the tree. */
export function merge(found: Found[]): Found[] {
  const byElement = new Map(found.map((target) => [target.element, target]));
  const dropped = new Set<Found>();

  const labelled = new Set<Element>();
  for (const target of found) {
    if (isDelegate(target)) dropped.add(target);
    if (target.kind !== 'label') continue;
    const control = (target.element as HTMLLabelElement).control!;
    if (byElement.has(control) || labelled.has(control)) dropped.add(target);
    labelled.add(control);
  }

  const nested = new Map<Found, Found[]>();
  const nest = (target: Found): void => {
    for (let place = target.place.parent; place; place = place.parent) {
      const outer = byElement.get(place.element);
      if (!outer || APART.has(outer.kind)) continue;
      if (outer.kind === 'label' && target.kind === 'pointer') return void dropped.add(target);
      if (dropped.has(outer)) continue;
      if (nested.has(outer)) nested.get(outer)!.push(target);
      else nested.set(outer, [target]);
      return;
    }
  };
  // From the inside out, so that what survives of a wrapper is compared with the wrapper around it.
  for (const target of found.toReversed()) {
    if (dropped.has(target) || APART.has(target.kind)) continue;
    const inner = nested.get(target) ?? [];
    if (inner.length) for (const one of redundant(target, inner)) dropped.add(one);
    for (const one of dropped.has(target) ? inner : [target]) if (!dropped.has(one)) nest(one);
  }
  return found.filter((target) => !dropped.has(target));
}
