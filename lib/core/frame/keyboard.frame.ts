import { isBrowserShortcut, strokeOf } from '@/lib/core/keys/from-event';
import { advanceByKey } from '@/lib/core/keys/trie';
import { ESCAPE, isInterruptKey, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { isMac } from './dom.frame';
import type { Frame } from './frame.frame';

const CHARACTER_ENTER_OR_ESCAPE = /^(.|Enter|Escape)$/u;

function consumeEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Decides, while the event is being dispatched, whether a key is ours or the page's. */
export class Keyboard {
  /** For each key that went down in this frame: whether Vimana consumed its `keydown`, and in which mode. */
  readonly #pressedKeys = new Map<string, { consumed: boolean; mode?: string }>();
  readonly #frame: Frame;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  keyDown(event: KeyboardEvent): void {
    const { chunks, engine, focus, typeAhead } = this.#frame;
    const { code, repeat } = event;
    this.#frame.repeating = repeat;
    if (!repeat) typeAhead.typedAt = performance.now();
    else if (this.#isCarriedOver(event)) return this.#handleCarriedOver(event);
    if (this.#isPlainTyping(event)) {
      this.#pressedKeys.set(code, { consumed: false });
      return focus.intend();
    }
    const mode = engine.mode.name;
    const { leftField } = focus;
    const stroke =
      (leftField && (chunks.callIfLoaded('pagekeys', 'takeFromInputMethod', event) as Stroke | undefined)) ||
      strokeOf(event, isMac());
    const isForInputMethod = event.keyCode === 229;
    if (event.key === 'Dead' || isForInputMethod) engine.flushText();
    const consumed = !!stroke && this.#handleStroke(stroke, repeat);
    this.#pressedKeys.set(code, { consumed, mode });
    if (consumed) return consumeEvent(event);
    if (leftField && chunks.callIfLoaded('pagekeys', 'passAroundLeftField', { event, stroke })) return;
    // A keydown that an input method handles has no stroke, but still types text.
    const typesText = stroke ? !!textOfStroke(stroke) || /^<(BS|Del)>$/.test(stroke.key) : isForInputMethod;
    if ((stroke || typesText) && stroke?.key !== ESCAPE && focus.onKeyPassedToPage(typesText)) event.preventDefault();
  }

  keyUp(event: KeyboardEvent): void {
    this.#frame.repeating = false;
    // If the key went down in another tab or frame and moved the focus here, Vimana consumed its `keydown`.
    const wasConsumedElsewhere = (): boolean =>
      CHARACTER_ENTER_OR_ESCAPE.test(event.key) && !event.ctrlKey && !event.metaKey && !!this.#frame.engine.mode.maps;
    if (this.#pressedKeys.get(event.code)?.consumed ?? wasConsumedElsewhere()) consumeEvent(event);
    this.#pressedKeys.delete(event.code);
  }

  /** Whether a repeating letter, Enter or Escape went down in another document, or has itself changed the mode since. */
  #isCarriedOver({ key, code, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    const { name } = this.#frame.engine.mode;
    if (!CHARACTER_ENTER_OR_ESCAPE.test(key) || ctrlKey || altKey || metaKey || name === 'disabled') return false;
    const pressed = this.#pressedKeys.get(code);
    return !pressed || (pressed.consumed && pressed.mode !== name);
  }

  /** Such a key goes on with a holdable mapping, as `J` does from tab to tab. It types nothing and presses nothing. */
  #handleCarriedOver(event: KeyboardEvent): void {
    const stroke = strokeOf(event, isMac());
    if (stroke && this.#frame.engine.mode.limitsRepeats) this.#handleStroke(stroke, true);
    consumeEvent(event);
  }

  /** Whether the key is an ordinary letter typed into a field. Such keys are the most common, and skip the engine. */
  #isPlainTyping(event: KeyboardEvent): boolean {
    const { key } = event;
    // Shift with Space, and the keys of the number pad, have names of their own.
    if (key.length > 1 || event.ctrlKey || event.altKey || event.metaKey || event.location) return false;
    const { engine, focus, typeAhead } = this.#frame;
    if ((key === ' ' && event.shiftKey) || !engine.idle || typeAhead.isForwarding || this.#frame.recording)
      return false;
    return !!engine.mode.passesToPage?.(key) && !!focus.last?.matches(':focus');
  }

  #handleStroke(stroke: Stroke, repeat: boolean): boolean {
    const { engine, settings, typeAhead } = this.#frame;
    const { maps, typing, verbatim, limitsRepeats } = engine.mode;
    const isMapped = (): boolean => !!maps && !!advanceByKey(settings.mappings(maps), stroke.key);
    // Like a modifier, an unmapped lock key does not interrupt a key sequence.
    if (stroke.key.endsWith('Lock>') && !isMapped()) return false;
    // A key after the page's question means that the user has stayed. It must not be dropped with the earlier keys.
    if (typeAhead.askedToStay) typeAhead.gate.cancel();
    // A key that is held down does not finish the sequence that it began.
    if (repeat && limitsRepeats && engine.pending.length > 0) return true;
    if (!engine.held && !typeAhead.isForwarding) return engine.press(repeat ? { ...stroke, repeat } : stroke);
    if (isInterruptKey(stroke.key) && typeAhead.interrupt()) return true;
    const wantsAllKeys = verbatim || (typeAhead.isOpeningCommandLine && !typing);
    // The browser's own shortcuts cannot be replayed, so they never wait.
    if (isBrowserShortcut(textOfStroke(stroke) ?? stroke.key) && !wantsAllKeys && !engine.waiting.length && !isMapped())
      return false;
    // Auto-repeated keys are not queued, or the action would go on after the key is released.
    if (!repeat || typing) typeAhead.queue(stroke);
    return true;
  }
}
