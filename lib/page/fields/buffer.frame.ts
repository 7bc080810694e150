import { execEditCommand } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { caretAt, type FieldAccess, type FieldBuffer, type FieldSpan, lineEnd, spanBetween } from './buffer';
import { hiddenCaretAccess } from './hidden-caret.frame';
import { RichText } from './rich-text.frame';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The API through which an editor that draws its own text receives typing. Only Chromium has it. */
interface EditContext extends EventTarget {
  text: string;
  selectionStart: number;
  selectionEnd: number;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
}
declare const TextUpdateEvent: new (type: string, init: object) => Event;

export function isTextControl(element: Element): element is TextControl {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

/**
 * Edits with `execCommand`, which keeps the browser's undo history and fires a real `input` event. Editors that keep a
 * model of their text act on `beforeinput`, which `execCommand` does not fire, so that event is dispatched here.
 */
function runEditCommand(field: HTMLElement, inputType: string, command: string, data?: string): void {
  if (field.isContentEditable) {
    document.dispatchEvent(new Event('selectionchange'));
    const init = { inputType, data, bubbles: true, cancelable: true, composed: true };
    if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return;
  }
  execEditCommand(command, data);
}

/**
 * Whether deleting a span leaves a space at the end of its line. Such a space has to be typed again, or it disappears:
 * Firefox collapses it after an edit in the next node.
 */
function leavesTrailingSpace(text: string, { start, end }: FieldSpan): boolean {
  return end > start && text[start - 1] === ' ' && end === lineEnd(text, start);
}

function createBuffer(field: HTMLElement, access: FieldAccess): FieldBuffer {
  /** Leaves a selection alone that is already in place: its indexes do not say which side of a tag it is on. */
  function select(span: FieldSpan): void {
    const now = access.selection();
    if (now.start !== span.start || now.end !== span.end) access.select(span);
  }
  return {
    ...access,
    select,
    history: (direction) => runEditCommand(field, direction === 'undo' ? 'historyUndo' : 'historyRedo', direction),
    replace(span, text) {
      if (import.meta.env.FIREFOX && field.isContentEditable && leavesTrailingSpace(access.text(), span))
        [span, text] = [spanBetween(span.start - 1, span.end), ` ${text}`];
      select(span);
      if (!text && span.end > span.start) return runEditCommand(field, 'deleteContentBackward', 'delete');
      for (const [index, line] of (field.isContentEditable ? text.split('\n') : [text]).entries()) {
        if (index > 0) runEditCommand(field, 'insertParagraph', 'insertParagraph');
        if (line) runEditCommand(field, 'insertText', 'insertText', line);
      }
    },
  };
}

function textControlAccess(field: TextControl): FieldAccess {
  return {
    text: () => field.value,
    selection: () => spanBetween(field.selectionStart ?? 0, field.selectionEnd ?? 0),
    select: ({ start, end }) => field.setSelectionRange(start, end),
  };
}

function editContextBuffer(context: EditContext): FieldBuffer {
  function update(
    { start, end }: FieldSpan,
    text: string,
    { start: selectionStart, end: selectionEnd }: FieldSpan,
  ): void {
    context.updateText(start, end, text);
    context.updateSelection(selectionStart, selectionEnd);
    const init = { updateRangeStart: start, updateRangeEnd: end, text, selectionStart, selectionEnd };
    context.dispatchEvent(new TextUpdateEvent('textupdate', init));
  }
  return {
    text: () => context.text,
    selection: () => spanBetween(context.selectionStart, context.selectionEnd),
    select: (span) => update(caretAt(span.start), '', span),
    replace: (span, text) => update(span, text, caretAt(span.start + text.length)),
    history: () => fail('fields.ownUndo'),
  };
}

/** The buffer of the focused field. Undefined for a field whose text cannot be reached, such as a date picker. */
export function bufferOf(field: HTMLElement): FieldBuffer | undefined {
  const context = (field as { editContext?: EditContext | null }).editContext;
  if (context) return editContextBuffer(context);
  if (field instanceof HTMLInputElement && /^(email|number)$/.test(field.type))
    return createBuffer(field, hiddenCaretAccess(field));
  if (isTextControl(field))
    return field.selectionStart === null ? undefined : createBuffer(field, textControlAccess(field));
  if (!field.isContentEditable) return undefined;
  return createBuffer(field, {
    text: () => new RichText(field).text,
    selection: () => new RichText(field).selection(),
    select: (span) => new RichText(field).select(span),
  });
}
