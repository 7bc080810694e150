import { beforeJump } from '@/lib/browser/marks/jump.frame';
import { chunk } from '@/lib/core/frame/chunk';
import { deepElements } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { HEADINGS, MENUS } from '@/lib/page/structure/heading-selectors';
import { type Heading, nameHeadings } from './headings';

const MAX_HEADING_LENGTH = 200;

/** A heading's text, without the permalink sign that documentation sites put at its end. */
function headingText(heading: Element): string {
  const text = (heading as HTMLElement).innerText || heading.textContent || heading.querySelector('img')?.alt || '';
  return text
    .replace(/\s+/g, ' ')
    .replace(/(?:[¶§🔗\u200b\p{Co}]|\s#|\s)+$/u, '')
    .slice(0, MAX_HEADING_LENGTH)
    .trim();
}

function findHeadings(): (Heading & { element: Element })[] {
  const found = [...deepElements(document)]
    .filter((element) => element.matches(HEADINGS) && element.checkVisibility({ visibilityProperty: true }))
    .filter((element) => !element.closest(MENUS))
    .map((element) => ({
      element,
      text: headingText(element),
      level: Number(element.ariaLevel) || Number(element.localName.slice(1)) || 2,
    }))
    .filter(({ text }) => text);
  return nameHeadings(found).map((heading, index) => ({ ...heading, element: found[index]!.element }));
}

/** How many pixels of an element at the top of the window are hidden behind a fixed or sticky bar. */
function coveredHeight(element: Element): number {
  const { left, top, width } = element.getBoundingClientRect();
  const bars = document
    .elementsFromPoint(left + Math.min(width / 2, 20), top + 2)
    .filter((over) => !over.contains(element) && /fixed|sticky/.test(getComputedStyle(over).position))
    .map((bar) => bar.getBoundingClientRect().bottom - top);
  return Math.max(0, ...bars.filter((depth) => depth < innerHeight / 2));
}

export const outline = chunk('outline', (frame) => ({
  headings: (): Heading[] => findHeadings().map(({ name, depth }) => ({ name, depth })),

  jump(name: string): void {
    const { element } =
      findHeadings().find((heading) => heading.name === name) ?? fail('outline.noMatch', { text: name });
    beforeJump(frame, element);
    element.scrollIntoView({ block: 'start', behavior: 'instant' });
    const covered = coveredHeight(element);
    if (covered === 0) return;
    // A temporary scroll margin keeps the heading below the bar, whichever pane scrolls it.
    const margin = element.animate({ scrollMarginTop: [`${covered}px`, `${covered}px`] }, 1000);
    element.scrollIntoView({ block: 'start', behavior: 'instant' });
    margin.cancel();
  },
}));

export type OutlineChunk = typeof outline;
