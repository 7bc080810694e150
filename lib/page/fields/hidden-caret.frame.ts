import { execEditCommand } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { caretAt, type FieldAccess, type FieldSpan, spanBetween, splitCharacters } from './buffer';

/** For Chromium, where the document's selection can be read and moved inside the field. */
function accessByDocumentSelection(selection: Selection): FieldAccess {
  function select(text: string, { start, end }: FieldSpan): void {
    selection.modify('move', 'backward', 'documentboundary');
    splitCharacters(text.slice(0, start)).forEach(() => selection.modify('move', 'forward', 'character'));
    splitCharacters(text.slice(start, end)).forEach(() => selection.modify('extend', 'forward', 'character'));
  }
  function read(): { text: string; span: FieldSpan } {
    const { length } = String(selection);
    if (length > 0) selection.modify('move', 'backward', 'character');
    selection.modify('extend', 'backward', 'documentboundary');
    const start = String(selection).length;
    document.execCommand('selectAll');
    const found = { text: String(selection), span: spanBetween(start, start + length) };
    select(found.text, found.span);
    return found;
  }
  return { text: () => read().text, selection: () => read().span, select: (span) => select(read().text, span) };
}

/** Finds the selection by typing a marker over it and undoing that. The page's listeners do not see these edits. */
function probeSelection(field: HTMLInputElement): FieldSpan {
  const { value } = field;
  const marker = [...'1234567890~'].find((candidate) => !value.includes(candidate)) ?? '~';
  const muted = new AbortController();
  for (const type of ['beforeinput', 'input'])
    addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true, signal: muted.signal });
  execEditCommand('insertText', marker);
  const marked = field.value;
  const start = marked.indexOf(marker);
  const span = start < 0 ? caretAt(value.length) : spanBetween(start, start + value.length - marked.length + 1);
  if (marked !== value) document.execCommand('undo');
  // If the undo has removed more than the marker, the browser had merged it with the typing just before it.
  if (field.value !== value) for (const command of ['redo', 'delete']) document.execCommand(command);
  muted.abort();
  return span;
}

/**
 * For Firefox. Sets the selection while the field's type is briefly `text`. Firefox keeps the field's selection and
 * undo history through a change of type, except for the change to `text`.
 */
function accessByProbing(field: HTMLInputElement): FieldAccess {
  let cached: { value: string; span: FieldSpan } | undefined;
  function text(): string {
    return field.type === 'number' && field.validity.badInput ? fail('fields.notNumber') : field.value;
  }
  return {
    text,
    selection() {
      if (cached?.value !== text()) cached = { value: text(), span: probeSelection(field) };
      return cached.span;
    },
    select(span) {
      const { type } = field;
      cached = { value: text(), span };
      field.type = 'text';
      field.setSelectionRange(span.start, span.end);
      field.type = type;
    },
  };
}

/** E-mail and number inputs have a caret, but no API for it. */
export function hiddenCaretAccess(field: HTMLInputElement): FieldAccess {
  const selection = getSelection();
  return import.meta.env.FIREFOX || !selection ? accessByProbing(field) : accessByDocumentSelection(selection);
}
