import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { isCharacter } from '@/lib/core/keys/types';
import { send } from '@/lib/core/messaging/send';
import { skipSpace } from '@/lib/core/text/boundaries';
import {
  focusThisFrame,
  getActivePane,
  rangeEnd,
  rangeStart,
  selectedRange,
  textAtPaneEdge,
  visibleSelection,
} from '@/lib/page/find/geometry.frame';
import type { NodePosition, PageText } from '@/lib/page/find/page-text.frame';
import { PageTextCache } from '@/lib/page/find/read.frame';
import type { HintsChunk, PickedTarget } from '@/lib/page/hints/hints.frame';
import type * as commands from './caret.commands';
import { CaretCursor, type CaretModeName } from './cursor.frame';
import { findLetter, type LetterSearch, snapToLetter } from './motions';
import type { QuotedBlock } from './quotation';
import type { yankQuotation } from './quote.background';
import { blocksSelectedInField, selectedBlocks } from './quote.frame';
import { CursorView } from './view.frame';

type CaretInvocation<Name extends keyof typeof commands> = InvocationOf<(typeof commands)[Name]>;

interface CaretMethods {
  caret(invocation: CaretInvocation<'caret'>): Promise<void>;
  visual(invocation: CaretInvocation<'visual'>): Promise<void>;
  visualline(): Promise<void>;
  caretmove(invocation: CaretInvocation<'caretmove'>): Promise<void>;
  caretfind(invocation: CaretInvocation<'caretfind'>): Promise<void>;
  caretselect(invocation: CaretInvocation<'caretselect'>): Promise<void>;
  selection(invocation: CaretInvocation<'selection'>): Promise<void>;

  // Only chunks in the same frame can call the methods below.
  cursor(): NodePosition | undefined;
  moveTo(range: StaticRangeInit): Promise<void>;
  picked(picked: PickedTarget<CaretModeName>): Promise<void>;
  /** Starts visual mode with this range selected. */
  select(range: StaticRangeInit): Promise<void>;
}

