import type { abbreviations } from '@/lib/config/mappings';
import { chunk } from '@/lib/frame/chunk';
import { abbreviate } from '@/lib/keys/abbreviation';
import type { Stroke } from '@/lib/keys/types';
import { isTextControl, replay } from './replay.frame';

function textBeforeCaret(field: HTMLElement): string {
  if (isTextControl(field)) {
    const { selectionStart: start, selectionEnd: end, value } = field;
    // A password is never abbreviated, and an e-mail field hides its caret.
    return field.type === 'password' || start !== end ? '' : value.slice(0, start ?? value.length);
  }
  const selection = getSelection();
  const node = selection?.isCollapsed ? selection.focusNode : null;
  return node instanceof Text ? node.data.slice(0, selection?.focusOffset) : '';
}

/** Typing that Vimana does for the user: keys that had to wait, keys from mappings and macros, abbreviations. */
export const typing = chunk('typing', (frame) => ({
  replay: (stroke: Stroke) => replay(frame, stroke),

  /** Returns whether the key completed an abbreviation, whose replacement and then the key are now queued. */
  abbreviate(stroke: Stroke): boolean {
    const { field } = frame.focus;
    const known = frame.settings.table<typeof abbreviations>('abbreviations');
    const found = field && abbreviate(textBeforeCaret(field), stroke, (text) => known[`i${text}`]);
    if (!found) return false;
    const word = textBeforeCaret(field).slice(-found.length);
    [...new Intl.Segmenter().segment(word)].forEach(() => document.execCommand('delete'));
    frame.engine.prepend(found.strokes);
    return true;
  },
}));
