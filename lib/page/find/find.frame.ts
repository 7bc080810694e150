import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import { type Count, Counter } from './counter.frame';
import type { lastSearch, rememberSearch } from './find.background';
import type { find as findCommand, findnext, findword, incsearch } from './find.commands';
import { Finder, type Origin } from './finder.frame';
import type { Survey } from './order';
import { rectOf } from './places.frame';
import { patternFor } from './query';
import { broadcast, defaultsOf, obey, type Order, Search } from './search.frame';
import { wordInUse } from './word.frame';

interface LastSearch {
  pattern: string;
  backward: boolean;
}

interface Methods {
  find(invocation: InvocationOf<typeof findCommand>): Promise<void>;
  findnext(invocation: InvocationOf<typeof findnext>): Promise<void>;
  findprevious(invocation: InvocationOf<typeof findnext>): Promise<void>;
  findword(invocation: InvocationOf<typeof findword>): Promise<void>;
  nohlsearch(): Promise<void>;
  /** Where the match that the user is on begins, in this frame's viewport, if it is in this frame. */
  currentRect(): { x: number; y: number; width: number; height: number } | undefined;

  // What the frames of a tab ask of each other.
  obey(request: { order: Order; from: number }): Promise<Survey | undefined> | undefined;
  count(count: Count | undefined): void;
}

export const find = chunk('find', (frame): Methods => {
  const finder = new Finder(frame);
  const counter = new Counter(frame);
  // The first text that a process asks for blocks it, for longer when the browser is busy with the overlay.
  setTimeout(() => t('find.none'));
  /** Both hold until the user goes elsewhere, where they may search for something else. */
  let last: LastSearch | undefined;
  let holder: number | undefined;

  frame.on('blur', ({ target }) => void (target === window && (last = holder = undefined)));
  frame.on('visibilitychange' as 'blur', () => (last = undefined));
  frame.on('pointerdown', () => (holder = undefined));
  // This hears only of an Escape that nothing has used, and leaves it to the page as well.
  frame.on('keydown', ({ key }) => void (key === 'Escape' && nohlsearch().catch(() => undefined)));

  const begin = (backward: boolean, count = 1, origin?: Origin): Search =>
    new Search(frame, finder, backward ? -count : count, holder, origin);

  async function recall(): Promise<LastSearch> {
    last ??= await insist<typeof lastSearch>('find.last', null);
    return last.pattern ? last : fail('find.noPrevious');
  }

  async function commit(search: Search, typed: string, backward: boolean): Promise<void> {
    const pattern = typed || (await recall()).pattern;
    const remembering = insist<typeof rememberSearch>('find.remember', (last = { pattern, backward }));
    // The next key may be in another frame, or read the register.
    [holder] = await Promise.all([search.jump(pattern), remembering]);
  }

  async function again(reverse: boolean, count?: number): Promise<void> {
    const { pattern, backward } = await recall();
    holder = await begin(backward !== reverse, count).jump(pattern);
  }

  async function nohlsearch(): Promise<void> {
    await Promise.all([broadcast(frame, finder, { do: 'clear' }), frame.chunk<FindChunk>('find', 0).count(undefined)]);
  }

  return {
    async find({ args, bang, count }) {
      // Style sheets can show and hide text with no change to the DOM.
      finder.reading.forget();
      const search = begin(bang, count);
      if (args.pattern) return commit(search, args.pattern, bang);
      const incremental = frame.option<typeof incsearch>('incsearch');
      await frame.chunk<OverlayChunk>('overlay').ask({
        prompt: bang ? '?' : '/',
        onChange: incremental ? (text) => void search.try(text).catch(() => undefined) : undefined,
        onDone: (text) => (text === undefined ? search.cancel() : commit(search, text, bang)),
      });
    },

    async findword({ bang, count }) {
      const { text, whole, point } = await wordInUse(frame, finder);
      await commit(begin(bang, count, { point, on: true }), patternFor(text, whole, defaultsOf(frame)), bang);
    },

    findnext: ({ count }) => again(false, count),
    findprevious: ({ count }) => again(true, count),
    nohlsearch,

    currentRect() {
      const rect = finder.current[0] && rectOf(finder.current[0]);
      return rect && { x: rect.x, y: rect.y, width: rect.width, height: rect.height };
    },

    obey: ({ order, from }) => (from === finder.id ? undefined : obey(finder, order)),
    count: (count) => counter.show(count),
  };
});

export type FindChunk = typeof find;
