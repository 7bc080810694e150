/** The scroll offset of the page or of one scrollable element. */
export interface PaneScroll {
  /**
   * Selectors that find the element. Each applies inside the shadow root of the element that the previous selector
   * found. An empty path means the page itself.
   */
  path: string[];
  left: number;
  top: number;
}

/** How far the page and the panes in use are scrolled, in one frame of a tab. */
export interface FrameScroll {
  /** The frame's `pageKey`. Undefined for the top frame. */
  frame?: string;
  /** The scroll offset of each pane, from the innermost pane out to the page. */
  spots: PaneScroll[];
}

/** A page, and the scroll position of its frames (`views`). */
export interface PagePosition {
  url: string;
  title: string;
  views: FrameScroll[];
}

/** Matches a URL of the PDF or Markdown viewer. The group omits the document's anchor and the flags that follow. */
const VIEWER_URL = /^(\w+-extension:\/\/[^/]+\/(?:pdf|markdown)\.html\?url=.*?)(?:%23|&).*/;

/** The part of a URL that identifies a page. An anchor is dropped, but an app's route such as `#/inbox` is kept. */
export function pageKey(url: string): string {
  return url.replace(VIEWER_URL, '$1').replace(/#(?![!/])[^/]*$/, '');
}

export function isSamePosition(a: PagePosition, b: PagePosition): boolean {
  const serializeScroll = ({ views }: PagePosition): string =>
    JSON.stringify(views.flatMap(({ spots }) => spots.filter(({ left, top }) => left || top)));
  return pageKey(a.url) === pageKey(b.url) && serializeScroll(a) === serializeScroll(b);
}
