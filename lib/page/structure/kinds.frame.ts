import { isEditable } from '@/lib/core/frame/dom.frame';
import { isDataTable, TABLES } from '@/lib/page/hints/tables/parts.frame';
import { HEADINGS, MENUS } from './heading-selectors';
import type { BuiltinKind } from './jumptags';

interface KindDefinition {
  selector: string;
  /** Decides what a selector cannot. */
  accepts(element: Element): boolean;
}

/** A smaller picture is an icon or an avatar. */
const MIN_IMAGE_PX = 48;
const PARAGRAPHS = 'p, blockquote, ul, ol';
const CODE_BLOCKS = 'pre, .cm-editor, .CodeMirror, .monaco-editor, .ace_editor';
const IMAGES = 'img, svg, canvas, video, [role=img]';
const RESULTS = [
  'article, [role=article], [role=comment], [itemprop=comment]',
  '.comment, .timeline-comment, shreddit-comment, .athing, .answer',
  '.result, .search-result, .mw-search-result, .b_algo, #search a:has(h3), ul.search > li',
].join(', ');

const isOutermost = (element: Element, selector: string): boolean => !element.parentElement?.closest(selector);
const isText = (element: Element): boolean =>
  !element.closest(MENUS) && (!!element.textContent.trim() || !!element.querySelector('img, slot'));

export const KINDS: Record<BuiltinKind, KindDefinition> = {
  heading: { selector: HEADINGS, accepts: isText },
  paragraph: { selector: PARAGRAPHS, accepts: (element) => isText(element) && isOutermost(element, PARAGRAPHS) },
  code: {
    selector: CODE_BLOCKS,
    // Some highlighters put the line numbers in a block of their own.
    accepts: (element) => isOutermost(element, CODE_BLOCKS) && !element.closest('.linenos, .gutter'),
  },
  table: { selector: TABLES, accepts: isDataTable },
  image: {
    selector: IMAGES,
    accepts(element) {
      const { width, height } = element.getBoundingClientRect();
      return Math.min(width, height) >= MIN_IMAGE_PX && isOutermost(element, IMAGES);
    },
  },
  field: {
    selector: 'input, textarea, select, [contenteditable], [role~=textbox], [role~=searchbox]',
    accepts: (element) =>
      isEditable(element) && !element.matches(':disabled') && !element.parentElement?.isContentEditable,
  },
  result: {
    selector: RESULTS,
    accepts(element) {
      // Highlighted code has the class "comment" too.
      if (element.closest('pre, code')) return false;
      // A match in another one is a reply if it has the same form, and otherwise only a part of the outer one. An
      // article may also be the whole post, with its comments inside.
      const outer = element.parentElement?.closest(RESULTS);
      if (!outer || outer.classList[0] === element.classList[0]) return true;
      return outer.localName === 'article' && !outer.parentElement?.closest(RESULTS) && element.matches('.comment');
    },
  },
};
