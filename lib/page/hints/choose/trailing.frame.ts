import type { Frame } from '@/lib/core/frame/frame.frame';
import { ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { TrailingKeys } from './trailing-keys';

/** A user who has not typed for this long has finished the word. */
const PAUSE = 300;
/** A slow typist may not have, so the rest of the word is still ignored for this long, if the page stays. */
const AFTERWARDS = 1000;

/**
 * A text matches in the middle of a word, and the user types on. The choice waits for them to stop, since the letters
 * would otherwise run as commands, perhaps on the next page.
 */
export function afterTyping(frame: Frame, rest: string, signal: AbortSignal, settle: (chosen: boolean) => void): void {
  const trailing = new TrailingKeys(rest);
  let waiting = true;
  let timer = setTimeout(paused, PAUSE);
  const leaveMode = frame.push({ name: 'hints', unrecorded: true, typing: true, onKey });
  signal.addEventListener('abort', () => waiting && leave());

  function leave(): void {
    waiting = false;
    clearTimeout(timer);
    leaveMode();
  }

  function paused(): void {
    waiting = false;
    if (trailing.inWord) timer = setTimeout(leave, AFTERWARDS);
    else leave();
    settle(true);
  }

  function onKey(stroke: Stroke): void {
    const letter = textOfStroke(stroke);
    if (letter && (waiting || !frame.focus.field) && trailing.takes(letter, waiting)) {
      clearTimeout(timer);
      timer = waiting ? setTimeout(paused, PAUSE) : setTimeout(leave, AFTERWARDS);
      return;
    }
    const deciding = waiting;
    leave();
    if (!deciding || (stroke.key !== ENTER && stroke.key !== ESCAPE)) frame.engine.prepend([stroke]);
    if (deciding) settle(stroke.key !== ESCAPE);
  }
}
