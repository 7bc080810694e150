import { fail } from '@/lib/core/i18n/errors';
import { between, type Buffer, caretAt, lineEnd, type Span, type View } from './buffer';
import { hiddenCaretView } from './hidden-caret.frame';
import { RichText } from './rich-text.frame';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** What an editor that draws its own text gives the browser to type into. Only Chromium has it. */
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
 * Edits by the browser's own command, which keeps its undo and makes a real `input` event. Editors that keep a model
 * of their text act on `beforeinput`, which that command leaves out.
 */
function edit(field: HTMLElement, inputType: string, command: string, data?: string): void {
  if (field.isContentEditable) {
    document.dispatchEvent(new Event('selectionchange'));
    const init = { inputType, data, bubbles: true, cancelable: true, composed: true };
    if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return;
  }
  document.execCommand(command, false, data);
}

/** Firefox lets a space collapse when an edit in the next node leaves it last in its line, unless it is typed anew. */
function strandsSpace(text: string, { start, end }: Span): boolean {
  return end > start && text[start - 1] === ' ' && end === lineEnd(text, start);
}

function editable(field: HTMLElement, view: View): Buffer {
  /** A caret that is already in place knows more than its index, such as which side of a tag it is on. */
  function select(span: Span): void {
    const now = view.selection();
    if (now.start !== span.start || now.end !== span.end) view.select(span);
  }
  return {
    ...view,
    select,
    history: (direction) => edit(field, direction === 'undo' ? 'historyUndo' : 'historyRedo', direction),
    replace(span, text) {
      if (import.meta.env.FIREFOX && field.isContentEditable && strandsSpace(view.text(), span))
        [span, text] = [between(span.start - 1, span.end), ` ${text}`];
      select(span);
      if (!text && span.end > span.start) return edit(field, 'deleteContentBackward', 'delete');
      for (const [index, line] of (field.isContentEditable ? text.split('\n') : [text]).entries()) {
        if (index > 0) edit(field, 'insertParagraph', 'insertParagraph');
        if (line) edit(field, 'insertText', 'insertText', line);
      }
    },
  };
}

function controlView(field: TextControl): View {
  return {
    text: () => field.value,
    selection: () => between(field.selectionStart ?? 0, field.selectionEnd ?? 0),
    select: ({ start, end }) => field.setSelectionRange(start, end),
  };
}

function contextBuffer(context: EditContext): Buffer {
  function update({ start, end }: Span, text: string, { start: selectionStart, end: selectionEnd }: Span): void {
    context.updateText(start, end, text);
    context.updateSelection(selectionStart, selectionEnd);
    const init = { updateRangeStart: start, updateRangeEnd: end, text, selectionStart, selectionEnd };
    context.dispatchEvent(new TextUpdateEvent('textupdate', init));
  }
  return {
    text: () => context.text,
    selection: () => between(context.selectionStart, context.selectionEnd),
    select: (span) => update(caretAt(span.start), '', span),
    replace: (span, text) => update(span, text, caretAt(span.start + text.length)),
    history: () => fail('fields.ownUndo'),
  };
}

/** The text of the focused field, unless it has none to get at, like a date picker. */
export function bufferOf(field: HTMLElement): Buffer | undefined {
  const context = (field as { editContext?: EditContext | null }).editContext;
  if (context) return contextBuffer(context);
  if (field instanceof HTMLInputElement && /^(email|number)$/.test(field.type))
    return editable(field, hiddenCaretView(field));
  if (isTextControl(field)) return field.selectionStart === null ? undefined : editable(field, controlView(field));
  if (!field.isContentEditable) return undefined;
  return editable(field, {
    text: () => new RichText(field).text,
    selection: () => new RichText(field).selection(),
    select: (span) => new RichText(field).select(span),
  });
}
