import { foldForSearch } from '@/lib/core/text/fold';

export interface Heading {
  /** The heading's text, with a number added if an earlier heading has the same text. */
  name: string;
  /** How many headings this one is nested under. */
  depth: number;
}

export function nameHeadings(found: { text: string; level: number }[]): Heading[] {
  const names = new Set<string>();
  const occurrences = new Map<string, number>();
  let openLevels: number[] = [];
  return found.map(({ text, level }) => {
    let name = text;
    while (names.has(name)) {
      occurrences.set(text, (occurrences.get(text) ?? 1) + 1);
      name = `${text} (${occurrences.get(text)})`;
    }
    names.add(name);
    openLevels = [...openLevels.filter((outer) => outer < level), level];
    return { name, depth: openLevels.length - 1 };
  });
}

/** The headings that contain all of the typed words, in the page's order. */
export function matchingHeadings(headings: Heading[], typed: string): Heading[] {
  const words = foldForSearch(typed).split(/\s+/);
  return headings.filter(({ name }) => words.every((word) => foldForSearch(name).includes(word)));
}
