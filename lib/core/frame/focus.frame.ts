import type { enabled, focuscontent } from '@/lib/core/config/core.commands';
import type { CoreChunk } from './core.frame';
import { deepActiveElement, elementAt, isEditable, isTop } from './dom.frame';
import type { Frame } from './frame.frame';

/** A page may fetch its search dialog before it focuses the field that the user asked for. */
const INTENT_LASTS = 5000;

/** Tells a field that the user went to from one that the page focused by itself. */
export class Focus {
  /** Where the user last clicked, turned the wheel or moved the focus. */
  used: Element | undefined;
  /** The field that the user last typed in, and where they left its caret if it keeps none of its own. */
  last: HTMLElement | undefined;
  lastCaret: Range | undefined;
  /** The field in which text-area mode has been used. It switches between that and insert mode until it is left. */
  modal: { field: HTMLElement; inserting: boolean } | undefined;
  /** The field that has the focus against the user's will. */
  private intruder: Element | undefined;
  /** The field that the user is typing in. Wherever the page moves the focus from there, they still are. */
  private current: Element | undefined;
  private intendedAt = -Infinity;
  /** Until the user acts, taking the focus away can break nothing that they asked for. */
  private untouched = true;
  private readonly blurred = new WeakSet<Element>();

  constructor(private readonly frame: Frame) {}

  /** The field that takes the keys, if there is one. */
  get field(): HTMLElement | undefined {
    const active = deepActiveElement();
    return isEditable(active) && (active !== this.intruder || !this.guarding) ? active : undefined;
  }

  /** For a field that has text-area mode, whether it is in insert mode instead. */
  insertingIn(field: HTMLElement): boolean | undefined {
    if (this.modal?.field === field) return this.modal.inserting;
    const multiline = field.isContentEditable || field instanceof HTMLTextAreaElement;
    return multiline && !this.frame.settings.option('insertmode') ? false : undefined;
  }

  get intended(): boolean {
    return performance.now() - this.intendedAt < INTENT_LASTS;
  }

  /** Call this before doing, for the user, anything that may focus a field. */
  intend(): void {
    this.intendedAt = performance.now();
    this.intruder = undefined;
    this.untouched = false;
  }

  /** The user is browsing, not typing. */
  withdraw(): void {
    this.intendedAt = -Infinity;
    this.current = this.modal = undefined;
  }

  /** Goes back to normal mode. */
  leaveField(): void {
    const { field } = this;
    this.withdraw();
    // An editable body cannot lose the focus.
    this.intruder = field;
    const selection = field?.isContentEditable ? getSelection() : null;
    this.lastCaret = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
    field?.blur();
    // Dialogs listen for Escape on themselves, so the next one has to start there.
    field?.closest<HTMLElement>('[role$=dialog]')?.focus({ preventScroll: true });
    if (field !== deepActiveElement()) selection?.removeAllRanges();
  }

  private use(element: Element | null): void {
    // Who follows a link in a sidebar wants to read what it opens.
    this.used = element?.closest('a[href]') ? undefined : (element ?? undefined);
  }

  pointerDown({ target, clientX, clientY }: MouseEvent): void {
    this.use(elementAt(clientX, clientY));
    this.withdraw();
    if (isEditable(target as Element) || (target !== document.body && target !== document.documentElement))
      this.intend();
  }

  /** A key goes to the page. Returns true if a field that nobody asked for would still get its text. */
  keyPassed(types: boolean): boolean {
    const active = deepActiveElement();
    if (!types || !isEditable(active) || this.frame.engine.mode.name !== 'normal') return (this.intend(), false);
    active.blur();
    return active === deepActiveElement();
  }

  focusIn(): void {
    const active = deepActiveElement();
    // Our own surfaces are outside the body.
    if (this.intended && document.activeElement?.matches('body *') && !active?.contains(this.used ?? null))
      this.use(active);
    if (!isEditable(active)) return;
    if (this.current || this.intended) {
      [this.current, this.intruder] = [active, undefined];
      return;
    }
    this.intruder = active;
    this.frame.hold(this.judge(active));
  }

  /** Takes a field that was in use before this script came. */
  adopt(): void {
    if (navigator.userActivation?.hasBeenActive) this.intend();
    this.focusIn();
  }

  private get guarding(): boolean {
    const { settings } = this.frame;
    return settings.option<typeof focuscontent>('focuscontent') && settings.option<typeof enabled>('enabled');
  }

  private async judge(field: HTMLElement): Promise<void> {
    await this.frame.ready;
    if (!this.guarding) return;
    // The click or the Tab that led here may have been in another frame.
    const states = isTop && !window.length ? [] : await this.frame.everywhere<CoreChunk>('core').state({});
    if (this.intruder !== field) return;
    if (states.some(({ value }) => value.intended)) {
      [this.current, this.intruder] = [field, undefined];
    } else if (this.untouched && !this.blurred.has(field)) {
      // Once only: a page that takes the focus back is not fought.
      this.blurred.add(field);
      field.blur();
    }
  }
}
