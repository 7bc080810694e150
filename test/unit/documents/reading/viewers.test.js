import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageKey } from '@/lib/browser/marks/position';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { rereadAsUtf8 } from '@/lib/documents/markdown/encoding';
import { renderMarkdown } from '@/lib/documents/markdown/render';
import { anchorFor, parseAnchor } from '@/lib/documents/pdf/position';

test.each([
  ['#page=3', { page: 3 }],
  ['#zoom=50&page=3&view=FitH,700.5', { page: 3, top: 700.5 }],
  ['#page=3&view=FitH', { page: 3 }],
  ['#page=3&view=constructor,1', { page: 3 }],
  ['#nameddest=a%20b', 'a b'],
  ['#c++', 'c++'],
  ['#page=0', ''],
  ['#page=x', ''],
  ['', ''],
])("a PDF's anchor %s", (anchor, expected) => {
  expect(parseAnchor(anchor)).toEqual(expected);
});

test('a place in a PDF comes back from its anchor', () => {
  const place = fc.record({ page: fc.integer({ min: 1 }), top: fc.option(fc.integer(), { nil: undefined }) });
  fc.assert(fc.property(place, (each) => void expect(parseAnchor(anchorFor(each))).toEqual({ ...each })));
});

test("only a viewer's address stands for a document's", () => {
  const query = `?${new URLSearchParams({ url: 'https://a.test/x?y=1&z#page=2' })}&back`;
  expect(viewedAddress(`moz-extension://id/pdf.html${query}`)).toBe('https://a.test/x?y=1&z#page=2');
  for (const url of [`https://b.test/pdf.html${query}`, `chrome-extension://id/help.html${query}`])
    expect(viewedAddress(url)).toBe(url);
});

test('a PDF has the same marks however it was opened', () => {
  const keyOf = (url, flags = '') => pageKey(`chrome-extension://id/pdf.html?${new URLSearchParams({ url })}${flags}`);
  expect(keyOf('https://a.test/x#page=2')).toBe(keyOf('https://a.test/x', '&back'));
  expect(keyOf('https://a.test/x?a&b=%231')).not.toBe(keyOf('https://a.test/x?a&b=%232'));
});

test('Markdown headings get distinct anchors, as on GitHub', () => {
  const html = renderMarkdown('# Le *café* & `"x"`\n## Use\n## Use\n## [A](b) <i>c</i>');
  expect([...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id)).toEqual(['le-café--x', 'use', 'use-1', 'a-c']);
});

test('front matter is code, and two rules around text are not front matter', () => {
  expect(renderMarkdown('---\r\ntitle: <b>\r\ntags: x\r\n---\r\nText')).toMatch(
    /^<pre><code>title: &lt;b&gt;\ntags: x\n<\/code><\/pre>\s*<p>Text/,
  );
  expect(renderMarkdown('---\nSome text\n\n---\n')).toBe('<hr>\n<p>Some text</p>\n<hr>\n');
});

test('UTF-8 that was read as single bytes is mended, and other text is left alone', () => {
  const misread = (text) => new TextDecoder('windows-1250').decode(Buffer.from(text));
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      (text) => rereadAsUtf8(misread(`a${text}`), 'windows-1250') === `a${text}`,
    ),
  );
  expect(rereadAsUtf8('café', 'windows-1252')).toBe('café');
  expect(rereadAsUtf8('Ã©', 'UTF-8')).toBe('Ã©');
});
