import type { readRegisterForPage, requireClipboard } from '@/lib/core/dispatch/registers.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { caretAt, type FieldBuffer, spanBetween } from '@/lib/page/fields/buffer';
import { bufferOf, isTextControl } from '@/lib/page/fields/buffer.frame';
import { Readline } from '@/lib/page/fields/readline';
import { selectionIn } from '@/lib/page/fields/rich-text.frame';
import { CARET_MOVES, type CaretMove, type EditingAction } from './editing-keys';

const movesBackward = (move: CaretMove): boolean => /^(backward|beginning|previous)/.test(move);

/** Whether the caret is at the start of the selection. Undefined where that is hidden, as in an e-mail input. */
function isSelectionBackward(field: HTMLElement): boolean | undefined {
  if (isTextControl(field)) return field.selectionDirection ? field.selectionDirection === 'backward' : undefined;
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selectionIn(field) ?? {};
  if (!field.isContentEditable || !anchorNode || !focusNode) return undefined;
  const anchor = new Range();
  anchor.setStart(anchorNode, anchorOffset);
  return anchor.comparePoint(focusNode, focusOffset) < 0;
}

/** Puts the caret at the start of the selection, so that the next Shift with an arrow goes on from there. */
function makeSelectionBackward(field: HTMLElement): void {
  if (isSelectionBackward(field) !== false) return;
  const selection = selectionIn(field);
  if (isTextControl(field)) field.selectionDirection = 'backward';
  else if (selection?.focusNode && selection.anchorNode)
    selection.setBaseAndExtent(
      selection.focusNode,
      selection.focusOffset,
      selection.anchorNode,
      selection.anchorOffset,
    );
}

function extendSelection(field: HTMLElement, buffer: FieldBuffer, move: CaretMove): void {
  const { start, end } = buffer.selection();
  const [anchor, caret] = (isSelectionBackward(field) ?? movesBackward(move)) ? [end, start] : [start, end];
  const newCaret = CARET_MOVES[move](buffer.text(), caret);
  buffer.select(spanBetween(anchor, newCaret));
  if (newCaret < anchor) makeSelectionBackward(field);
}

function moveCaret(buffer: FieldBuffer, move: CaretMove): void {
  const { start, end } = buffer.selection();
  const from = movesBackward(move) ? start : end;
  const onlyEndsSelection = start < end && move.endsWith('-char');
  buffer.select(caretAt(onlyEndsSelection ? from : CARET_MOVES[move](buffer.text(), from)));
}

/** Firefox has no command for this, so the text comes from the background. */
async function pastePlainText(buffer: FieldBuffer): Promise<void> {
  const text = await sendWithRetry<typeof readRegisterForPage>('register.read', '+');
  if (text) buffer.replace(buffer.selection(), text.replace(/\r\n?/g, '\n'));
}

/** Without the permission, the browser's command would do nothing, and the user would not learn why. */
async function paste(): Promise<void> {
  await sendWithRetry<typeof requireClipboard>('clipboard.require', null);
  document.execCommand('paste');
}

/**
 * Does what the browser does for an editing key. The clipboard's commands fire the real `copy`, `cut` and `paste`
 * events, and work outside a field too.
 */
export function runEditingAction(action: EditingAction, field: HTMLElement | undefined): Promise<void> | void {
  const buffer = field && bufferOf(field);
  if ('command' in action) {
    const { command } = action;
    if (command === 'selectAll' && buffer) return buffer.select(spanBetween(0, buffer.text().length));
    if (command === 'pastePlainText' && buffer && field.isContentEditable) return pastePlainText(buffer);
    return command.startsWith('paste') ? paste() : void document.execCommand(command);
  }
  if ('edit' in action && action.edit.endsWith('delete-char') && field && isTextControl(field))
    return void document.execCommand(action.edit === 'delete-char' ? 'forwardDelete' : 'delete');
  if (!buffer) return;
  if ('edit' in action) new Readline().run(buffer, action.edit);
  else if (action.extend) extendSelection(field, buffer, action.move);
  else moveCaret(buffer, action.move);
}
