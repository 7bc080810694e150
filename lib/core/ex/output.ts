export const LEVELS = ['error', 'warning', 'info', 'debug'] as const;
export type NoticeLevel = (typeof LEVELS)[number];

export interface Notice {
  level: NoticeLevel;
  text: string;
  /** How long the notice stays. If this is 0 or absent, a longer text stays longer. */
  milliseconds?: number;
}

/** A table of plain text. */
export interface Listing {
  title: string;
  columns: string[];
  rows: string[][];
}

/** The output of a command. A string is a notice of level `info`. */
export type Output = string | Notice | Listing;

export function isListing(output: Output): output is Listing {
  return typeof output === 'object' && 'rows' in output;
}
