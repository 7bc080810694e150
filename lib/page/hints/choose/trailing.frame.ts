import type { Frame } from '@/lib/core/frame/frame.frame';
import { ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { TrailingKeys } from './trailing-keys';

/** A user who has not typed for this long is taken to have finished the word. */
const TYPING_PAUSE_MS = 300;
/**
 * A slow typist may still be in the word after the pause. If the page stays, the rest of the word is ignored for this
 * long.
 */
const IGNORE_REST_OF_WORD_MS = 1000;

/**
 * Delays choosing a target until the user stops typing. A target's text can match in the middle of a word, and the
 * remaining letters would otherwise run as commands, perhaps on the next page. `onDecided` gets false if the user
 * cancels with Escape.
 */
export function chooseAfterTypingPause(
  frame: Frame,
  rest: string,
  signal: AbortSignal,
  onDecided: (chosen: boolean) => void,
): void {
  const trailing = new TrailingKeys(rest);
  let waiting = true;
  let timer = setTimeout(onPause, TYPING_PAUSE_MS);
  const leaveMode = frame.push({ name: 'hints', unrecorded: true, typing: true, onKey });
  signal.addEventListener('abort', () => {
    if (waiting) leave();
  });

  function leave(): void {
    waiting = false;
    clearTimeout(timer);
    leaveMode();
  }

  function onPause(): void {
    waiting = false;
    if (trailing.inWord) timer = setTimeout(leave, IGNORE_REST_OF_WORD_MS);
    else leave();
    onDecided(true);
  }

  function onKey(stroke: Stroke): void {
    const letter = textOfStroke(stroke);
    if (letter && (waiting || !frame.focus.field) && trailing.consume(letter, waiting)) {
      clearTimeout(timer);
      timer = waiting ? setTimeout(onPause, TYPING_PAUSE_MS) : setTimeout(leave, IGNORE_REST_OF_WORD_MS);
      return;
    }
    const wasWaiting = waiting;
    leave();
    if (!wasWaiting || (stroke.key !== ENTER && stroke.key !== ESCAPE)) frame.engine.prepend([stroke]);
    if (wasWaiting) onDecided(stroke.key !== ESCAPE);
  }
}
