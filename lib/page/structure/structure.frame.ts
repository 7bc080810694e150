import { beforeJump } from '@/lib/browser/marks/jump.frame';
import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { takesKeys } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';
import { getActivePane } from '@/lib/page/find/geometry.frame';
import type { Direction } from './direction';
import { findJumpTarget, scrollToTop } from './jump.frame';
import { isBuiltinKind } from './jumptags';
import { findKind } from './matches.frame';
import { findNearest } from './nearest.frame';
import { MotionPlace } from './place.frame';
import type { focusmove, jumpto } from './structure.commands';
import { freeViewOf, isInView, panesMoving, reveal } from './view.frame';

/** A header that a script shows after a scroll has slid in by this time. */
const LATE_HEADER_MS = 400;
const TITLE_LINKS = ':is(h1, h2, h3, h4, [role=heading], .titleline) a[href], a[href]:has(h1, h2, h3, h4)';

/** What Enter acts on after a jump: the element itself, or else the title link of a result or of a user's own kind. */
function controlOf(element: Element, kind: string): HTMLElement | undefined {
  const isControl: boolean = element.matches('a[href], button, input, summary') || takesKeys(element);
  if (isControl) return element as HTMLElement;
  if (isBuiltinKind(kind) && kind !== 'result') return undefined;
  const links = [TITLE_LINKS, 'a[href]'].flatMap((selector) => [...element.querySelectorAll<HTMLElement>(selector)]);
  return links.find((link) => link.innerText?.trim() && link.checkVisibility({ visibilityProperty: true }));
}

export const structure = chunk('structure', (frame) => {
  const place = new MotionPlace(frame);
  let lateHeaderTimer: ReturnType<typeof setTimeout> | undefined;

  /** A macro plays the same however long a key was held, so while one is recorded a held key does nothing more. */
  const whileHeld = (again: () => void) => (frame.recording ? () => undefined : again);

  function jump(kind: string, steps: number, isRepeat: boolean): void {
    frame.settle?.();
    const pane = getActivePane(frame);
    const { target, isEmpty } = findJumpTarget({ matches: findKind(frame, kind), pane, from: place.jumpOrigin, steps });
    if (!target) {
      const kinds = textOf(`jumpto.kinds.${isBuiltinKind(kind) ? kind : 'own'}`, { kind });
      fail(isEmpty ? 'jumpto.none' : steps > 0 ? 'jumpto.noNext' : 'jumpto.noPrevious', { kinds });
    }
    if (!isRepeat) beforeJump(frame, target);
    scrollToTop(target, pane);
    const again = (): void => jump(kind, Math.sign(steps), true);
    place.arriveAt({ element: target, control: controlOf(target, kind) }, whileHeld(again));
    clearTimeout(lateHeaderTimer);
    lateHeaderTimer = setTimeout(() => uncover(target, pane), LATE_HEADER_MS);
  }

  /** Many sites bring their header back when the page scrolls up. */
  function uncover(target: Element, pane: Element): void {
    const [own] = place.jumpOrigin === target ? panesMoving(target) : [];
    if (!own || target.getBoundingClientRect().top >= freeViewOf(own, target).top) return;
    scrollToTop(target, pane);
    place.noteScroll(target);
  }

  function moveFocus(direction: Direction, count: number): void {
    frame.settle?.();
    clearTimeout(lateHeaderTimer);
    const again = whileHeld(() => moveFocus(direction, 1));
    let from = place.focusOrigin;
    let reached: Element | undefined;
    for (let step = 0; step < count; step++) {
      const { target, hasScrolled } = findNearest(direction, from, getActivePane(frame));
      if (!target && !hasScrolled) {
        if (step === 0) fail(`focusmove.none.${direction}`);
        break;
      }
      if (target) reveal((from = reached = target));
      else if (from && !isInView(from)) from = reached = undefined;
    }
    if (reached) place.arriveAt({ element: reached, control: reached as HTMLElement }, again);
    else place.stay(again);
  }

  return {
    jumpto({ args, bang, count = 1 }: InvocationOf<typeof jumpto>): void {
      jump(args.kind, Math.max(1, count) * (bang ? -1 : 1), frame.repeating);
    },
    focusmove: ({ args, count = 1 }: InvocationOf<typeof focusmove>): void => moveFocus(args.direction, count),
  };
});
