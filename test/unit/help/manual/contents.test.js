import { readFileSync } from 'node:fs';
import { lexer, walkTokens } from 'marked';
import { expect, test } from 'vitest';
import { readManual, REFERENCE_PAGE_TAGS } from '@/build/manual';
import { t } from '@/lib/core/i18n/text';
import { CHAPTERS } from '@/lib/help/manual/contents';

const pages = [...readManual('docs').map(({ name }) => name), ...Object.values(REFERENCE_PAGE_TAGS)];

test('every page of the manual has one place in lib/help/manual/contents.ts', () => {
  const placed = Object.values(CHAPTERS).flat();
  expect(placed.toSorted()).toEqual(pages.toSorted());
});

test('docs/README.md has the same chapters and pages, in the same order', () => {
  const listed = [];
  walkTokens(lexer(readFileSync('docs/README.md', 'utf8')), ({ type, depth, text, href }) => {
    if (type === 'heading' && depth === 2) listed.push([text, []]);
    const name = /^(?!development)[\w-]+\/([\w-]+)\.md$/.exec(href ?? '')?.[1];
    if (name) listed.at(-1)[1].push(REFERENCE_PAGE_TAGS[name] ?? name);
  });
  expect(listed.filter(([, tags]) => tags.length > 0)).toEqual(
    Object.entries(CHAPTERS).map(([chapter, tags]) => [t(`chapter.${chapter}`), tags]),
  );
});
