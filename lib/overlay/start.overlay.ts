import { isListing, type Listing, type Notice } from '@/lib/ex/output';
import type { run } from '@/lib/ex/run.background';
import type { MethodsOf } from '@/lib/frame/chunk';
import { element } from '@/lib/frame/surface.frame';
import { messageOf } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import { strokeOf } from '@/lib/keys/from-event';
import type { Stroke } from '@/lib/keys/types';
import type { relay } from '@/lib/messaging/frames.background';
import { listen } from '@/lib/messaging/listen';
import { type Remote, stub } from '@/lib/messaging/protocol';
import { insist } from '@/lib/messaging/send';
import { inTurn } from '@/lib/messaging/timing';
import { CompletionList } from './completions.overlay';
import type { Line } from './line';
import { LineEditor } from './line-editor';
import type { OverlayChunk } from './overlay.frame';
import { type Paging, Panels, type Suggestions } from './panels.overlay';

export type { Paging };

export interface OverlayMethods extends Omit<Line, 'open'> {
  open(input: Parameters<Line['open']>[0], caller?: number): Promise<boolean>;
  display(output: Notice | Listing): unknown;
  page(where: Paging): void;
  suggest(suggestions: Suggestions): unknown;
}

const mac = /Mac/.test(navigator.platform);

function createOverlay(): OverlayMethods {
  const turn = inTurn();
  const inFrame = (target: number): Remote<MethodsOf<OverlayChunk>> =>
    stub((name, input) =>
      turn(() => insist<typeof relay>('frame.relay', { target, chunk: 'overlay', name, input })).catch(() => undefined),
    );

  const panels = new Panels((any) => inFrame(0).setPassive(any));
  const prompt = element('span', 'prompt');
  const input = element('input');
  const list = element('ul');
  const box = element('section', 'panel line', element('label', '', prompt, input), list);
  const completions = new CompletionList(input, list);
  Object.assign(input, { spellcheck: false, autocomplete: 'off', ariaLabel: t('overlay.label') });
  list.role = 'listbox';
  box.hidden = true;
  document.body.append(box);

  let editor: LineEditor | undefined;
  /** Keys typed here before the page has sent the last of its own. */
  let early: Stroke[] | undefined;

  input.addEventListener('input', () => editor?.edited());
  addEventListener('keydown', (event) => {
    const stroke = event.isTrusted ? strokeOf(event, mac) : undefined;
    if (stroke && (early ? early.push(stroke) : editor?.press(stroke))) event.preventDefault();
  });
  addEventListener('pointerdown', (event) => {
    if (event.target === input) return;
    event.preventDefault();
    if (!box.contains(event.target as Node)) editor?.press({ key: '<Esc>', from: 'user', noremap: true });
  });

  return {
    async open({ request, strokes }, caller = 0) {
      const asker = inFrame(caller);
      const isEx = request.prompt === ':';
      early = [];
      prompt.textContent = request.prompt;
      completions.clear();
      const opened = (editor = new LineEditor(input, request, {
        changed: (event) => void asker.changed(event),
        finished: (event) => void asker.finished(event),
        edited: () => isEx && completions.refresh(),
        complete: (by) => completions.step(by),
        run: (line) => insist<typeof run>('ex.run', { id: Math.random(), line }),
        failed: (error, runaway) =>
          panels.showNotice({
            level: 'error',
            text: runaway ? t('keys.runaway', { keys: String(error) }) : messageOf(error),
          }),
      }));
      if (isEx) completions.refresh();
      await opened.feed(strokes);
      box.hidden = opened.done;
      if (!opened.done) panels.clear();
      return opened.done;
    },

    async focus() {
      input.focus();
      if (!document.hasFocus())
        await new Promise((resolve) => (addEventListener('focus', resolve, { once: true }), setTimeout(resolve, 100)));
      input.focus();
    },

    async feed(strokes) {
      const all = [...strokes, ...(early ?? [])];
      early = undefined;
      await editor?.feed(all);
    },

    close() {
      // An input method would otherwise go on taking the keys.
      input.blur();
      box.hidden = true;
      return Promise.resolve([...(editor?.close() ?? []), ...(early?.splice(0) ?? [])]);
    },

    display: (output) => (isListing(output) ? panels.showListing(output) : panels.showNotice(output)),
    page: (where) => panels.page(where),
    suggest: (suggestions) => panels.suggest(suggestions),
  };
}

/** Does nothing until the background calls with this frame's token, so a copy that a page embeds stays empty. */
export function startOverlay(): void {
  const token = location.hash.slice(1);
  let methods: Record<string, (input: unknown, caller?: number) => unknown> | undefined;
  listen('overlay', ({ token: wanted, name, input, caller }) =>
    wanted === token
      ? () => (methods ??= createOverlay() as unknown as NonNullable<typeof methods>)[name]?.(input, caller)
      : undefined,
  );
}
