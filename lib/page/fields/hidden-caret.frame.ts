import { fail } from '@/lib/core/i18n/errors';
import { between, caretAt, characters, type Span, type View } from './buffer';

/** In Chromium, the document's selection reaches into the field. */
function bySelection(selection: Selection): View {
  function select(text: string, { start, end }: Span): void {
    selection.modify('move', 'backward', 'documentboundary');
    characters(text.slice(0, start)).forEach(() => selection.modify('move', 'forward', 'character'));
    characters(text.slice(start, end)).forEach(() => selection.modify('extend', 'forward', 'character'));
  }
  function read(): { text: string; span: Span } {
    const { length } = String(selection);
    if (length > 0) selection.modify('move', 'backward', 'character');
    selection.modify('extend', 'backward', 'documentboundary');
    const start = String(selection).length;
    document.execCommand('selectAll');
    const found = { text: String(selection), span: between(start, start + length) };
    select(found.text, found.span);
    return found;
  }
  return { text: () => read().text, selection: () => read().span, select: (span) => select(read().text, span) };
}

/** Finds the selection by typing a character over it and taking that back, unseen by the page's listeners. */
function probe(field: HTMLInputElement): Span {
  const { value } = field;
  const marker = [...'1234567890~'].find((candidate) => !value.includes(candidate)) ?? '~';
  const muted = new AbortController();
  for (const type of ['beforeinput', 'input'])
    addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true, signal: muted.signal });
  document.execCommand('insertText', false, marker);
  const marked = field.value;
  const start = marked.indexOf(marker);
  const span = start < 0 ? caretAt(value.length) : between(start, start + value.length - marked.length + 1);
  if (marked !== value) document.execCommand('undo');
  // The marker has joined what was typed just before it.
  if (field.value !== value) for (const command of ['redo', 'delete']) document.execCommand(command);
  muted.abort();
  return span;
}

/** Firefox keeps the field's selection and its undo through a change of its type, except on the way to `text`. */
function byProbing(field: HTMLInputElement): View {
  let known: { value: string; span: Span } | undefined;
  function text(): string {
    return field.type === 'number' && field.validity.badInput ? fail('fields.notNumber') : field.value;
  }
  return {
    text,
    selection: () => (known?.value === text() ? known : (known = { value: text(), span: probe(field) })).span,
    select(span) {
      const { type } = field;
      known = { value: text(), span };
      field.type = 'text';
      field.setSelectionRange(span.start, span.end);
      field.type = type;
    },
  };
}

/** E-mail and number inputs have a caret, but no API for it. */
export function hiddenCaretView(field: HTMLInputElement): View {
  const selection = getSelection();
  return import.meta.env.FIREFOX || !selection ? byProbing(field) : bySelection(selection);
}
