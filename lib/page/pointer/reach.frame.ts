import { elementAt } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { hover } from '@/lib/page/hints/act/click.frame';
import { caretAt, DEEDS } from './deeds.frame';
import { type Child, Children } from './frames.frame';
import type { Spot } from './things.frame';

type Deeds = typeof DEEDS;
export type DeedName = keyof Deeds;
export type InputOf<Name extends DeedName> = Parameters<Deeds[Name]>[1];
export type ResultOf<Name extends DeedName> = Awaited<ReturnType<Deeds[Name]>> | undefined;

export interface Errand {
  point: Point;
  deed: DeedName;
  input: unknown;
}

export interface Selecting {
  point: Point;
  step: 'begin' | 'extend' | 'swap' | 'end';
}

/** The selected text, and after a swap, where the pointer goes. */
export interface Selected {
  text: string;
  point?: Point;
}

const OUTSIDE = { x: -1, y: -1 };

/** Carries what the pointer does down to the innermost frame under it. Every frame has one. */
export class Reach {
  readonly children: Children;
  private hovered: Child | undefined;
  /** Who holds the selection: this frame, or one inside it. */
  private selector: Child | 'here' | undefined;

  constructor(private readonly frame: Frame) {
    this.children = new Children(frame);
  }

  async run(errand: Errand): Promise<unknown> {
    const { point, deed, input } = errand;
    const element = elementAt(point.x, point.y);
    const child = await this.children.in(element);
    if (deed === 'hover') await this.enter(child, element, point);
    const inner = await child?.ask((it) => it.run({ ...errand, point: child.inward(point) }));
    const deeds = DEEDS as Record<DeedName, (spot: Spot, input: unknown, frame: Frame) => unknown>;
    return inner ?? (element ? deeds[deed]({ element, point }, input, this.frame) : undefined);
  }

  /** Moves the pointer off the page. */
  async leave(): Promise<void> {
    await this.run({ point: OUTSIDE, deed: 'hover', input: null });
  }

  async select({ point, step }: Selecting): Promise<Selected | undefined> {
    if (step === 'begin') this.selector = (await this.children.in(elementAt(point.x, point.y))) ?? 'here';
    const child = this.selector === 'here' ? undefined : this.selector;
    if (!child) return selectHere(point, step);
    const selected = await child.ask((it) => it.select({ point: child.inward(point), step }));
    return selected?.point ? { ...selected, point: child.outward(selected.point) } : selected;
  }

  private async enter(child: Child | undefined, element: Element | null, point: Point): Promise<void> {
    if (this.hovered?.id !== child?.id)
      await this.hovered?.ask((it) => it.run({ point: OUTSIDE, deed: 'hover', input: null }));
    this.hovered = child;
    if (child || !element) hover(element, point);
  }
}

function selectHere(point: Point, step: Selecting['step']): Selected | undefined {
  const selection = getSelection();
  const caret = caretAt(point);
  if (!selection) return undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (step === 'begin' || step === 'end') selection.removeAllRanges();
  if (step === 'swap' && anchorNode && focusNode) {
    selection.setBaseAndExtent(focusNode, focusOffset, anchorNode, anchorOffset);
    return { text: String(selection), point: pointOf(anchorNode, anchorOffset) };
  }
  if (caret && step !== 'end') selection[selection.rangeCount > 0 ? 'extend' : 'collapse'](...caret);
  return { text: String(selection) };
}

function pointOf(node: Node, offset: number): Point | undefined {
  const range = new Range();
  range.setStart(node, offset);
  range.collapse(true);
  const [box] = range.getClientRects();
  return box && { x: box.left, y: box.top + box.height / 2 };
}
