import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { wordAt } from '@/lib/core/text/boundaries';
import type { Finder } from './finder.frame';
import type { Point } from './page-text.frame';
import { endOf, startOf, visibleSelection } from './places.frame';
import { BLOCK } from './spelling';

const LONGEST = 500;

/** What `*` looks for: the user's selection, or else the word at the caret or the match. */
export async function wordInUse(frame: Frame, finder: Finder): Promise<{ text: string; whole: boolean; point: Point }> {
  const page = await finder.reading.get();
  const selection = visibleSelection(page.roots) ?? fail('find.noWord');
  const [start, end] = [page.offsetOf(startOf(selection)), page.offsetOf(endOf(selection))];
  const { name } = frame.engine.mode;
  const [match] = finder.current;
  const chosen = end > start && (name.startsWith('visual') || !match || page.offsetOf(startOf(match)) !== start);
  const [from, to] = chosen ? [start, end] : (wordAt(page.text, start) ?? fail('find.noWord'));
  // No match crosses the end of a block.
  const [text = ''] = page.text
    .slice(from, Math.min(to, from + LONGEST))
    .trim()
    .split(BLOCK);
  const at = page.text.indexOf(text, from);
  const [range] = page.rangesOf([at, at + 1]);
  return text && range ? { text, whole: !chosen, point: startOf(range) } : fail('find.noWord');
}
