import { ENTER, ESCAPE, type MappingStep, type Stroke, textOfStroke, toStrokes } from './types';

const EXPAND_KEY = '<C-]>';
const MAX_ABBREVIATION_LENGTH = 100;

const KEYWORD = '[\\p{L}\\p{M}\\p{N}_]';
const NON_KEYWORD = '[^\\p{L}\\p{M}\\p{N}_\\s]';
const fullId = new RegExp(`^${KEYWORD}+$`, 'u');
const endId = new RegExp(`^${NON_KEYWORD}+${KEYWORD}$`, 'u');
const endsInKeyword = new RegExp(`${KEYWORD}$`, 'u');

/** Accepts Vim's three kinds: `teh`, `#i` and `def#`. As in Vimperator, symbols other than quotes may be anywhere. */
export function isAbbreviation(text: string): boolean {
  if (!/^\S+$/.test(text) || text.length > MAX_ABBREVIATION_LENGTH) return false;
  return endId.test(text) || !endsInKeyword.test(text) || !/["']/.test(text);
}

/** Whether an abbreviation may expand, given the text before it. */
function canExpandAfter(abbreviation: string, before: string): boolean {
  if (/(^|\s)$/.test(before)) return true;
  // Without the length test, a one-letter abbreviation would expand at the end of "it's".
  if (fullId.test(abbreviation)) return [...abbreviation].length > 1 && !endsInKeyword.test(before);
  return endId.test(abbreviation) && endsInKeyword.test(before);
}

/**
 * Finds the abbreviation that a key completes after the text `typed`, if any. The caller removes `length` characters
 * and then plays `strokes`, which end with the key itself.
 */
export function findAbbreviation(
  typed: string,
  stroke: Stroke,
  lookUp: (text: string) => MappingStep[] | undefined,
): { length: number; strokes: Stroke[] } | undefined {
  const character = textOfStroke(stroke);
  const ends = character ? !endsInKeyword.test(character) : [ENTER, ESCAPE, '<Tab>', EXPAND_KEY].includes(stroke.key);
  if (!ends || stroke.noremap) return undefined;
  const text = typed.slice(-MAX_ABBREVIATION_LENGTH - 2);
  for (let start = 0; start < text.length; start++) {
    const steps = lookUp(text.slice(start));
    if (!steps || !canExpandAfter(text.slice(start), text.slice(0, start))) continue;
    const strokes = toStrokes(steps, { from: 'mapping', noremap: true });
    if (stroke.key !== EXPAND_KEY) strokes.push({ ...stroke, from: 'mapping', noremap: true });
    return { length: text.length - start, strokes };
  }
  return undefined;
}
