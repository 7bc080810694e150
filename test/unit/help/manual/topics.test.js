import { expect, test } from 'vitest';
import { manualPage, readManual } from '@/build/manual';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { buildHelpIndex } from '@/lib/help/manual/entries';
import { Topics } from '@/lib/help/manual/topics';

const topics = new Topics(buildHelpIndex(compile('command Mine echo 1\nimap <C-l> x').config), readManual('docs'));

test.each([
  [':tabclose', ':tabclose'],
  ['tabclose', ':tabclose'],
  [':colo dusk', ':colorscheme'],
  [':set', ':set'],
  ['Mine', ':Mine'],
  ["'tm'", "'timeoutlen'"],
  ['notimeout', "'timeout'"],
  ["'colorscheme'", "'colorscheme'"],
  ['h', 'h'],
  [':h', ':help'],
  [':', ':'],
  ['?', '?'],
  ['q', 'q<Any>'],
  ['CTRL-E', '<C-e>'],
  ['<c-E>', '<C-e>'],
  ['i_CTRL-L', 'i_<C-l>'],
  ['configuration', 'configuration'],
  ['Encodings', 'import/encodings'],
  ['index', 'index'],
  ['no such thing', undefined],
  ['constructor', undefined],
])(':help %s finds %s', (typed, tag) => expect(topics.find(typed)?.tag).toBe(tag));

test('every topic is found by its own tag', () => {
  expect(topics.all.filter((topic) => topics.find(topic.tag) !== topic).map(({ tag }) => tag)).toEqual([]);
});

test('every link in the manual leads somewhere', () => {
  const targets = [...JSON.stringify(topics.manual).matchAll(/"href":"#([^"]*)"/g)].map(([, tag]) =>
    decodeURIComponent(tag),
  );
  expect(targets.length).toBeGreaterThan(0);
  expect(targets.filter((tag) => !topics.get(tag))).toEqual([]);
});

test('Markdown becomes data, in which markup stays text', () => {
  const { passages } = manualPage('p', '# P\n\n## A `b`, c\n\n<Esc> &amp; `<i>` [x](q.md#r) [y](../lib/z.ts)');
  expect(passages[1]).toEqual({
    tag: 'p/a-b-c',
    title: 'A b, c',
    level: 2,
    body: [['p', {}, '<Esc>', ' & ', ['code', {}, '<i>'], ' ', ['a', { href: '#q%2Fr' }, 'x'], ' ', 'y']],
  });
});

test.each([
  [':open', 'opening'],
  [':hint', 'hints'],
  [':block', 'requests'],
])("the help on %s leads to the page %s first, and to no other program's table", (tag, page) => {
  const pages = topics.passagesAbout(tag).map((passage) => passage.tag.split('/')[0]);
  expect(pages[0]).toBe(page);
  expect(pages.filter((name) => name.startsWith('coming-from'))).toEqual([]);
});
