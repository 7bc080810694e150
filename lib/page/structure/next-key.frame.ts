import type { Frame } from '@/lib/core/frame/frame.frame';
import { ENTER, type Stroke } from '@/lib/core/keys/types';

interface NextKeyHandlers {
  /** Runs when the key that ended the motion repeats. */
  repeat?: () => void;
  /** Returns what takes the place of Enter, if anything does. */
  enter: () => (() => void) | undefined;
}

/**
 * Looks at the key after a motion before the mappings do. Without this, holding the `h` of `]h` would scroll to the
 * left. Any other key runs as usual. Returns the function that ends this early.
 */
export function interceptNextKey(frame: Frame, { repeat, enter }: NextKeyHandlers): () => void {
  if (frame.engine.mode.name !== 'normal') return () => undefined;
  const listening = new AbortController();
  const stop = (): void => listening.abort();
  const onKey = (stroke: Stroke): void => {
    if (stroke.repeat && repeat) return repeat();
    stop();
    const action = stroke.key === ENTER && enter();
    if (!action) return frame.engine.prepend([stroke]);
    if (stroke.from === 'user') frame.record([ENTER]);
    action();
  };
  // `typing` keeps 'langmap' from changing the key twice: here, and when it is queued again.
  const leave = frame.push({ name: 'normal', typing: true, verbatim: true, unrecorded: true, onKey });
  listening.signal.addEventListener('abort', leave);
  for (const type of ['focus', 'blur', 'pointerdown'] as const) frame.on(type, stop, listening.signal);
  return stop;
}
