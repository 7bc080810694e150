import type { Frame } from '@/lib/core/frame/frame.frame';
import { type Axis, position, shift, trial } from './axis.frame';

/** The first frame of a glide moves as far as a whole frame does. */
const FRAME = 16;

/** Scrolls `move` over time. Returns false if that would get the pane nowhere. */
type Glide = (pane: Element, axis: Axis, move: () => void, smooth: boolean, cruise: boolean) => boolean;

export function glider(frame: Frame): Glide {
  let moving: { pane: Element; axis: Axis } | undefined;
  /** Pixels still owed, and the milliseconds in which to pay them. */
  let owed = 0;
  let time = 0;
  /** Pixels a millisecond, while a key is held. */
  let speed = 0;
  let last = 0;
  let request = 0;

  function settle(): void {
    if (moving && owed) shift(moving.pane, moving.axis, owed);
    cancelAnimationFrame(request);
    moving = undefined;
    owed = speed = last = 0;
  }

  function tick(now: number): void {
    const elapsed = last ? now - last : FRAME;
    last = now;
    if (!frame.repeating) speed = 0;
    if (!moving || (time <= elapsed && !speed)) return settle();
    const part = time > elapsed ? (owed * elapsed) / time : owed;
    time -= elapsed;
    const moved = shift(moving.pane, moving.axis, Math.round(speed ? speed * elapsed : part));
    // Counting what was moved keeps the sum exact where positions snap to device pixels.
    owed = owed * (owed - moved) > 0 || !moved ? owed - moved : 0;
    request = requestAnimationFrame(tick);
  }

  frame.settle = settle;

  return (pane, axis, move, smooth, cruise) => {
    const pending = moving?.pane === pane && moving.axis === axis ? owed : 0;
    // Trying it out finds the ends of any pane, right-to-left and bottom-up ones too.
    const distance = trial(pane, axis, (start) => {
      if (pending) shift(pane, axis, pending);
      move();
      return position(pane, axis) - start;
    });
    const added = distance - pending;
    if (Math.abs(added) < 1) return false;
    if (moving?.pane !== pane || moving.axis !== axis) settle();
    if (!moving) request = requestAnimationFrame(tick);
    moving = { pane, axis };
    const period = 6 * Math.sqrt(Math.abs(added));
    if (smooth && cruise) {
      // Repeats come unevenly, so they set a speed and add no distance.
      speed = Math.sign(added) * Math.max(Math.abs(speed), Math.abs(added) / period);
    } else {
      [owed, time, speed] = [distance, Math.min(200, Math.max(100, period)), 0];
      if (!smooth) settle();
    }
    return true;
  };
}
