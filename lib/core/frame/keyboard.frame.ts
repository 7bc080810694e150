import { strokeOf } from '@/lib/core/keys/from-event';
import { follow } from '@/lib/core/keys/trie';
import { ESCAPE, isCharacter, type Stroke } from '@/lib/core/keys/types';
import { isMac } from './dom.frame';
import type { Frame } from './frame.frame';

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Decides, while the event is being dispatched, whether a key is ours or the page's. */
export class Keyboard {
  /** For each key that is down, whether we took it. */
  private readonly down = new Map<string, boolean>();

  constructor(private readonly frame: Frame) {}

  keyDown(event: KeyboardEvent): void {
    this.frame.repeating = event.repeat;
    if (this.isPlainTyping(event)) {
      this.down.set(event.code, false);
      return this.frame.focus.intend();
    }
    const stroke = strokeOf(event, isMac());
    if (event.key === 'Dead' || event.keyCode === 229) this.frame.engine.flushText();
    const consumed = !!stroke && this.takes(stroke, event.repeat);
    this.down.set(event.code, consumed);
    if (consumed) return swallow(event);
    // An input method shows no key, but it would type.
    const types = stroke ? isCharacter(stroke.key) || /^<(BS|Del)>$/.test(stroke.key) : event.keyCode === 229;
    if ((stroke || types) && stroke?.key !== ESCAPE && this.frame.focus.keyPassed(types)) event.preventDefault();
  }

  keyUp(event: KeyboardEvent): void {
    this.frame.repeating = false;
    // A key that went down in another tab or frame, and brought the focus here, was one of ours.
    const stray = (): boolean =>
      /^(.|Enter|Escape)$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !!this.frame.engine.mode.maps;
    if (this.down.get(event.code) ?? stray()) swallow(event);
    this.down.delete(event.code);
  }

  /** Most keys are letters that go on in a field, with nothing for the engine to do. They are spared its cost. */
  private isPlainTyping(event: KeyboardEvent): boolean {
    const { key } = event;
    // Shift with Space, and the keys of the number pad, have names of their own.
    if (key.length > 1 || event.ctrlKey || event.altKey || event.metaKey || event.location) return false;
    const { engine, focus, typeAhead } = this.frame;
    if ((key === ' ' && event.shiftKey) || !engine.idle || typeAhead.following || this.frame.recording) return false;
    return !!engine.mode.leavesAlone?.(key) && !!focus.last?.matches(':focus');
  }

  private takes(stroke: Stroke, repeat: boolean): boolean {
    const { engine, settings, typeAhead } = this.frame;
    const { maps, typing, verbatim } = engine.mode;
    const mapped = (): boolean => !!maps && !!follow(settings.mappings(maps), stroke.key);
    // Like a modifier, a lock key leaves a sequence alone.
    if (stroke.key.endsWith('Lock>') && !mapped()) return false;
    if (!engine.held && !typeAhead.following) return engine.press(stroke);
    if (stroke.key === ESCAPE && typeAhead.interrupt()) return true;
    const wantsAll = verbatim || (typeAhead.prompting && !typing);
    // The browser's own shortcuts cannot be replayed, so they never wait.
    if (/^<([CAM]-|F\d)/.test(stroke.key) && !wantsAll && !engine.waiting.length && !mapped()) return false;
    // Holding a key down asks for it to go on, not for a backlog.
    if (!repeat || typing) typeAhead.queue(stroke);
    return true;
  }
}
