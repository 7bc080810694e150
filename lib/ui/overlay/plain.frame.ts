import type { readRegisterForPage } from '@/lib/core/dispatch/registers.background';
import type { Notice } from '@/lib/core/ex/output';
import { chunk } from '@/lib/core/frame/chunk';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Stroke } from '@/lib/core/keys/types';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { CommandLineUi, LineEvents } from './line';
import { LineEditor } from './line-editor';
import css from './plain.css?inline';
import { saveFocusAndSelection } from './saved-focus.frame';

// The overlay's iframe cannot run on a sandboxed page. The command line and the notice in this file replace it there.
// They are drawn in the page, so they show none of the user's stored data.

/**
 * Without this, a page's scripts can read the text: they can search and select in a closed shadow root, unless the
 * element is inert.
 */
const hideFromPageScripts = (node: HTMLElement): HTMLElement => Object.assign(node, { inert: true });

/**
 * In Firefox, events give a page's scripts access to a closed shadow root that has the focus. So there the plain line
 * takes the focus only on a page that cannot run scripts.
 */
const mayTakeFocus = (): boolean =>
  !import.meta.env.FIREFOX || (origin === 'null' && matchMedia('(scripting: none)').matches);

async function readRegister(name: string): Promise<string> {
  return /^[%+*]$/.test(name)
    ? sendWithRetry<typeof readRegisterForPage>('register.read', name)
    : fail('overlay.noRegisters');
}

/** A command line without completions or history. The frame script feeds it the keys, and hides them from the page. */
function createPlainLine(frame: Frame, events: LineEvents): CommandLineUi {
  const surface = new Surface(frame, css).ignorePinchZoom();
  // `field` holds the text and is never drawn. `cursor` is an empty input at the cursor's position, into which an input
  // method can write.
  const [field, cursor] = [element('input', 'text'), element('input', 'cursor')];
  const parts = ['before', 'selected', 'after'].map((name) => hideFromPageScripts(element('span', name)));
  let editor: LineEditor | undefined;
  let restoreFocus: (() => void) | undefined;

  function draw(): void {
    const boundaries = [0, field.selectionStart ?? 0, field.selectionEnd ?? 0];
    for (const [index, part] of parts.entries())
      part.textContent = field.value.slice(boundaries[index], boundaries[index + 1]);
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
  // Text that does not come from an input method is discarded, because the page could insert it with `execCommand`.
  cursor.addEventListener('input', (event) => {
    if (!event.isComposing) cursor.value = '';
    draw();
  });
  return {
    async open({ request, strokes }) {
      const note = hideFromPageScripts(element('small', '', t('overlay.plain')));
      const prompt = hideFromPageScripts(element('span', '', request.prompt));
      surface.layer.replaceChildren(
        element('div', 'plain', prompt, field, ...parts.slice(0, 2), cursor, ...parts.slice(2), note),
      );
      const failed = (error: unknown): void => frame.show({ level: 'error', text: messageOf(error) });
      editor = new LineEditor(field, request, {
        ...events,
        run: (line) => frame.ex(line),
        readRegister,
        failed,
        edited: draw,
      });
      await feed(strokes);
      return editor.done;
    },
    focus() {
      if (cursor.inert) return Promise.resolve(surface.show());
      const [restore, wasTyping] = [saveFocusAndSelection(), !!frame.focus.keyTarget];
      restoreFocus = () => {
        restore();
        if (!wasTyping) frame.focus.leaveField();
      };
      // Without this, the input loses the focus: the frame script treats it like a field that the page focused by
      // itself.
      frame.focus.intend();
      surface.show({ modal: true });
      cursor.focus({ preventScroll: true });
      return Promise.resolve();
    },
    feed,
    close() {
      surface.remove();
      restoreFocus?.();
      return Promise.resolve(editor?.close() ?? []);
    },
  };
}

let noticeSurface: Surface | undefined;

function showPlainNotice(frame: Frame, { level, text, milliseconds }: Notice): void {
  noticeSurface?.remove();
  const surface = new Surface(frame, css);
  noticeSurface = surface;
  surface.layer.append(hideFromPageScripts(element('div', `plain ${level}`, text)));
  surface.show();
  setTimeout(() => surface.remove(), milliseconds || 5000);
}

export const plain = chunk('plain', (frame) => ({
  /** Only chunks in the same frame can call this. */
  createLine: (events: LineEvents) => createPlainLine(frame, events),
  showNotice: (notice: Notice) => showPlainNotice(frame, notice),
}));

export type PlainChunk = typeof plain;
