import type { readForPage } from '@/lib/core/dispatch/registers.background';
import type { Notice } from '@/lib/core/ex/output';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Stroke } from '@/lib/core/keys/types';
import { insist } from '@/lib/core/messaging/send';
import type { Line, LineEvents } from './line';
import { LineEditor } from './line-editor';
import { rememberPlace } from './place.frame';
import css from './plain.css?inline';

// On a sandboxed page the overlay's iframe cannot run. These stand in for it, and show nothing of the user's.

/** A page's scripts can search and select the text in a closed shadow root, unless it is inert. */
const unreadable = (shown: HTMLElement): HTMLElement => Object.assign(shown, { inert: true });

/** Firefox's events lead a page's scripts into a closed root that has the focus, so there only a page without any has it. */
const mayTakeFocus = (): boolean =>
  !import.meta.env.FIREFOX || (origin === 'null' && matchMedia('(scripting: none)').matches);

async function register(name: string): Promise<string> {
  return /^[%+*]$/.test(name) ? insist<typeof readForPage>('register.read', name) : fail('overlay.noRegisters');
}

/** A command line without completions or history. Its keys come from the frame, which keeps them from the page. */
export function plainLine(frame: Frame, events: LineEvents): Line {
  const surface = new Surface(frame, css);
  // The field that has the text is never drawn. An empty one stands at the cursor, for an input method to write in.
  const [field, cursor] = [element('input', 'text'), element('input', 'cursor')];
  const parts = ['before', 'selected', 'after'].map((name) => unreadable(element('span', name)));
  let editor: LineEditor | undefined;
  let restorePlace: (() => void) | undefined;

  function draw(): void {
    const cuts = [0, field.selectionStart ?? 0, field.selectionEnd ?? 0];
    for (const [index, part] of parts.entries()) part.textContent = field.value.slice(cuts[index], cuts[index + 1]);
    cursor.ariaDescription = field.value;
    cursor.style.width = cursor.value ? `${cursor.value.length}em` : '';
  }

  async function feed(strokes: Stroke[]): Promise<void> {
    await editor?.feed(strokes);
    draw();
  }

  cursor.inert = !mayTakeFocus();
  cursor.ariaLabel = t('overlay.label');
  cursor.addEventListener('compositionend', ({ data }) => {
    cursor.value = '';
    void feed([...data].map((key) => ({ key, from: 'user', noremap: true })));
  });
  // Nothing else may write here: the page could, by `execCommand`.
  cursor.addEventListener('input', (event) => {
    if (!event.isComposing) cursor.value = '';
    draw();
  });
  return {
    async open({ request, strokes }) {
      const note = unreadable(element('small', '', t('overlay.plain')));
      const prompt = unreadable(element('span', '', request.prompt));
      surface.layer.replaceChildren(
        element('div', 'plain', prompt, field, ...parts.slice(0, 2), cursor, ...parts.slice(2), note),
      );
      const failed = (error: unknown): void => frame.show({ level: 'error', text: messageOf(error) });
      editor = new LineEditor(field, request, {
        ...events,
        run: (line) => frame.ex(line),
        register,
        failed,
        edited: draw,
      });
      await feed(strokes);
      return editor.done;
    },
    focus() {
      if (cursor.inert) return Promise.resolve(surface.show());
      const [restore, wasTyping] = [rememberPlace(), !!frame.focus.field];
      restorePlace = () => {
        restore();
        if (!wasTyping) frame.focus.withdraw();
      };
      // Or the field would lose the focus, like one that the page has focused by itself.
      frame.focus.intend();
      surface.show({ modal: true });
      cursor.focus();
      return Promise.resolve();
    },
    feed,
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
