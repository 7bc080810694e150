/** A page, counted from 1, and a height on it in the PDF's own units, which count from the bottom. */
export interface Place {
  page: number;
  top?: number;
}

/** Where among a destination's numbers the height stands, by the kind of its view. */
const TOP_AT: Record<string, number> = { XYZ: 1, FitH: 0, FitBH: 0, FitR: 3 };

export function topOf(view: string, numbers: unknown[]): number | undefined {
  const top = numbers[TOP_AT[view] ?? -1];
  return typeof top === 'number' && Number.isFinite(top) ? top : undefined;
}

/** The anchor by which any viewer finds a place (RFC 8118). */
export function anchorFor({ page, top }: Place): string {
  return `#page=${page}${top === undefined ? '' : `&view=FitH,${Math.round(top)}`}`;
}

/** The place that an anchor gives, or the name of a destination in the PDF. */
export function parseAnchor(anchor: string): Place | string {
  const text = anchor.replace(/^#/, '');
  const parameters = new URLSearchParams((text.includes('=') ? text : `nameddest=${text}`).replaceAll('+', '%2B'));
  const page = Number(parameters.get('page'));
  if (!Number.isInteger(page) || page < 1) return parameters.get('nameddest') ?? '';
  const [view = '', ...numbers] = parameters.get('view')?.split(',') ?? [];
  return { page, top: topOf(view, numbers.map(parseFloat)) };
}
