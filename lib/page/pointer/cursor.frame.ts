import { deepActiveElement } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { isCharacter } from '@/lib/core/keys/types';
import { boxOf, page } from '@/lib/page/scroll/choice.frame';
import css from './pointer.css?inline';

/** The window without its scroll bars, which no element lies under. */
export function viewSize(): Point {
  const { width, height } = boxOf(page());
  return { x: Math.min(width, innerWidth), y: Math.min(height, innerHeight) };
}

/** Takes the keys back from a field or a frame. */
export function takeFocus(frame: Frame): void {
  if (frame.focus.field) frame.focus.leaveField();
  const active = deepActiveElement();
  if (active instanceof HTMLElement && active.matches('iframe, frame')) active.blur();
  window.focus();
}

/** The pointer that the user sees in the top frame, and its mode. */
export class Cursor {
  private readonly surface: Surface;
  private readonly mark = element('div', 'pointer');
  private readonly tip = element('div', 'chip tip');
  private readonly lifetime = new AbortController();
  private leaveMode: (() => void) | undefined;

  constructor(
    private readonly frame: Frame,
    onEnd: () => void,
  ) {
    this.surface = new Surface(frame, css);
    this.surface.layer.append(this.mark, this.tip);
    takeFocus(frame);
    this.setSelecting(false);
    const { signal } = this.lifetime;
    signal.addEventListener('abort', onEnd);
    frame.on('pointerdown', () => this.end(), signal);
    frame.on('focus', () => void (frame.focus.field && this.end()), signal);
  }

  setSelecting(selecting: boolean): void {
    this.mark.classList.toggle('selecting', selecting);
    this.leaveMode?.();
    const name = selecting ? 'pointerselect' : 'pointer';
    this.leaveMode = this.frame.push({ name, maps: 'p', counts: true, onKey: ({ key }) => isCharacter(key) });
  }

  draw({ x, y }: Point): void {
    Object.assign(this.mark.style, { left: `${x}px`, top: `${y}px` });
    // Shown anew each time, to stay above what the page has opened since.
    this.surface.show();
  }

  explain(text: string): void {
    this.tip.textContent = text;
  }

  end(): void {
    this.leaveMode?.();
    this.surface.remove();
    this.lifetime.abort();
  }
}
