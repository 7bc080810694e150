import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type Heading, nameHeadings } from '@/lib/documents/reading/headings';
import { destinationTop, type PdfPosition } from './position';

export type PdfDestination = string | unknown[] | null | undefined;
type PdfPageReference = Parameters<PDFDocumentProxy['getPageIndex']>[0];

interface PdfOutlineItem {
  title: string;
  dest: PdfDestination;
  items: PdfOutlineItem[];
}

/** Undefined for a destination that the PDF does not have. */
export async function resolveDestination(
  pdf: PDFDocumentProxy,
  destination: PdfDestination,
): Promise<PdfPosition | undefined> {
  try {
    const explicit = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
    if (!explicit) return undefined;
    const [target, view, ...numbers] = explicit as [PdfPageReference | number, { name: string }, ...unknown[]];
    const index = typeof target === 'number' ? target : await pdf.getPageIndex(target);
    return { page: index + 1, top: destinationTop(view.name, numbers) };
  } catch {
    return undefined;
  }
}

/** The PDF's table of contents. */
export async function outlineOf(pdf: PDFDocumentProxy): Promise<(Heading & { destination: PdfDestination })[]> {
  const flatten = (
    outlineItems: PdfOutlineItem[],
    level: number,
  ): { text: string; level: number; dest: PdfDestination }[] =>
    outlineItems.flatMap(({ title, dest, items }) => [
      { text: title.replace(/\s+/g, ' ').trim(), level, dest },
      ...flatten(items, level + 1),
    ]);
  const found = flatten((await pdf.getOutline()) ?? [], 1).filter(({ text }) => text);
  return nameHeadings(found).map((heading, index) => ({ ...heading, destination: found[index]!.dest }));
}
