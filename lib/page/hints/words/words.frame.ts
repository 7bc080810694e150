import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { iterateInSlices } from '@/lib/core/frame/slices.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { CaretChunk } from '@/lib/page/caret/caret.frame';
import { type MatchScan, scanLiteral, type TextMatch } from '@/lib/page/find/matches';
import type { PageText } from '@/lib/page/find/page-text.frame';
import { type FindQuery, parseQuery, readFindDefaults } from '@/lib/page/find/query';
import type { RegexChunk } from '@/lib/page/find/regex.frame';
import type { HintOutcome } from '../act/actions.frame';
import type { HintsChunk, PickedTarget } from '../hints.frame';
import type { FinderRequest } from '../scan/frame-scanner.frame';
import type { FoundTarget, TextPart } from '../scan/targets.frame';
import { ScreenText } from './screen-text.frame';
import { wordsIn } from './split';
import type { hintword } from './words.commands';

interface WordsMethods {
  hintword(invocation: InvocationOf<typeof hintword>): Promise<void>;
  // The hints call these in each frame, and in the frame of the chosen label.
  findTargets(request: FinderRequest<FindQuery | undefined>): Promise<FoundTarget[]>;
  yank(picked: PickedTarget): HintOutcome;
  select(picked: PickedTarget): Promise<void>;
}

const dataOf = (range: StaticRangeInit): string =>
  (range.startContainer as Text).data.slice(range.startOffset, range.endOffset);

/** A match as the page has it. The searched text has no accents, and the page's text has no line breaks for `<br>`. */
function originalText(page: PageText, [start, end]: TextMatch): string {
  const original = (word: string, at: number): string =>
    page
      .rangesOf([start + at, start + at + word.length])
      .map(dataOf)
      .join('');
  return page.text.slice(start, end).replace(/\S+/g, original).replaceAll('\u00ad', '');
}

export const words = chunk('words', (frame): WordsMethods => {
  /** A word keeps its label from one scan to the next only if it is the same object. */
  let partsByNode = new WeakMap<Node, Map<string, TextPart>>();
  const rangesByPart = new WeakMap<TextPart, StaticRange[]>();
  let sessionId: number | undefined;

  function partFor(ranges: StaticRange[], text: string): TextPart {
    const { startContainer, startOffset } = ranges[0]!;
    const parts = partsByNode.get(startContainer) ?? new Map<string, TextPart>();
    const key = `${startOffset} ${text}`;
    const part = parts.get(key) ?? { text };
    partsByNode.set(startContainer, parts.set(key, part));
    rangesByPart.set(part, ranges);
    return part;
  }

  async function scan(text: string, query: FindQuery | undefined): Promise<MatchScan> {
    if (!query) return wordsIn(text);
    return query.regex ? frame.chunk<RegexChunk>('regex').scan({ text, query }) : scanLiteral(text, query);
  }

  return {
    async hintword({ args: { action, pattern }, bang, count = 1, register }) {
      const query = pattern
        ? (parseQuery(pattern, readFindDefaults(frame)) ?? fail('find.empty', { pattern }))
        : undefined;
      const isYank = action === 'yank';
      const noTargets = pattern ? t('hintword.noMatch', { pattern: shortenForMessage(pattern) }) : undefined;
      await frame.chunk<HintsChunk>('hints').pick({
        among: 'texts',
        finder: { chunk: 'words', input: query, groupsByText: isYank },
        then: { chunk: 'words', method: action },
        title: textOf(`command.hintword.${action}`),
        plan: {
          coversTargets: !query,
          register,
          noTargets,
          focuses: !isYank,
          remainingChoices: !isYank ? 1 : bang ? Infinity : count,
        },
      });
    },

    async findTargets({ screen, input: query, sessionId: id }) {
      if (id !== sessionId) [sessionId, partsByNode] = [id, new WeakMap()];
      const screenText = new ScreenText(screen, !!query);
      const { page } = screenText;
      const targets: FoundTarget[] = [];
      await iterateInSlices(await scan(page.text, query), (match) => {
        if (!match || (query?.linksOnly && !page.isInLink(match))) return;
        const ranges = page.rangesOf(match);
        const place = screenText.locate(ranges);
        const text = place && originalText(page, match);
        if (text?.trim())
          targets.push({ ...place!, element: place!.walked.element, kind: 'text', part: partFor(ranges, text) });
      });
      return targets;
    },

    yank: ({ part }) => ({ yank: part!.text }),

    select({ part }) {
      const ranges = rangesByPart.get(part!)!;
      if (!ranges.every(({ startContainer }) => startContainer.isConnected)) fail('hints.gone');
      const [{ startContainer, startOffset }, { endContainer, endOffset }] = [ranges[0]!, ranges.at(-1)!];
      return frame.chunk<CaretChunk>('caret').select({ startContainer, startOffset, endContainer, endOffset });
    },
  };
});
