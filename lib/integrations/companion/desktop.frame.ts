import { chunk } from '@/lib/core/frame/chunk';
import { deepActiveElement, execEditCommand, isEditable } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { isTextControl } from '@/lib/page/fields/buffer.frame';
import { isEditorInput } from '@/lib/page/fields/editor-input.frame';

function requireFocusedField(): HTMLElement {
  const field = deepActiveElement();
  if (!isEditable(field) || !(isTextControl(field) || field.isContentEditable)) fail('editor.noField');
  if (isEditorInput(field)) fail('fields.drawn');
  return field.matches('input[type=password]') ? fail('editor.password') : field;
}

/**
 * The plain text of a rich-text node. `innerText` is not used because it doubles empty lines: an empty line is a block
 * that holds a `<br>`, and `innerText` counts both.
 */
function plainTextOf(parent: Node): string {
  let text = '';
  let afterBlock = false;
  for (const node of parent.childNodes) {
    const display = node instanceof Element ? getComputedStyle(node).display : 'inline';
    if (display === 'none' || !(node instanceof Element || node instanceof Text)) continue;
    const isBlock = !/^(inline|contents)/.test(display);
    if (node instanceof Text && !node.data.trim() && (afterBlock || !text) && node.data.includes('\n')) continue;
    if (afterBlock || (isBlock && text && !text.endsWith('\n'))) text += '\n';
    const nodeText =
      node instanceof Text ? node.data.replaceAll('\u00a0', ' ') : node.localName === 'br' ? '\n' : plainTextOf(node);
    text += isBlock ? nodeText.replace(/\n$/, '') : nodeText;
    afterBlock = isBlock;
  }
  return text;
}

const fieldText = (field: HTMLElement): string =>
  isTextControl(field) ? field.value : plainTextOf(field).replace(/\n$/, '');

/**
 * Replaces a field's text as typing would, so that the change can be undone and the page's scripts get their events.
 * Returns whether the field accepted the text.
 */
function replaceText(field: HTMLElement, text: string): boolean {
  const focused = deepActiveElement();
  field.focus({ preventScroll: true });
  let typed = false;
  if (deepActiveElement() === field) {
    if (isTextControl(field)) field.select();
    else getSelection()?.selectAllChildren(field);
    typed = execEditCommand(text ? 'insertText' : 'delete', text);
    if (focused !== field) field.blur();
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }
  if (!isTextControl(field)) return typed;
  if (!typed) {
    field.value = text;
    field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText' }));
  }
  return field.value === text;
}

/** The page's side of the companion's commands: reading the selection, and reading and writing a field. */
export const desktop = chunk('desktop', (frame) => {
  const fieldsBeingEdited = new Map<number, HTMLElement>();
  return {
    selection: (): string => getSelection()?.toString() ?? '',

    /** Returns the focused field's text and caret position, and an id with which to write to the field. */
    startEditing() {
      const field = requireFocusedField();
      if ([...fieldsBeingEdited.values()].includes(field)) fail('editor.busy');
      const [id, text] = [Math.random(), fieldText(field)];
      const lines = text.slice(0, (isTextControl(field) && field.selectionStart) || 0).split('\n');
      fieldsBeingEdited.set(id, field);
      return { id, text, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    },

    /** Returns whether the field holds all of the text afterwards. */
    setFieldText({ id, text }: { id: number; text: string }): boolean {
      const field = fieldsBeingEdited.get(id);
      if (!field?.isConnected || !isEditable(field) || field.matches(':disabled')) return false;
      const newText = field instanceof HTMLInputElement ? text.replace(/\n+/g, ' ') : text;
      if (fieldText(field) === newText) return true;
      frame.focus.intend();
      return replaceText(field, newText);
    },

    /** Releases the id. Returns whether the field is still in the document. */
    stopEditing(id: number): boolean {
      const field = fieldsBeingEdited.get(id);
      return fieldsBeingEdited.delete(id) && !!field?.isConnected;
    },
  };
});

export type DesktopChunk = typeof desktop;
