import type { Notice } from '@/lib/ex/output';
import type { readForPage } from '@/lib/ex/registers.background';
import type { Frame } from '@/lib/frame/frame.frame';
import { element, Surface } from '@/lib/frame/surface.frame';
import { fail, messageOf } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import { insist } from '@/lib/messaging/send';
import type { Line, LineEvents } from './line';
import { LineEditor } from './line-editor';
import { rememberPlace } from './place.frame';
import css from './plain.css?inline';

// On a sandboxed page the overlay's iframe cannot run. These stand in for it, and show nothing of the user's.

/** A page's scripts can search and select the text in a closed shadow root, unless it is inert. */
function unreadable(panel: HTMLElement): HTMLElement {
  panel.inert = !matchMedia('(scripting: none)').matches;
  return panel;
}

async function register(name: string): Promise<string> {
  return /^[%+*]$/.test(name) ? insist<typeof readForPage>('register.read', name) : fail('overlay.noRegisters');
}

/** A command line without completions or history. Its keys come from the frame, which keeps them from the page. */
export function plainLine(frame: Frame, events: LineEvents): Line {
  const surface = new Surface(frame, css);
  const input = element('input');
  let editor: LineEditor | undefined;
  let restorePlace: (() => void) | undefined;
  input.ariaLabel = t('overlay.label');
  input.addEventListener('input', () => editor?.edited());
  return {
    async open({ request, strokes }) {
      surface.layer.replaceChildren(
        unreadable(element('label', 'plain', request.prompt, input, element('small', '', t('overlay.plain')))),
      );
      const failed = (error: unknown): void => frame.show({ level: 'error', text: messageOf(error) });
      editor = new LineEditor(input, request, { ...events, run: (line) => frame.ex(line), register, failed });
      await editor.feed(strokes);
      return editor.done;
    },
    focus() {
      restorePlace = rememberPlace();
      surface.show({ modal: true });
      input.focus();
      return Promise.resolve();
    },
    feed: async (strokes) => editor?.feed(strokes),
    close() {
      surface.remove();
      restorePlace?.();
      return Promise.resolve(editor?.close() ?? []);
    },
  };
}

let notice: Surface | undefined;

export function plainNotice(frame: Frame, { level, text }: Notice): void {
  notice?.remove();
  const surface = (notice = new Surface(frame, css));
  surface.layer.append(unreadable(element('div', `plain ${level}`, text)));
  surface.show();
  setTimeout(() => surface.remove(), 5000);
}
