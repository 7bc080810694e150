import type { RedrawnTargetFinder } from '../scan/frame-scanner.frame';
import type { FoundTarget } from '../scan/targets.frame';
import { collapseWhitespace, composedText } from '../scan/text.frame';
import { findReplacement, type PlacedCandidate } from './description';
import { redrawTraitsOf } from './traits.frame';

const MAX_TEXT_LENGTH = 200;

type Candidate = PlacedCandidate & { target: FoundTarget };

/** Groups targets by what a redrawn target must have in common with the removed one: its kind, text and URL. */
function groupNamesakes(targets: readonly FoundTarget[]): Map<string, Candidate[]> {
  const groups = new Map<string, Candidate[]>();
  // Many targets share their ancestors, whose texts can be long.
  const texts = new Map<Element, string>();
  const textOf = (element: Element): string => {
    if (!texts.has(element)) texts.set(element, collapseWhitespace(composedText(element)).slice(0, MAX_TEXT_LENGTH));
    return texts.get(element)!;
  };
  for (const [index, target] of targets.entries()) {
    const { text, traits } = redrawTraitsOf(target, textOf);
    const key = JSON.stringify([target.kind, text, traits.url]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push({ target, group: String(index), traits, box: target.box });
  }
  return groups;
}

export const findRedrawnTargets: RedrawnTargetFinder = (earlier, current) => {
  if (earlier.every(({ element }) => element.isConnected)) return [];
  const currentGroups = groupNamesakes(current);
  return [...groupNamesakes(earlier)].flatMap(([key, namesakes]) =>
    namesakes.flatMap((removed): [FoundTarget, FoundTarget][] => {
      if (removed.target.element.isConnected) return [];
      const replacement = findReplacement(removed, namesakes, currentGroups.get(key) ?? []);
      return replacement ? [[removed.target, replacement.target]] : [];
    }),
  );
};
