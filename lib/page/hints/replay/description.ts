/**
 * What can tell apart targets of one kind and text. The earlier a trait, the likelier it is to hold on the next page
 * of a site. Macros store these names.
 */
const TRAITS = ['name', 'title', 'region', 'class', 'near', 'id', 'url'] as const;

export type Traits = Record<(typeof TRAITS)[number], string>;

/** A target of the kind and text that are looked for. Those of one `group` do the same. */
export interface Candidate {
  group: string;
  traits: Traits;
}

function distinct<C extends Candidate>(candidates: readonly C[]): C[] {
  const groups = new Set<string>();
  return candidates.filter(({ group }) => groups.size < groups.add(group).size);
}

/**
 * The fewest traits that tell `chosen` from the other candidates. No more are kept, so that a macro which follows
 * "Next" works on every page; no fewer, so that one which deletes Ann's row never deletes Bob's.
 */
export function distinguish(
  chosen: Candidate,
  candidates: readonly Candidate[],
  nameless: boolean,
): Record<string, string> {
  const { traits } = chosen;
  const fields: Record<string, string> = {};
  const identifying = nameless && (['name', 'id', 'class', 'url'] as const).find((trait) => traits[trait]);
  if (identifying) fields[identifying] = traits[identifying];

  const left = (more = {}) => fitting({ ...fields, ...more }, candidates).length;
  const enough = TRAITS.find((trait) => traits[trait] && left({ [trait]: traits[trait] }) === 1);
  for (const trait of enough ? [enough] : TRAITS) {
    if (left({ [trait]: traits[trait] }) < left()) fields[trait] = traits[trait];
  }
  const twins = fitting(fields, candidates);
  if (twins.length > 1) fields.place = `${twins.findIndex(({ group }) => group === chosen.group) + 1}/${twins.length}`;
  return fields;
}

/** The candidates that have the traits in `fields`, one of each group. */
export function fitting<C extends Candidate>(fields: Record<string, string>, candidates: readonly C[]): C[] {
  const fits = ({ traits }: C) =>
    TRAITS.every((trait) => fields[trait] === undefined || fields[trait] === traits[trait]);
  const found = distinct(candidates.filter(fits));
  if (!fields.place) return found;
  // A place among twins means nothing once their number has changed.
  const [place = 0, count] = fields.place.split('/').map(Number);
  if (found.length === count) return found.slice(place - 1, place);
  return found.length > 1 ? found : [];
}
