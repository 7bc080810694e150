import { expect, test } from 'vitest';
import { pagesInOrder, requireQueueable, requireRoom, withPagesAt } from '@/lib/browser/queue/entries';

const page = (name, title = name) => ({ url: `https://a.test/${name}`, title });
const titles = (queue) => pagesInOrder(queue).map(({ title }) => title);

test('pages keep their order at both ends, even if the clock stands still or goes back', () => {
  let queue = withPagesAt('back', {}, [page('c'), page('d')], 1000);
  queue = withPagesAt('back', queue, [page('e')], 5);
  queue = withPagesAt('front', queue, [page('b')], 1000);
  queue = withPagesAt('front', queue, [page('0'), page('a')], 5);
  expect(titles(queue)).toEqual(['0', 'a', 'b', 'c', 'd', 'e']);
});

test('a page that is pushed again moves, and keeps its title unless it gets another', () => {
  const queue = withPagesAt('back', {}, [page('a'), page('b'), page('a')], 1);
  expect(titles(withPagesAt('back', queue, [page('a', '')], 2))).toEqual(['b', 'a']);
  expect(titles(withPagesAt('front', queue, [page('b', '🙂'.repeat(200))], 2))).toEqual(['🙂'.repeat(100), 'a']);
});

test("two devices' pushes merge by their time, and a page that both pushed is listed once", () => {
  const ours = withPagesAt('back', withPagesAt('back', {}, [page('a')], 100), [page('c')], 300);
  const theirs = withPagesAt('back', withPagesAt('back', {}, [page('b')], 200), [page('a')], 400);
  expect([titles({ ...ours, ...theirs }), titles({ ...theirs, ...ours })]).toEqual(Array(2).fill(['a', 'b', 'c']));
});

test('a full queue refuses a new page, but lets one move', () => {
  const pages = Array.from({ length: 1000 }, (_, index) => page(`${index}`));
  const full = withPagesAt('back', {}, pages, 1);
  expect(() => requireRoom(full, withPagesAt('back', full, [page('new')], 2))).toThrow(/full.*48 KB.*1000/);
  expect(() => requireRoom(full, withPagesAt('front', full, [page('7')], 2))).not.toThrow();
});

test.each(['javascript:alert(1)', 'chrome://settings/', 'data:text/html,x', `https://a.test/${'x'.repeat(4000)}`])(
  'address %# cannot be queued',
  (url) => expect(() => requireQueueable(url)).toThrow(/cannot be queued|at most 4000/),
);
