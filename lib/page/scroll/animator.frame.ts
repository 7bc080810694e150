import type { Frame } from '@/lib/core/frame/frame.frame';
import { measureAndRestoreScroll, type ScrollAxis, scrollInstantly, scrollPosition } from './axis.frame';

/** The time assumed for the first animation frame, so that it scrolls as far as a later frame does. */
const FIRST_FRAME_MS = 16;

/** Animates the scroll that `move` would do at once. Returns false if `move` would not move the pane. */
type AnimateScroll = (
  pane: Element,
  axis: ScrollAxis,
  move: () => void,
  smooth: boolean,
  isKeyHeld: boolean,
) => boolean;

export function createScrollAnimator(frame: Frame): AnimateScroll {
  let moving: { pane: Element; axis: ScrollAxis } | undefined;
  /** The distance that the animation has yet to scroll, and the time left for it. */
  let remainingPx = 0;
  let remainingMs = 0;
  /** The speed while a key is held, in pixels per millisecond. */
  let heldSpeed = 0;
  let lastTickTime = 0;
  let animationRequest = 0;

  function finishAnimation(): void {
    if (moving && remainingPx) scrollInstantly(moving.pane, moving.axis, remainingPx);
    cancelAnimationFrame(animationRequest);
    moving = undefined;
    remainingPx = heldSpeed = lastTickTime = 0;
  }

  function tick(now: number): void {
    const elapsed = lastTickTime ? now - lastTickTime : FIRST_FRAME_MS;
    lastTickTime = now;
    if (!frame.repeating) heldSpeed = 0;
    if (!moving || (remainingMs <= elapsed && !heldSpeed)) return finishAnimation();
    const stepPx = remainingMs > elapsed ? (remainingPx * elapsed) / remainingMs : remainingPx;
    remainingMs -= elapsed;
    const moved = scrollInstantly(moving.pane, moving.axis, Math.round(heldSpeed ? heldSpeed * elapsed : stepPx));
    // Subtracting the distance really moved keeps the total exact when scroll positions snap to device pixels.
    remainingPx = remainingPx * (remainingPx - moved) > 0 || !moved ? remainingPx - moved : 0;
    animationRequest = requestAnimationFrame(tick);
  }

  frame.settle = finishAnimation;

  return (pane, axis, move, smooth, isKeyHeld) => {
    const pending = moving?.pane === pane && moving.axis === axis ? remainingPx : 0;
    // The distance is measured by scrolling and scrolling back. This respects the ends of any pane, including
    // right-to-left and bottom-up panes.
    const distance = measureAndRestoreScroll(pane, axis, (start) => {
      if (pending) scrollInstantly(pane, axis, pending);
      move();
      return scrollPosition(pane, axis) - start;
    });
    const added = distance - pending;
    if (Math.abs(added) < 1) return false;
    if (moving?.pane !== pane || moving.axis !== axis) finishAnimation();
    if (!moving) animationRequest = requestAnimationFrame(tick);
    moving = { pane, axis };
    const durationMs = 6 * Math.sqrt(Math.abs(added));
    if (smooth && isKeyHeld) {
      // Key repeats arrive at uneven intervals, so they set a speed instead of adding distance.
      heldSpeed = Math.sign(added) * Math.max(Math.abs(heldSpeed), Math.abs(added) / durationMs);
    } else {
      [remainingPx, remainingMs, heldSpeed] = [distance, Math.min(200, Math.max(100, durationMs)), 0];
      if (!smooth) finishAnimation();
    }
    return true;
  };
}
