import { chunk } from '@/lib/core/frame/chunk';
import { deepActiveElement, isEditable } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { isTextControl } from '@/lib/page/fields/buffer.frame';
import { isStandIn } from '@/lib/page/fields/stand-in.frame';

function focusedField(): HTMLElement {
  const field = deepActiveElement();
  if (!isEditable(field) || !(isTextControl(field) || field.isContentEditable)) fail('editor.noField');
  if (isStandIn(field)) fail('fields.drawn');
  return field.matches('input[type=password]') ? fail('editor.password') : field;
}

/** An empty line of rich text is a block that holds a `<br>`, which `innerText` counts twice. */
function richText(parent: Node): string {
  let text = '';
  let afterBlock = false;
  for (const node of parent.childNodes) {
    const display = node instanceof Element ? getComputedStyle(node).display : 'inline';
    if (display === 'none' || !(node instanceof Element || node instanceof Text)) continue;
    const block = !/^(inline|contents)/.test(display);
    if (node instanceof Text && !node.data.trim() && (afterBlock || !text) && node.data.includes('\n')) continue;
    if (afterBlock || (block && text && !text.endsWith('\n'))) text += '\n';
    const own =
      node instanceof Text ? node.data.replaceAll('\u00a0', ' ') : node.localName === 'br' ? '\n' : richText(node);
    text += block ? own.replace(/\n$/, '') : own;
    afterBlock = block;
  }
  return text;
}

const textOf = (field: HTMLElement): string =>
  isTextControl(field) ? field.value : richText(field).replace(/\n$/, '');

/** As typing would, so that it can be undone and the page's scripts hear of it. Returns whether the field took it. */
function replaceText(field: HTMLElement, text: string): boolean {
  const focused = deepActiveElement();
  field.focus({ preventScroll: true });
  let typed = false;
  if (deepActiveElement() === field) {
    if (isTextControl(field)) field.select();
    else getSelection()?.selectAllChildren(field);
    typed = document.execCommand(text ? 'insertText' : 'delete', false, text);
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

/** What the companion's commands need of a page. */
export const desktop = chunk('desktop', (frame) => {
  const lent = new Map<number, HTMLElement>();
  return {
    selection: (): string => getSelection()?.toString() ?? '',

    /** The focused field's text, and an id by which to write to it. */
    lend() {
      const field = focusedField();
      if ([...lent.values()].includes(field)) fail('editor.busy');
      const [id, text] = [Math.random(), textOf(field)];
      const lines = text.slice(0, (isTextControl(field) && field.selectionStart) || 0).split('\n');
      lent.set(id, field);
      return { id, text, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    },

    /** Returns whether the field now holds all of the text. */
    fill({ id, text }: { id: number; text: string }): boolean {
      const field = lent.get(id);
      if (!field?.isConnected || !isEditable(field) || field.matches(':disabled')) return false;
      const fitting = field instanceof HTMLInputElement ? text.replace(/\n+/g, ' ') : text;
      if (textOf(field) === fitting) return true;
      frame.focus.intend();
      return replaceText(field, fitting);
    },

    /** Returns whether the field is still there. */
    giveBack(id: number): boolean {
      const field = lent.get(id);
      return lent.delete(id) && !!field?.isConnected;
    },
  };
});

export type DesktopChunk = typeof desktop;
