import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { type Chapter, chapterOf, CHAPTERS } from './contents';
import { helpPath, type Topics } from './topics';

interface ContentsProps {
  topics: Topics;
  /** The tag of the page that is shown. */
  current: string | undefined;
}

/** The tags of all pages in reading order, under their chapters' titles. */
function chaptersOf(topics: Topics): [title: string, tags: string[]][] {
  const fromPlugins = topics.manual.map(({ name }) => name).filter((name) => !chapterOf(name));
  const chapters = Object.entries(CHAPTERS).map(([chapter, tags]): [string, string[]] => [
    t(`chapter.${chapter as Chapter}`),
    tags.filter((tag) => topics.get(tag)),
  ]);
  return fromPlugins.length > 0 ? [...chapters, [t('chapter.plugins'), fromPlugins]] : chapters;
}

/** The list of pages. It scrolls the menu so that the current page's link is in view. */
export function Contents({ topics, current }: ContentsProps): VNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const link = list.current?.querySelector('[aria-current]');
    const menu = link?.closest('nav');
    if (!link || !menu) return;
    // scrollIntoView() would also scroll the page, and make Tab go on from the link.
    const { top, bottom } = link.getBoundingClientRect();
    if (top < 0 || bottom > menu.clientHeight) menu.scrollTop += top - menu.clientHeight / 2;
  }, [current]);
  return (
    <div class="contents" ref={list}>
      {chaptersOf(topics).map(([title, tags], index) => (
        <div role="group" aria-labelledby={`chapter-${index}`}>
          <div class="chapter" id={`chapter-${index}`}>
            {title}
          </div>
          {tags.map((tag) => (
            <a href={helpPath(tag)} aria-current={tag === current ? 'page' : undefined}>
              {topics.get(tag)?.description}
            </a>
          ))}
        </div>
      ))}
      <div>
        <hr />
        <a href="/tutorial.html">{t('tutorial.link')}</a>
        <a href="/options.html">{t('options.title')}</a>
      </div>
    </div>
  );
}

/** Links to the pages before and after this one. `]]` and `[[` follow them. */
export function NeighbourLinks({ topics, current }: ContentsProps): VNode | null {
  const tags = chaptersOf(topics).flatMap(([, chapterTags]) => chapterTags);
  const index = tags.indexOf(current ?? '');
  if (index < 0) return null;
  const link = (rel: 'prev' | 'next', tag: string | undefined): VNode | undefined =>
    tag === undefined ? undefined : (
      <a rel={rel} href={helpPath(tag)}>
        {t(`help.${rel}`, { title: topics.get(tag)?.description ?? tag })}
      </a>
    );
  return (
    <p class="neighbours">
      {link('prev', tags[index - 1])}
      {link('next', tags[index + 1])}
    </p>
  );
}
