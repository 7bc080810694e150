import { fold } from '@/lib/core/text/fold';

export interface Heading {
  /** Its text, with a number added where an earlier heading has the same. */
  name: string;
  /** How many headings it lies under. */
  depth: number;
}

export function nameHeadings(found: { text: string; level: number }[]): Heading[] {
  const names = new Set<string>();
  const times = new Map<string, number>();
  let above: number[] = [];
  return found.map(({ text, level }) => {
    let name = text;
    while (names.has(name)) {
      times.set(text, (times.get(text) ?? 1) + 1);
      name = `${text} (${times.get(text)})`;
    }
    names.add(name);
    above = [...above.filter((outer) => outer < level), level];
    return { name, depth: above.length - 1 };
  });
}

/** The headings that have all the words, in the page's order. */
export function matchingHeadings(headings: Heading[], typed: string): Heading[] {
  const words = fold(typed).split(/\s+/);
  return headings.filter(({ name }) => words.every((word) => fold(name).includes(word)));
}
