import { type Box, overlaps } from '@/lib/core/frame/geometry';

/**
 * The traits that can tell apart targets of the same kind and text. The earlier a trait is in this list, the likelier
 * it is to be the same on the next page of a site. Macros store these names. `region` is the tag of the enclosing
 * landmark, such as `nav`, and `near` is the text around the target.
 */
const TRAITS = ['name', 'title', 'region', 'class', 'near', 'id', 'url'] as const;

export type TargetTraits = Record<(typeof TRAITS)[number], string>;

/** A target with the kind and text that are looked for. Candidates with the same `group` do the same when chosen. */
export interface ReplayCandidate {
  group: string;
  traits: TargetTraits;
}

function firstOfEachGroup<C extends ReplayCandidate>(candidates: readonly C[]): C[] {
  const groups = new Set<string>();
  return candidates.filter(({ group }) => {
    const isFirst = !groups.has(group);
    groups.add(group);
    return isFirst;
  });
}

/**
 * The fewest traits that tell `chosen` from the other candidates. With more traits, a macro that follows "Next" would
 * not work on every page. With fewer, a macro that deletes Ann's row could delete Bob's. Where no trait is enough, the
 * field `place` gives the position among the identical candidates, such as `2/3`.
 */
export function distinguishingFields(
  chosen: ReplayCandidate,
  candidates: readonly ReplayCandidate[],
  nameless: boolean,
): Record<string, string> {
  const { traits } = chosen;
  const fields: Record<string, string> = {};
  const identifying = nameless && (['name', 'id', 'class', 'url'] as const).find((trait) => traits[trait]);
  if (identifying) fields[identifying] = traits[identifying];

  const countMatches = (more = {}) => matchingCandidates({ ...fields, ...more }, candidates).length;
  const sufficientTrait = TRAITS.find((trait) => traits[trait] && countMatches({ [trait]: traits[trait] }) === 1);
  for (const trait of sufficientTrait ? [sufficientTrait] : TRAITS) {
    if (countMatches({ [trait]: traits[trait] }) < countMatches()) fields[trait] = traits[trait];
  }
  const identical = matchingCandidates(fields, candidates);
  if (identical.length > 1)
    fields.place = `${identical.findIndex(({ group }) => group === chosen.group) + 1}/${identical.length}`;
  return fields;
}

/** The candidates that have the traits in `fields`, at most one from each group. */
export function matchingCandidates<C extends ReplayCandidate>(
  fields: Record<string, string>,
  candidates: readonly C[],
): C[] {
  const fits = ({ traits }: C) =>
    TRAITS.every((trait) => fields[trait] === undefined || fields[trait] === traits[trait]);
  const found = firstOfEachGroup(candidates.filter(fits));
  if (!fields.place) return found;
  // A position among identical candidates is meaningless once their number has changed.
  const [place = 0, count] = fields.place.split('/').map(Number);
  if (found.length === count) return found.slice(place - 1, place);
  return found.length > 1 ? found : [];
}

export interface PlacedCandidate extends ReplayCandidate {
  box: Box;
}

/**
 * The candidate that the page has drawn instead of `removed`, which was one of `earlier`. It must fit the description
 * that a macro would record, and also have the same place on screen or the same text around it.
 */
export function findReplacement<C extends PlacedCandidate>(
  removed: PlacedCandidate,
  earlier: readonly PlacedCandidate[],
  current: readonly C[],
): C | undefined {
  const inSamePlace = ({ box }: C): boolean => overlaps(box, removed.box);
  const fitting = matchingCandidates(distinguishingFields(removed, earlier, false), current).filter(
    (candidate) => inSamePlace(candidate) || candidate.traits.near === removed.traits.near,
  );
  const best = fitting.length > 1 ? fitting.filter(inSamePlace) : fitting;
  return best.length === 1 ? best[0] : undefined;
}
