import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkedPath, safeFileName, savePathFor } from '@/lib/browser/downloads/file-name';
import { downloadStateOf, progressText, sizeText } from '@/lib/browser/downloads/progress';
import { makeCssUrlsAbsolute } from '@/lib/documents/saving/css-urls';
import { parseRegion } from '@/lib/documents/saving/region';

test.each([
  [undefined, 'A/B: "c"?', 'A_B_ _c__.png'],
  [undefined, ' ... ', 'page.png'],
  [undefined, 'NUL', '_NUL.png'],
  ['shots/', 'Título 日本', 'shots/Título 日本.png'],
  ['a/b', 'x', 'a/b.png'],
  ['b.PNG', 'x', 'b.PNG'],
  ['v1.2', 'x', 'v1.2.png'],
])('the file %j for the title %j is %j', (typed, title, path) => {
  expect(savePathFor(typed, title, ['png'])).toBe(path);
});

test('any title gives a name that may be typed', () => {
  const fits = (title) => {
    const name = safeFileName(title);
    expect([checkedPath(name), Buffer.byteLength(name) <= 181]).toEqual([name, true]);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), fits), { seed: 9, numRuns: 200 });
});

test('a path has to stay in the downloads folder', () => {
  for (const path of ['/tmp/a', '~/a', '../a', 'a/../../b', 'C:\\a', 'a/..'])
    expect(() => checkedPath(path)).toThrow('outside the downloads folder');
  for (const path of ['a//b', '.hidden', 'a?', 'a./b'])
    expect(() => checkedPath(path)).toThrow('Browsers refuse the name');
  expect(['./a/b.png', 'a\\b', 'a/'].map(checkedPath)).toEqual(['a/b.png', 'a/b', 'a/']);
});

test('a region is width, height, x and y', () => {
  expect(parseRegion('40,30,1,2')).toEqual({ left: 1, top: 2, right: 41, bottom: 32 });
  for (const text of ['40,30', '0,1,1,1', '1,1,-1,1', '1.5,1,1,1', ''])
    expect(() => parseRegion(text)).toThrow('no region');
});

test('the addresses in a style sheet become absolute', () => {
  const css = `@import 'a.css'; @import url(b.css); p { background: url( "../c d.png" ), url(data:image/png;base64,AA); fill: url(#g) }`;
  expect(makeCssUrlsAbsolute(css, 'https://x.test/s/main.css')).toBe(
    `@import url("https://x.test/s/a.css"); @import url("https://x.test/s/b.css"); p { background: url("https://x.test/c%20d.png"), url(data:image/png;base64,AA); fill: url(#g) }`,
  );
});

test('the state and progress of a download read alike in both browsers', () => {
  const running = { state: 'in_progress', bytesReceived: 450_000, totalBytes: 1_000_000, fileSize: -1 };
  const stopped = { ...running, state: 'interrupted', error: 'USER_CANCELED' };
  const items = [running, { ...running, paused: true }, { ...stopped, paused: true, canResume: true }, stopped];
  expect(items.map(downloadStateOf)).toEqual(['running', 'paused', 'paused', 'cancelled']);
  const estimatedEndTime = new Date(120_000).toISOString();
  expect(progressText({ ...running, estimatedEndTime }, 0)).toBe('████░░░░░░ 45% of 1.0 MB, 2 min left');
  expect(progressText({ ...running, totalBytes: -1 }, 0)).toBe('450 kB');
  expect(progressText({ ...stopped, error: 'NETWORK_FAILED' }, 0)).toBe('NETWORK_FAILED');
  expect([0, 999, 9_960, 999_600].map(sizeText)).toEqual(['0 B', '999 B', '10 kB', '1.0 MB']);
});
