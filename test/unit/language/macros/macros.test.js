import { expect, test } from 'vitest';
import { parseKeys } from '@/lib/core/keys/notation';
import { protectText } from '@/lib/core/keys/protected-text';
import { parseDuration } from '@/lib/language/macros/duration';
import { fromEditableKeys, toEditableKeys } from '@/lib/language/macros/editable-keys';
import { strokesOfLoop, strokesOfRounds } from '@/lib/language/macros/rounds';

test.each([
  ['', undefined, 1000],
  ['2', undefined, 2000],
  ['200m', undefined, 200],
  ['0', undefined, 0],
  ['', 5, 5000],
  ['m', 5, 5],
  ['2', 5, 2000],
])('the time "%s" with the count %s is %d ms', (text, count, milliseconds) => {
  expect(parseDuration(text, count)).toBe(milliseconds);
});

test.each(['1.5', '-1', '2s', '200ms', '3601', '9'.repeat(400)])('time %# is refused', (text) => {
  expect(() => parseDuration(text)).toThrow(/is not a time|longest time/);
});

test('keys come back from the command line exactly, with all ASCII as page text', () => {
  const ascii = String.fromCharCode(...Array(128).keys());
  const keys = `:echo ${protectText(`${ascii}<Char-10>`)}<CR>j<lt>Char-10>`;
  expect(toEditableKeys(keys)).not.toMatch(/[\r\n\u{f000a}\u{f000d}]/u);
  expect(fromEditableKeys(toEditableKeys(keys))).toBe(keys);
});

test.each(['i<Char-10>', 'a\nb\r'])('keys that need another spelling there stay the same keys: %j', (keys) => {
  expect(parseKeys(fromEditableKeys(toEditableKeys(keys)))).toEqual(parseKeys(keys));
});

test("the first progress among the waiting strokes is that of the running key's round", () => {
  const strokes = strokesOfRounds('a', ['j', 'k', 'l'], 2);
  const whileRunning = (index) => strokes.slice(index + 1).find(({ progress }) => progress).progress;
  expect(strokes.map(({ key }) => key).join('')).toBe('jkljkl');
  expect([0, 2, 3, 4].map(whileRunning)).toEqual([1, 1, 2, 2].map((round) => `@a, round ${round} of 2`));
  expect(strokesOfRounds('a', [], 3)).toEqual([]);
});

test('a round of a loop ends in a stroke of the macro that starts the next', () => {
  const [key, next] = strokesOfLoop({ name: 'a', steps: ['j'], round: 3, limit: 9, isCounted: false });
  expect([key.key, next.from, next.progress, next.action.page.args.round]).toEqual(['j', 'macro', '@a, round 3', 4]);
});
