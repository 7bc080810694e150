/** A page, counted from 1, and a height on it in the PDF's own units, which count from the bottom. */
export interface PdfPosition {
  page: number;
  top?: number;
}

/** For each kind of view, the index of the top coordinate among a destination's numbers. */
const TOP_INDEX_BY_VIEW: Record<string, number> = { XYZ: 1, FitH: 0, FitBH: 0, FitR: 3 };

export function destinationTop(view: string, numbers: unknown[]): number | undefined {
  const top = numbers[TOP_INDEX_BY_VIEW[view] ?? -1];
  return typeof top === 'number' && Number.isFinite(top) ? top : undefined;
}

/** The URL fragment for a position, in the form that all PDF viewers understand (RFC 8118). */
export function anchorFor({ page, top }: PdfPosition): string {
  return `#page=${page}${top === undefined ? '' : `&view=FitH,${Math.round(top)}`}`;
}

/** The position that a URL fragment gives, or else the name of a destination in the PDF. */
export function parseAnchor(anchor: string): PdfPosition | string {
  const text = anchor.replace(/^#/, '');
  const parameters = new URLSearchParams((text.includes('=') ? text : `nameddest=${text}`).replaceAll('+', '%2B'));
  const page = Number(parameters.get('page'));
  if (!Number.isInteger(page) || page < 1) return parameters.get('nameddest') ?? '';
  const [view = '', ...numbers] = parameters.get('view')?.split(',') ?? [];
  return { page, top: destinationTop(view, numbers.map(parseFloat)) };
}
