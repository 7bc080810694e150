import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { isCharacter } from '@/lib/core/keys/types';
import { skipSpace } from '@/lib/core/text/boundaries';
import type { PageText, Point } from '@/lib/page/find/page-text.frame';
import { edgeOf, endOf, focusThisFrame, paneInUse, startOf, visibleSelection } from '@/lib/page/find/places.frame';
import { Reading } from '@/lib/page/find/read.frame';
import type { HintsChunk, Picked } from '@/lib/page/hints/hints.frame';
import type * as commands from './caret.commands';
import { Cursor, type Kind } from './cursor.frame';
import { land, type Seek, seek } from './motions';
import { CursorView } from './view.frame';

type Use<Name extends keyof typeof commands> = InvocationOf<(typeof commands)[Name]>;

interface Methods {
  caret(invocation: Use<'caret'>): Promise<void>;
  visual(invocation: Use<'visual'>): Promise<void>;
  visualline(): Promise<void>;
  caretmove(invocation: Use<'caretmove'>): Promise<void>;
  caretfind(invocation: Use<'caretfind'>): Promise<void>;
  caretselect(invocation: Use<'caretselect'>): Promise<void>;
  selection(invocation: Use<'selection'>): Promise<void>;

  // For chunks in this frame only.
  cursor(): Point | undefined;
  moveTo(range: StaticRangeInit): Promise<void>;
  picked(picked: Picked<Kind>): Promise<void>;
}

export const caret = chunk('caret', (frame): Methods => {
  const reading = new Reading(false);
  const view = new CursorView(frame);
  let cursor: Cursor | undefined;
  let mode: { kind: Kind; leave(): void } | undefined;
  let lastVisual: Cursor | undefined;
  let lastSeek: Seek | undefined;

  for (const type of ['scroll', 'resize'] as const) frame.on(type, () => cursor && view.place(cursor));
  frame.on('pointerdown', () => leave());

  function show(shown: Cursor): void {
    const { page, kind, anchor, at } = (cursor = shown);
    if (kind !== 'caret') lastVisual = new Cursor(page, kind, anchor, at);
    if (mode?.kind !== kind) {
      const before = mode;
      // Letters that mean nothing here must not reach the page, but Enter and the browser's shortcuts do.
      const leave = frame.push({ name: kind, maps: 'v', counts: true, onKey: ({ key }) => isCharacter(key) });
      mode = { kind, leave };
      before?.leave();
    }
    view.show(shown);
  }

  function leave(): void {
    mode?.leave();
    view.remove();
    mode = cursor = undefined;
  }

  function finish(): void {
    if (cursor && getSelection()?.rangeCount) getSelection()?.collapseToStart();
    leave();
  }

  async function read(): Promise<PageText> {
    const page = await reading.get();
    return page.text ? page : (leave(), fail('caret.noText'));
  }

  function cursorFor(page: PageText, kind: Kind, range: StaticRangeInit): Cursor {
    const [start, end] = [page.offsetOf(startOf(range)), page.offsetOf(endOf(range))];
    const first = land(page.text, end > start ? skipSpace(page.text, start, 1) : start);
    return new Cursor(page, kind, first, kind === 'caret' ? first : Math.max(first, land(page.text, end - 1)));
  }

  /** The cursor of the present mode, or else a new one: on the selection, or on the first text on screen. */
  async function obtain(kind: Kind): Promise<Cursor> {
    if (!cursor) reading.forget();
    const page = await read();
    if (cursor) return (cursor.follow(page), cursor);
    const selected = visibleSelection(page.roots);
    if (selected) return cursorFor(page, kind, selected);
    const top = page.offsetOf(edgeOf(paneInUse(frame), 'top'));
    const at = land(page.text, skipSpace(page.text, top, 1));
    // With nothing to start from, the user first has to get to where the selection is to begin.
    return new Cursor(page, kind === 'visual' ? 'caret' : kind, at, at);
  }

  async function change(act: (cursor: Cursor) => void): Promise<void> {
    const changed = await obtain('visual');
    act(changed);
    show(changed);
  }

  async function enter(kind: Kind, from?: 'hint' | 'last'): Promise<void> {
    if (from === 'hint') {
      finish();
      const then = { chunk: 'caret', method: 'picked', input: kind };
      return frame.chunk<HintsChunk>('hints').pick({ among: 'texts', then });
    }
    if (from === 'last') {
      const again = lastVisual ?? fail('caret.noPrevious');
      again.follow(await read());
      return show(again);
    }
    if (!cursor) return show(await obtain(kind));
    // As in Vim, a mode's own key ends it.
    return change((present) => present.become(present.kind === kind ? 'caret' : kind));
  }

  function seekFor({ how, letter }: Use<'caretfind'>['args']): Seek {
    if (how === 'again' || how === 'reverse') {
      const last = lastSeek ?? fail('caret.noSeek');
      return { ...last, backward: last.backward !== (how === 'reverse') };
    }
    if (!letter || !isCharacter(letter)) fail('caret.needsLetter');
    return (lastSeek = { letter, backward: how.startsWith('back'), till: how.endsWith('till') });
  }

  return {
    caret: ({ args }) => enter('caret', args.from),
    visual: ({ args }) => enter('visual', args.from),
    visualline: () => enter('visualline'),
    caretmove: ({ args, count }) => change((moved) => moved.move(args.motion, count)),
    caretselect: ({ args, count = 1 }) => change((moved) => moved.take(args.unit, args.extent === 'around', count)),

    caretfind: ({ args, count = 1 }) =>
      change((moved) => {
        const wanted = seekFor(args);
        const found = seek(moved.page.text, moved.at, wanted, count, !args.letter);
        moved.moveTo(found ?? fail('caret.noLetter', { letter: wanted.letter }));
      }),

    async selection({ args: { action }, register }) {
      if (action === 'leave') return finish();
      if (action === 'swap') return change((swapped) => swapped.swap());
      const chosen = await obtain('visual');
      if (action === 'yank-lines') chosen.become('visualline');
      if (chosen.kind === 'caret') fail('caret.noSelection');
      const { text } = chosen;
      finish();
      if (action.startsWith('yank')) await frame.yank(text, register);
      else await frame.ex(`${action} ${protect(text.replace(/\s+/g, ' ').trim())}`);
    },

    cursor: () => cursor?.pointAt(cursor.at),
    moveTo: (range) => change((moved) => moved.moveTo(moved.page.offsetOf(startOf(range)))),

    async picked({ element, input: kind }) {
      focusThisFrame();
      const whole = new Range();
      whole.selectNodeContents(element);
      reading.forget();
      show(cursorFor(await read(), kind, whole));
    },
  };
});

export type CaretChunk = typeof caret;