export const caret = chunk('caret', (frame): CaretMethods => {
  const textCache = new PageTextCache(false);
  const view = new CursorView(frame);
  let cursor: CaretCursor | undefined;
  let mode: { kind: CaretModeName; leave(): void } | undefined;
  let lastVisual: CaretCursor | undefined;
  let lastLetterSearch: LetterSearch | undefined;

  for (const type of ['scroll', 'resize'] as const) frame.on(type, () => cursor && view.positionBlock(cursor));
  frame.on('pointerdown', () => leave());

  function show(shown: CaretCursor): void {
    cursor = shown;
    const { page, kind, anchor, at } = shown;
    if (kind !== 'caret') lastVisual = new CaretCursor(page, kind, anchor, at);
    if (mode?.kind !== kind) {
      const before = mode;
      // Unmapped characters must not reach the page. Enter and the browser's shortcuts are let through.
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

  function collapseAndLeave(): void {
    if (cursor && getSelection()?.rangeCount) getSelection()?.collapseToStart();
    leave();
  }

  async function readPageText(): Promise<PageText> {
    const page = await textCache.get();
    if (page.text) return page;
    leave();
    return fail('caret.noText');
  }

  function cursorFor(page: PageText, kind: CaretModeName, range: StaticRangeInit): CaretCursor {
    const [start, end] = [page.offsetOf(rangeStart(range)), page.offsetOf(rangeEnd(range))];
    const first = snapToLetter(page.text, end > start ? skipSpace(page.text, start, 1) : start);
    return new CaretCursor(
      page,
      kind,
      first,
      kind === 'caret' ? first : Math.max(first, snapToLetter(page.text, end - 1)),
    );
  }

  /** The current mode's cursor. With none, makes a cursor on the selection or on the first text on screen. */
  async function getOrCreateCursor(kind: CaretModeName): Promise<CaretCursor> {
    if (!cursor) textCache.invalidate();
    const page = await readPageText();
    if (cursor) {
      cursor.moveToNewText(page);
      return cursor;
    }
    const selected = visibleSelection(page.roots);
    if (selected) return cursorFor(page, kind, selected);
    const top = page.offsetOf(textAtPaneEdge(getActivePane(frame), 'top'));
    const at = snapToLetter(page.text, skipSpace(page.text, top, 1));
    // With no selection, visual mode starts as caret mode, so that the user can move to where the selection begins.
    return new CaretCursor(page, kind === 'visual' ? 'caret' : kind, at, at);
  }

  async function updateCursor(update: (cursor: CaretCursor) => void): Promise<void> {
    const changed = await getOrCreateCursor('visual');
    update(changed);
    show(changed);
  }

  async function enterMode(kind: CaretModeName, from?: 'hint' | 'last'): Promise<void> {
    if (from === 'hint') {
      collapseAndLeave();
      const then = { chunk: 'caret', method: 'picked', input: kind };
      return frame.chunk<HintsChunk>('hints').pick({ among: 'texts', then });
    }
    if (from === 'last') {
      const previous = lastVisual ?? fail('caret.noPrevious');
      previous.moveToNewText(await readPageText());
      return show(previous);
    }
    if (!cursor) return show(await getOrCreateCursor(kind));
    // As in Vim, the key that enters a mode also ends that mode.
    return updateCursor((current) => current.setMode(current.kind === kind ? 'caret' : kind));
  }

  async function startOn(range: StaticRangeInit, kind: CaretModeName): Promise<void> {
    focusThisFrame();
    textCache.invalidate();
    show(cursorFor(await readPageText(), kind, range));
  }

  /** The current mode's cursor, or else one on a selection made with the mouse or by a search, on screen or not. */
  async function findSelection(): Promise<CaretCursor | undefined> {
    if (cursor) return getOrCreateCursor('visual');
    textCache.invalidate();
    const page = await textCache.get();
    const range = selectedRange(page.roots);
    const hasText = range && page.offsetOf(rangeEnd(range)) > skipSpace(page.text, page.offsetOf(rangeStart(range)), 1);
    return hasText ? cursorFor(page, 'visual', range) : undefined;
  }

  async function readSelectedBlocks(): Promise<QuotedBlock[]> {
    const selected = await findSelection();
    return selected && selected.kind !== 'caret' ? selectedBlocks(selected) : [];
  }

  async function yankAsQuotation(register: string | undefined): Promise<void> {
    const blocks = (!cursor && blocksSelectedInField()) || (await readSelectedBlocks());
    if (!blocks.some(({ text }) => text.trim())) fail('caret.noSelection');
    collapseAndLeave();
    frame.show(await send<typeof yankQuotation>('selection.quote', { blocks, register }));
  }

  function letterSearchFor({ how, letter }: CaretInvocation<'caretfind'>['args']): LetterSearch {
    if (how === 'again' || how === 'reverse') {
      const last = lastLetterSearch ?? fail('caret.noSeek');
      return { ...last, backward: last.backward !== (how === 'reverse') };
    }
    if (!letter || !isCharacter(letter)) fail('caret.needsLetter');
    lastLetterSearch = { letter, backward: how.startsWith('back'), till: how.endsWith('till') };
    return lastLetterSearch;
  }

  return {
    caret: ({ args }) => enterMode('caret', args.from),
    visual: ({ args }) => enterMode('visual', args.from),
    visualline: () => enterMode('visualline'),
    caretmove: ({ args, count }) => updateCursor((moved) => moved.move(args.motion, count)),
    caretselect: ({ args, count = 1 }) =>
      updateCursor((moved) => moved.selectTextObject(args.unit, args.extent === 'around', count)),

    caretfind: ({ args, count = 1 }) =>
      updateCursor((moved) => {
        const wanted = letterSearchFor(args);
        const found = findLetter(moved.page.text, moved.at, wanted, count, !args.letter);
        moved.moveTo(found ?? fail('caret.noLetter', { letter: wanted.letter }));
      }),

    async selection({ args: { action }, register }) {
      if (action === 'leave') return collapseAndLeave();
      if (action === 'quote') return yankAsQuotation(register);
      if (action === 'swap') return updateCursor((swapped) => swapped.swapEnds());
      const chosen = (await findSelection()) ?? (await getOrCreateCursor('visual'));
      if (action === 'yank-lines') chosen.setMode('visualline');
      if (chosen.kind === 'caret') fail('caret.noSelection');
      const { text } = chosen;
      collapseAndLeave();
      if (action.startsWith('yank')) await frame.yank(text, register);
      else await frame.ex(`${action} ${protectText(text.replace(/\s+/g, ' ').trim())}`);
    },

    cursor: () => cursor?.pointAt(cursor.at),
    moveTo: (range) => updateCursor((moved) => moved.moveTo(moved.page.offsetOf(rangeStart(range)))),

    select: (range) => startOn(range, 'visual'),

    picked({ element, input: kind }) {
      const whole = new Range();
      whole.selectNodeContents(element);
      return startOn(whole, kind);
    },
  };
});

export type CaretChunk = typeof caret;
