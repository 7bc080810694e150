import { ENTER, ESCAPE, type Step, type Stroke, textOfStroke, toStrokes } from './types';

const EXPAND_KEY = '<C-]>';
const LONGEST_ABBREVIATION = 100;

const KEYWORD = '[\\p{L}\\p{M}\\p{N}_]';
const OTHER = '[^\\p{L}\\p{M}\\p{N}_\\s]';
const fullId = new RegExp(`^${KEYWORD}+$`, 'u');
const endId = new RegExp(`^${OTHER}+${KEYWORD}$`, 'u');
const endsInKeyword = new RegExp(`${KEYWORD}$`, 'u');

/** Vim's three kinds: `teh`, `#i` and `def#`. Vimperator also allows signs other than quotes anywhere. */
export function isAbbreviation(text: string): boolean {
  if (!/^\S+$/.test(text) || text.length > LONGEST_ABBREVIATION) return false;
  return endId.test(text) || !endsInKeyword.test(text) || !/["']/.test(text);
}

/** Whether an abbreviation counts as one after the text that stands before it. */
function standsAlone(abbreviation: string, before: string): boolean {
  if (/(^|\s)$/.test(before)) return true;
  // A single letter would fire on the end of "it's".
  if (fullId.test(abbreviation)) return [...abbreviation].length > 1 && !endsInKeyword.test(before);
  return endId.test(abbreviation) && endsInKeyword.test(before);
}

/**
 * What to do when a key is typed after some text: remove `length` characters, then play `strokes`, which end with
 * the key itself. Undefined unless the key completes an abbreviation.
 */
export function abbreviate(
  typed: string,
  stroke: Stroke,
  lookUp: (text: string) => Step[] | undefined,
): { length: number; strokes: Stroke[] } | undefined {
  const character = textOfStroke(stroke);
  const ends = character ? !endsInKeyword.test(character) : [ENTER, ESCAPE, '<Tab>', EXPAND_KEY].includes(stroke.key);
  if (!ends || stroke.noremap) return undefined;
  const text = typed.slice(-LONGEST_ABBREVIATION - 2);
  for (let start = 0; start < text.length; start++) {
    const steps = lookUp(text.slice(start));
    if (!steps || !standsAlone(text.slice(start), text.slice(0, start))) continue;
    const strokes = toStrokes(steps, { from: 'mapping', noremap: true });
    if (stroke.key !== EXPAND_KEY) strokes.push({ ...stroke, from: 'mapping', noremap: true });
    return { length: text.length - start, strokes };
  }
  return undefined;
}
