import type { Notice } from '@/lib/ex/output';
import type { Frame } from '@/lib/frame/frame.frame';
import { element, Surface } from '@/lib/frame/surface.frame';
import { messageOf } from '@/lib/i18n/errors';
import type { Line, LineEvents } from './line';
import { LineEditor } from './line-editor';
import css from './plain.css?inline';

// On a sandboxed page the overlay's iframe cannot run. These stand in for it, and show nothing of the user's.

/** A command line without completions or history. Its keys come from the frame, which keeps them from the page. */
export function plainLine(frame: Frame, events: LineEvents): Line {
  const surface = new Surface(frame, css);
  const input = element('input');
  let editor: LineEditor | undefined;
  input.addEventListener('input', () => editor?.edited());
  return {
    async open({ request, strokes }) {
      surface.layer.replaceChildren(element('label', 'plain', request.prompt, input));
      const failed = (error: unknown): void => frame.show({ level: 'error', text: messageOf(error) });
      editor = new LineEditor(input, request, { ...events, run: (line) => frame.ex(line), failed });
      await editor.feed(strokes);
      return editor.done;
    },
    focus() {
      surface.show({ modal: true });
      input.focus();
      return Promise.resolve();
    },
    feed: async (strokes) => editor?.feed(strokes),
    close() {
      surface.remove();
      return Promise.resolve(editor?.close() ?? []);
    },
  };
}

let notice: Surface | undefined;

export function plainNotice(frame: Frame, { level, text }: Notice): void {
  notice?.remove();
  const surface = (notice = new Surface(frame, css));
  surface.layer.append(element('div', `plain ${level}`, text));
  surface.show();
  setTimeout(() => surface.remove(), 5000);
}
