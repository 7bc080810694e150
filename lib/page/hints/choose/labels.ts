/** The shortest labels that are neither a prefix nor an extension of one in `taken`. */
function freeBranches(alphabet: readonly string[], taken: readonly string[]): string[] {
  const leaves = new Set(taken);
  const forks = new Set(['']);
  for (const label of taken) {
    let prefix = '';
    for (const letter of [...label].slice(0, -1)) forks.add((prefix += letter));
  }
  return [...forks]
    .flatMap((fork) => alphabet.map((letter) => fork + letter))
    .filter((label) => !leaves.has(label) && !forks.has(label));
}

/**
 * `count` labels, shortest first, of which none is a prefix of another or clashes with one in `taken`.
 * With `spare`, room is left for more. Gives none when `taken` leaves no room.
 */
export function makeLabels(
  count: number,
  characters: string,
  { taken = [], spare = false }: { taken?: readonly string[]; spare?: boolean } = {},
): string[] {
  const alphabet = [...characters];
  const branches = freeBranches(alphabet, taken);
  const byLength: string[][] = [];
  for (const label of branches) (byLength[[...label].length] ??= []).push(label);

  let missing = branches.length ? count + Number(spare) - branches.length : 0;
  for (let length = 1; missing > 0; length++) {
    const short = byLength[length] ?? [];
    // The last letters of the alphabet give way, so that the first, the easiest to type, stay short.
    const forks = short.splice(Math.max(0, short.length - Math.ceil(missing / (alphabet.length - 1))));
    missing -= forks.length * (alphabet.length - 1);
    const longer = forks.flatMap((fork) => alphabet.map((letter) => fork + letter));
    byLength[length + 1] = [...(byLength[length + 1] ?? []), ...longer];
  }
  return byLength.flat().slice(0, count);
}

export interface Labelled {
  /** Targets of one group share a label. */
  group: string;
  prominence: number;
}

/**
 * The label of each group. Groups keep the label that they had `before` while there is room for the newcomers.
 * The most prominent get the shortest; labels of one length run in the order of the targets.
 */
export function assignLabels(
  targets: readonly Labelled[],
  characters: string,
  { before = new Map(), spare = false }: { before?: ReadonlyMap<string, string>; spare?: boolean } = {},
): Map<string, string> {
  const labels = new Map<string, string>();
  const newcomers = new Map<string, number>();
  for (const { group, prominence } of targets) {
    const kept = before.get(group);
    if (kept) labels.set(group, kept);
    else newcomers.set(group, Math.max(prominence, newcomers.get(group) ?? 0));
  }
  if (!newcomers.size) return labels;

  const fresh = makeLabels(newcomers.size, characters, { taken: [...labels.values()], spare });
  if (fresh.length < newcomers.size) return assignLabels(targets, characters, { spare });

  const ranked = [...newcomers.keys()].map((group, order) => ({
    group,
    prominence: newcomers.get(group)!,
    order,
    length: 0,
  }));
  ranked.sort((a, b) => b.prominence - a.prominence);
  ranked.forEach((entry, rank) => (entry.length = fresh[rank]!.length));
  ranked.sort((a, b) => a.length - b.length || a.order - b.order);
  ranked.forEach(({ group }, rank) => labels.set(group, fresh[rank]!));
  return labels;
}
