import { deepActiveElement } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { VIM_NAMES } from '@/lib/core/keys/names';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ENTER, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { type FieldBuffer, spanBetween } from '@/lib/page/fields/buffer';
import { bufferOf, isTextControl } from '@/lib/page/fields/buffer.frame';
import { Readline, type ReadlineAction } from '@/lib/page/fields/readline';

function eventInit(stroke: Stroke): KeyboardEventInit {
  const [, chord = '', name = unprotectText(textOfStroke(stroke) ?? '')] =
    /^<((?:[CAMS]-)*)(.+)>$/.exec(stroke.key) ?? [];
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

function moveFocus(from: Element, by: 1 | -1): void {
  const candidates = (from.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(
    'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]',
  );
  const tabStops = [...candidates].filter(
    (stop) => (stop.tabIndex >= 0 || stop.isContentEditable) && !stop.matches(':disabled') && stop.checkVisibility(),
  );
  const index = tabStops.indexOf(from as HTMLElement);
  const next = tabStops.at(index < 0 && by < 0 ? -1 : (index + by) % tabStops.length);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

function simulateEnter(target: Element): void {
  if (target instanceof HTMLInputElement && !/^(button|submit|reset|image)$/.test(target.type)) {
    const button = [...(target.form?.elements ?? [])].find((control) =>
      control.matches('[type=submit],button:not([type])'),
    );
    if (button instanceof HTMLElement) button.click();
    else if (target.form) HTMLFormElement.prototype.requestSubmit.call(target.form);
  } else if (target instanceof HTMLElement && target.matches('a[href],button,input,summary')) target.click();
}

const EDITING_KEYS: Record<string, ReadlineAction | undefined> = {
  '<BS>': 'backward-delete-char',
  '<Del>': 'delete-char',
  '<C-BS>': 'backward-kill-word',
  '<C-Del>': 'kill-word',
  '<Left>': 'backward-char',
  '<Right>': 'forward-char',
  '<C-Left>': 'backward-word',
  '<C-Right>': 'forward-word',
  '<Up>': 'previous-line',
  '<Down>': 'next-line',
  '<Home>': 'beginning-of-line',
  '<End>': 'end-of-line',
  '<C-z>': 'undo',
  '<M-z>': 'undo',
};

function editBuffer(stroke: Stroke, buffer: FieldBuffer): void {
  const text = /^<(S-)?CR>$/.test(stroke.key) ? '\n' : textOfStroke(stroke);
  const action = EDITING_KEYS[stroke.key];
  if (text) buffer.replace(buffer.selection(), unprotectText(text));
  else if (action) new Readline().run(buffer, action);
  else if (/^<[CM]-a>$/.test(stroke.key)) buffer.select(spanBetween(0, buffer.text().length));
}

/** Does what the browser would have done for a real key press. */
function simulateDefaultAction(stroke: Stroke, target: Element, field: HTMLElement | undefined): void {
  const { key } = stroke;
  const buffer = field && bufferOf(field);
  if (key === '<Tab>' || key === '<S-Tab>') moveFocus(target, key === '<Tab>' ? 1 : -1);
  else if (/^<(S-)?CR>$/.test(key) && (!buffer || field instanceof HTMLInputElement)) simulateEnter(target);
  else if (field && isTextControl(field) && /^<(BS|Del)>$/.test(key))
    document.execCommand(key === '<BS>' ? 'delete' : 'forwardDelete');
  else if (buffer) editBuffer(stroke, buffer);
  else if (key === ' ' && target instanceof HTMLElement && target.matches('button,input,summary')) target.click();
}

const SCROLLING_KEYS: Record<string, string | undefined> = {
  '<Down>': 'down',
  '<Up>': 'up',
  '<Left>': 'left',
  '<Right>': 'right',
  '<PageDown>': 'pagedown',
  '<PageUp>': 'pageup',
  '<Home>': 'top',
  '<End>': 'bottom',
};

/** Sends a key to the page's own shortcut handlers. Many of them listen for the `keypress` event of a letter. */
export function sendKeyToPage(stroke: Stroke): void {
  const target = deepActiveElement() ?? document.documentElement;
  const init = eventInit(stroke);
  const code = textOfStroke(stroke)?.codePointAt(0);
  if (target.dispatchEvent(new KeyboardEvent('keydown', init)) && code)
    target.dispatchEvent(new KeyboardEvent('keypress', { ...init, keyCode: code, charCode: code }));
  target.dispatchEvent(new KeyboardEvent('keyup', init));
}

function simulateKeyPress(frame: Frame, stroke: Stroke): void {
  const { field } = frame.focus;
  const target = deepActiveElement() ?? document.documentElement;
  const init = eventInit(stroke);
  if (target.dispatchEvent(new KeyboardEvent('keydown', init))) {
    const where = !field && SCROLLING_KEYS[stroke.key];
    if (where) frame.chunks.call('scroll', 'scroll', { args: { where } });
    else simulateDefaultAction(stroke, target, field);
  }
  target.dispatchEvent(new KeyboardEvent('keyup', init));
}

/**
 * Replays a key whose real event the page never saw. No script can make a trusted event, so the key's default action is
 * simulated. The replay is synchronous where possible, so that the next key can reach the page as a real event.
 */
export function replayKey(frame: Frame, stroke: Stroke): Promise<void> | void {
  if (stroke.key !== ENTER || frame.focus.field?.matches('textarea,[contenteditable]'))
    return simulateKeyPress(frame, stroke);
  return frame.leave().then(() => simulateKeyPress(frame, stroke));
}
