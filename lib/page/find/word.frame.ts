import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { wordAt } from '@/lib/core/text/boundaries';
import { BLOCK_SEPARATOR } from './displayed-text';
import type { Finder } from './finder.frame';
import { rangeEnd, rangeStart, visibleSelection } from './geometry.frame';
import type { NodePosition } from './page-text.frame';

const MAX_TEXT_LENGTH = 500;

/** What `*` searches for: the user's selection, or else the word at the caret or at the current match. */
export async function getTextAtCursor(
  frame: Frame,
  finder: Finder,
): Promise<{ text: string; whole: boolean; point: NodePosition }> {
  const pageText = await finder.textCache.get();
  const selection = visibleSelection(pageText.roots) ?? fail('find.noWord');
  const [start, end] = [pageText.offsetOf(rangeStart(selection)), pageText.offsetOf(rangeEnd(selection))];
  const { name } = frame.engine.mode;
  const [match] = finder.current;
  const useSelection =
    end > start && (name.startsWith('visual') || !match || pageText.offsetOf(rangeStart(match)) !== start);
  const [from, to] = useSelection ? [start, end] : (wordAt(pageText.text, start) ?? fail('find.noWord'));
  // No match crosses the end of a block.
  const [text = ''] = pageText.text
    .slice(from, Math.min(to, from + MAX_TEXT_LENGTH))
    .trim()
    .split(BLOCK_SEPARATOR);
  const at = pageText.text.indexOf(text, from);
  const [range] = pageText.rangesOf([at, at + 1]);
  return text && range ? { text, whole: !useSelection, point: rangeStart(range) } : fail('find.noWord');
}
