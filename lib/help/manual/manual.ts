/** The file into which the build packs the pages of docs/. */
export const MANUAL_FILE = 'manual.json';

/** Text, or an element with its attributes and children. */
export type Markup = string | [tag: string, attributes: Record<string, string>, ...children: Markup[]];

/** A heading of the manual and the content under it. */
export interface Passage {
  /** `page` for a page's first passage, and `page/heading` for the others. */
  tag: string;
  title: string;
  level: number;
  body: Markup[];
}

export interface ManualPage {
  name: string;
  title: string;
  passages: Passage[];
}

export function plainTextOf(markup: readonly Markup[]): string {
  const textOfNode = (node: Markup): string => {
    if (typeof node === 'string') return node;
    const [tag, , ...children] = node;
    return plainTextOf(children) + (/^(p|li|td|th|pre)$/.test(tag) ? ' ' : '');
  };
  return markup.map(textOfNode).join('');
}

/** The text of each piece of inline code. */
export function inlineCodeTexts(markup: readonly Markup[]): string[] {
  return markup.flatMap((node) => {
    if (typeof node === 'string') return [];
    const [tag, , ...children] = node;
    return tag === 'code' ? [plainTextOf(children)] : inlineCodeTexts(children);
  });
}

/** Splits a passage into the pieces that a search shows: sentences, rows of tables and lines of code. */
export function sentencesOf(markup: readonly Markup[]): string[] {
  const split = (node: Markup): string[] => {
    if (typeof node === 'string') return [node];
    const [tag, , ...children] = node;
    if (tag === 'thead') return [];
    if (tag === 'pre') return plainTextOf(children).split('\n');
    if (tag === 'p' || tag === 'li') return plainTextOf(children).split(/(?<=[\p{L})"]\.)\s+/u);
    if (tag !== 'tr') return children.flatMap(split);
    const cells = children.map((cell) => plainTextOf([cell]).trim());
    return [cells.filter(Boolean).join(' · ')];
  };
  return markup
    .flatMap(split)
    .map((sentence) => sentence.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}
