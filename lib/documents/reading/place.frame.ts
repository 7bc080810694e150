/* The place that the user is reading is marked in the copy of the page, and found again in the article made from it. */

const BLOCKS = 'p, h1, h2, h3, h4, h5, h6, pre, li, dt, dd, tr, blockquote, figure';
const UNREAD = 'data-vimana-unread';
/** A block that ends nearer to the top of the window has been read, or is under a bar. */
const TOP_MARGIN_PX = 40;

/** Marks the blocks in `copy` that the user has not yet scrolled past. Call this before the copy is changed. */
export function markUnreadBlocks(copy: Document): void {
  const copies = copy.querySelectorAll(BLOCKS);
  for (const [index, block] of document.querySelectorAll(BLOCKS).entries())
    if (block.getBoundingClientRect().bottom > TOP_MARGIN_PX) copies[index]?.setAttribute(UNREAD, '');
}

/** Removes the marks, and returns how many characters besides white space come before the first marked block. */
export function takePlace(article: Element): number {
  const first = article.querySelector(`[${UNREAD}]:not(:has([${UNREAD}]))`);
  for (const block of article.querySelectorAll(`[${UNREAD}]`)) block.removeAttribute(UNREAD);
  if (!first) return 0;
  const before = article.ownerDocument.createRange();
  before.setStart(article, 0);
  before.setEndBefore(first);
  return before.toString().replace(/\s/g, '').length;
}
