import type { Completion } from '@/lib/core/ex/completer';
import { type CaseRule, Fit, fitOf, wordsOf } from '@/lib/core/text/words';

/** Fewer letters than this are found in nearly every description. */
const SHORTEST_CLUE = 3;

/** The items that start with the typed text. */
export function byPrefix(items: Completion[], typed: string, rule: CaseRule): Completion[] {
  const cased = rule === 'match' || (rule === 'smart' && typed !== typed.toLowerCase());
  return items.filter(({ value }) =>
    cased ? value.startsWith(typed) : value.toLowerCase().startsWith(typed.toLowerCase()),
  );
}

/** The items that hold the typed words in their name, and then those that do in their description. */
export function byWords(items: Completion[], typed: string, rule: CaseRule): Completion[] {
  if (typed.length < SHORTEST_CLUE) return [];
  const words = wordsOf(typed, rule);
  const named = items.filter(({ value, label = value }) => words.every((word) => fitOf(word, label) !== undefined));
  const described = items.filter(({ description = '' }) =>
    words.every((word) => (fitOf(word, description) ?? Fit.inside) > Fit.inside),
  );
  return [...new Set([...named, ...described])];
}

/** The typed text, made as long as all the values that start with it allow. */
export function longestStart(values: string[], typed: string): string {
  const [first = typed, ...others] = values.filter((value) => value.toLowerCase().startsWith(typed.toLowerCase()));
  let common = '';
  for (const character of first) {
    if (!others.every((value) => value.startsWith(common + character))) break;
    common += character;
  }
  return common.length > typed.length ? common : typed;
}
