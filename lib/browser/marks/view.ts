/** How far one thing is scrolled. */
export interface Spot {
  /** Selectors, each within the shadow root of what the one before finds. None stands for the page itself. */
  path: string[];
  left: number;
  top: number;
}

/** How far the page and the panes in use are scrolled, in one frame of a tab. */
export interface View {
  /** The address of the frame, unless it is the top one. */
  frame?: string;
  spots: Spot[];
}

/** A page, and where in it the user was. */
export interface Place {
  url: string;
  title: string;
  views: View[];
}

/** In our viewers, neither the document's anchor nor the flags after its address make another page. */
const VIEWED = /^(\w+-extension:\/\/[^/]+\/(?:pdf|markdown)\.html\?url=.*?)(?:%23|&).*/;

/** What tells one page from another. An anchor does not, but the route of an application does: `#/inbox`. */
export function pageKey(url: string): string {
  return url.replace(VIEWED, '$1').replace(/#(?![!/])[^/]*$/, '');
}

export function samePlace(a: Place, b: Place): boolean {
  const scrolled = ({ views }: Place): string =>
    JSON.stringify(views.flatMap(({ spots }) => spots.filter(({ left, top }) => left || top)));
  return pageKey(a.url) === pageKey(b.url) && scrolled(a) === scrolled(b);
}
