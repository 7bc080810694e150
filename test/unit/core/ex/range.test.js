import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rangeAsCount, readRange, resolveRange } from '@/lib/core/ex/range';
import { ExReader } from '@/lib/core/ex/reader';
import { UserError } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';

const TABS = [
  { title: 'Inbox', url: 'https://mail.example/' },
  { title: 'GitHub', url: 'https://github.com/a/b', audible: true },
  { title: 'Docs about github', url: 'https://docs.example/', discarded: true },
  { title: 'Help', url: 'https://help.example/' },
  { title: 'Issues', url: 'https://github.com/issues' },
];

const read = (text) => readRange(new ExReader(text));
/** The numbers of the tabs that a range names. By default the third tab is the current one. */
const tabNumbersIn = (text, tabs = TABS, current = 2) =>
  resolveRange(read(text), tabs, current).map((tab) => tabs.indexOf(tab) + 1);

describe('ranges', () => {
  test.each([
    ['2', [2]],
    ['2,4', [2, 3, 4]],
    ['%', [1, 2, 3, 4, 5]],
    ['.', [3]],
    ['^,.', [1, 2, 3]],
    ['.,$', [3, 4, 5]],
    ['$-1', [4]],
    ['+', [4]],
    ['--', [1]],
    ['-1,+1', [2, 3, 4]],
    [',$', [3, 4, 5]],
    ['1,', [1, 2, 3]],
    ['/github/', [2]],
    ['/github/+1', [3]],
    ['/github/+1,/help/-1', [3]],
    ['/a\\/b/', [2]],
    ['t/github/', [3]],
    ['it/github/', [2]],
    ['g/github/', [2, 3, 5]],
    ['global/github/', [2, 3, 5]],
    ['gu/github/', [2, 5]],
    ['git/github/', [2, 3]],
    ['gz//', [3]],
    ['gr/github/', [2, 5]],
    ['ga//', [2]],
    ['gs/github/', [3, 5]],
    ['g/^(Inbox|Help)$/', [1, 4]],
    ['v/github/', [1, 4]],
    ['g!/github/', [1, 4]],
    ['vt/github/', [1, 2, 4, 5]],
  ])('%s', (text, numbers) => expect(tabNumbersIn(text)).toEqual(numbers));

  test.each([
    ['0', 'There is no tab 0; this window has 5.'],
    ['$+1', 'There is no tab 6; this window has 5.'],
    ['4,2', 'The range runs backwards: from tab 4 to tab 2.'],
    ['/nothing/', 'No tab matches "nothing".'],
    ['g/nothing/', 'No tab matches "nothing".'],
    ['v/https/', 'Every tab matches "https".'],
    ['/(/', '"(" is not a regular expression.'],
    ['/open', 'needs its closing "/"'],
    ['g/a/+1', 'takes no offset'],
    ['1,g/a/', 'takes no offset'],
  ])('%s is an error', (text, message) => expect(() => tabNumbersIn(text)).toThrow(message));

  test('a command that starts like the flags of a search is no range', () => {
    for (const text of ['tabs', 'suspend', 'g', 'tab open a/b', 'gomark /']) {
      const reader = new ExReader(text);
      expect([readRange(reader), reader.index]).toEqual([undefined, 0]);
    }
  });

  test('only a bare number is a count', () => {
    expect(['7', '7+1', '7,8', '$'].map((text) => rangeAsCount(read(text)))).toEqual([
      7,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('two numbers name the tabs between them', () => {
    const numbers = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(numbers, (three) => {
        const [first, last, total] = three.sort((a, b) => a - b);
        const tabs = Array.from({ length: total }, () => ({}));
        const expected = Array.from({ length: last - first + 1 }, (_, index) => first + index);
        expect(tabNumbersIn(`${first},${last}`, tabs, 0)).toEqual(expected);
        expect(tabNumbersIn(`.,$-${total - last}`, tabs, first - 1)).toEqual(expected);
      }),
    );
  });

  test('any text gives some tabs in order, or an error for the user', () => {
    const pieces = fc.constantFrom(...'0129.^$%,+-/\\gvitz!([*', 'git', 'Help');
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
        let numbers;
        try {
          numbers = read(parts.join('')) && tabNumbersIn(parts.join(''));
        } catch (error) {
          return error instanceof UserError;
        }
        return !numbers || (numbers.length > 0 && numbers.every((number, index) => number > (numbers[index - 1] ?? 0)));
      }),
      { numRuns: 3000 },
    );
  });

  test('page text in a search matches only itself', () => {
    fc.assert(
      fc.property(fc.string({ minLength: 1 }), fc.string(), (title, other) => {
        const tabs = [{ title }, { title: other }];
        expect(tabNumbersIn(`gt/^${protectText(title)}$/`, tabs, 0)).toEqual(title === other ? [1, 2] : [1]);
      }),
    );
  });
});
