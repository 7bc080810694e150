import { expect, test } from 'vitest';
import { formatLink } from '@/lib/browser/navigation/link-formats';

const TITLE = ' <b> & "x" [[a]]\n`*_\\ ]';
const URL = 'https://a.com/x_(y)?a[]=1&copy;="`_';

test.each([
  ['markdown', '[\\<b\\> \\& "x" \\[\\[a\\]\\] \\`\\*\\_\\\\ \\]](https://a.com/x_\\(y\\)?a[]=1\\&copy;="`_)'],
  ['html', '<a href="https://a.com/x_(y)?a[]=1&amp;copy;=&quot;`_">&lt;b&gt; &amp; &quot;x&quot; [[a]] `*_\\ ]</a>'],
  ['rst', '`\\<b\\> & "x" [[a]] \\`*_\\\\ ] <https://a.com/x_(y)?a[]=1&copy;="\\`\\_>`__'],
  ['org', '[[https://a.com/x_(y)?a\\[\\]=1&copy;="`_][<b> & "x" [[a]\u200b] `*_\\ ]\u200b]]'],
])('%s escapes its own signs', (format, link) => expect(formatLink(format, TITLE, URL)).toBe(link));

test('a link with no text shows its address', () => {
  expect(formatLink('markdown', ' ', 'data:,a b&c')).toBe('[data:,a b\\&c](data:,a%20b&c)');
});

test('a backslash at the end of an Org address does not escape the bracket', () => {
  expect(formatLink('org', 'a', 'https://a.com/?\\x\\')).toBe('[[https://a.com/?\\x\\\\][a]]');
});
