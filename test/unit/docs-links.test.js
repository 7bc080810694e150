import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { lexer, walkTokens } from 'marked';
import { expect, test } from 'vitest';
import { manualPage } from '@/build/manual';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => path.join('docs', file)),
];

const hasHeading = (file, heading) =>
  manualPage('page', readFileSync(file, 'utf8')).passages.some(({ tag }) => tag === `page/${heading}`);

test.each(PAGES)('each link in %s leads to a file, and to a heading that it has', (page) => {
  const broken = [];
  walkTokens(lexer(readFileSync(page, 'utf8')), ({ href }) => {
    if (!href || /^[a-z]+:/.test(href)) return;
    const [relative, heading] = href.split('#');
    const file = relative ? path.join(path.dirname(page), relative) : page;
    if (!existsSync(file) || (heading && !hasHeading(file, heading))) broken.push(href);
  });
  expect(broken).toEqual([]);
});
