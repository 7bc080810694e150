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
