import { expect, test } from 'vitest';
import { wordsIn } from '@/lib/page/hints/words/split';

test.each([
  ['"Don\'t stop," she said (twice).', ["Don't", 'stop', 'she', 'said', 'twice']],
  ['os.path.join(one,two) costs 1,200.50', ['os.path.join', 'one', 'two', 'costs', '1,200.50']],
  ['see https://example.com/a?b=1, ann@example.com.', ['see', 'https://example.com/a?b=1', 'ann@example.com']],
  ['A cup of 42 in UK ___', ['cup', '42', 'UK']],
  ['один\u2029café', ['один', 'café']],
  ['今日は天気', ['今日', 'は', '天気']],
])('the words of %j', (text, words) => {
  expect(Array.from(wordsIn(text), (span) => text.slice(...span))).toEqual(words);
});
