import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type Heading, nameHeadings } from '@/lib/page/reading/headings';
import { type Place, topOf } from './place';

export type Destination = string | unknown[] | null | undefined;
type Reference = Parameters<PDFDocumentProxy['getPageIndex']>[0];

interface Bookmark {
  title: string;
  dest: Destination;
  items: Bookmark[];
}

/** Undefined for a destination that the PDF does not have. */
export async function placeOf(pdf: PDFDocumentProxy, destination: Destination): Promise<Place | undefined> {
  try {
    const explicit = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
    if (!explicit) return undefined;
    const [target, view, ...numbers] = explicit as [Reference | number, { name: string }, ...unknown[]];
    const index = typeof target === 'number' ? target : await pdf.getPageIndex(target);
    return { page: index + 1, top: topOf(view.name, numbers) };
  } catch {
    return undefined;
  }
}

/** The PDF's table of contents. */
export async function outlineOf(pdf: PDFDocumentProxy): Promise<(Heading & { destination: Destination })[]> {
  const flatten = (bookmarks: Bookmark[], level: number): { text: string; level: number; dest: Destination }[] =>
    bookmarks.flatMap(({ title, dest, items }) => [
      { text: title.replace(/\s+/g, ' ').trim(), level, dest },
      ...flatten(items, level + 1),
    ]);
  const found = flatten((await pdf.getOutline()) ?? [], 1).filter(({ text }) => text);
  return nameHeadings(found).map((heading, index) => ({ ...heading, destination: found[index]!.dest }));
}
