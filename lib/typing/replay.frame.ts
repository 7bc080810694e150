import { deepActiveElement } from '@/lib/frame/dom.frame';
import type { Frame } from '@/lib/frame/frame.frame';
import { reveal } from '@/lib/keys/literal';
import { VIM_NAMES } from '@/lib/keys/names';
import { ENTER, type Stroke, textOfStroke } from '@/lib/keys/types';

export function isTextControl(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function eventInit(stroke: Stroke): KeyboardEventInit {
  const [, chord = '', name = reveal(textOfStroke(stroke) ?? '')] = /^<((?:[CAMS]-)*)(.+)>$/.exec(stroke.key) ?? [];
  const key = Object.keys(VIM_NAMES).find((native) => VIM_NAMES[native] === name) ?? name;
  const has = (modifier: string): boolean => chord.includes(`${modifier}-`);
  const keyCode =
    { Enter: 13, Escape: 27, Tab: 9, Backspace: 8 }[key] ?? (key.length === 1 ? key.toUpperCase().charCodeAt(0) : 0);
  const modifiers = {
    ctrlKey: has('C'),
    altKey: has('A'),
    metaKey: has('M'),
    shiftKey: has('S') || /^\p{Lu}$/u.test(key),
  };
  return { key, keyCode, ...modifiers, bubbles: true, cancelable: true, composed: true };
}

function moveCaret(field: HTMLElement, forward: boolean, unit: 'character' | 'line' | 'lineboundary'): void {
  if (!isTextControl(field) || field.selectionStart === null)
    return getSelection()?.modify('move', forward ? 'forward' : 'backward', unit);
  const { value, selectionStart: at } = field;
  const start = at === 0 ? 0 : value.lastIndexOf('\n', at - 1) + 1;
  const endFrom = (index: number): number => (value.indexOf('\n', index) + 1 || value.length + 1) - 1;
  const lineStart = forward ? endFrom(at) + 1 : start < 2 ? 0 : value.lastIndexOf('\n', start - 2) + 1;
  const to = {
    character:
      at +
      (forward
        ? ([...value.slice(at, at + 2)][0]?.length ?? 0)
        : -([...value.slice(Math.max(0, at - 2), at)].at(-1)?.length ?? 0)),
    lineboundary: forward ? endFrom(at) : start,
    line: Math.min(lineStart + at - start, endFrom(lineStart)),
  }[unit];
  field.setSelectionRange(to, to);
}

function moveFocus(from: Element, by: 1 | -1): void {
  const candidates = (from.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(
    'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]',
  );
  const stops = [...candidates].filter(
    (stop) => (stop.tabIndex >= 0 || stop.isContentEditable) && !stop.matches(':disabled') && stop.checkVisibility(),
  );
  const index = stops.indexOf(from as HTMLElement);
  const next = stops.at(index < 0 && by < 0 ? -1 : (index + by) % stops.length);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

function enter(target: Element): void {
  if (target instanceof HTMLInputElement && !/^(button|submit|reset|image)$/.test(target.type)) {
    const button = [...(target.form?.elements ?? [])].find((control) =>
      control.matches('[type=submit],button:not([type])'),
    );
    if (button instanceof HTMLElement) button.click();
    else if (target.form) HTMLFormElement.prototype.requestSubmit.call(target.form);
  } else if (target instanceof HTMLTextAreaElement) document.execCommand('insertLineBreak');
  else if (target instanceof HTMLElement && target.isContentEditable) document.execCommand('insertParagraph');
  else if (target instanceof HTMLElement && target.matches('a[href],button,input,summary')) target.click();
}

/** What the browser would have done on the real key. */
function actOut(key: string, target: Element, field: HTMLElement | undefined): void {
  const inField: Record<string, (editable: HTMLElement) => unknown> = {
    '<BS>': () => document.execCommand('delete'),
    '<Del>': () => document.execCommand('forwardDelete'),
    '<S-CR>': () => document.execCommand('insertLineBreak'),
    '<C-a>': () => document.execCommand('selectAll'),
    '<M-a>': () => document.execCommand('selectAll'),
    '<Left>': (editable) => moveCaret(editable, false, 'character'),
    '<Right>': (editable) => moveCaret(editable, true, 'character'),
    '<Up>': (editable) => moveCaret(editable, false, 'line'),
    '<Down>': (editable) => moveCaret(editable, true, 'line'),
    '<Home>': (editable) => moveCaret(editable, false, 'lineboundary'),
    '<End>': (editable) => moveCaret(editable, true, 'lineboundary'),
  };
  if (key === ENTER) enter(target);
  else if (key === '<Tab>' || key === '<S-Tab>') moveFocus(target, key === '<Tab>' ? 1 : -1);
  else if (field) inField[key]?.(field);
  else if (key === ' ' && target instanceof HTMLElement && target.matches('button,input,summary')) target.click();
}

const SCROLLING: Record<string, string | undefined> = {
  '<Down>': 'down',
  '<Up>': 'up',
  '<Left>': 'left',
  '<Right>': 'right',
  '<PageDown>': 'pagedown',
  '<PageUp>': 'pageup',
  '<Home>': 'top',
  '<End>': 'bottom',
};

/** Gives the page a key whose own event it never saw. No script can make a trusted one, so the effect is acted out. */
export async function replay(frame: Frame, stroke: Stroke): Promise<void> {
  const { field } = frame.focus;
  const target = deepActiveElement() ?? document.documentElement;
  if (stroke.key === ENTER && !field?.matches('textarea,[contenteditable]')) await frame.leave();
  const init = eventInit(stroke);
  if (target.dispatchEvent(new KeyboardEvent('keydown', init))) {
    const where = !field && SCROLLING[stroke.key];
    if (where) frame.chunks.call('scroll', 'scroll', { args: { where } });
    else actOut(stroke.key, target, field);
  }
  target.dispatchEvent(new KeyboardEvent('keyup', init));
}
