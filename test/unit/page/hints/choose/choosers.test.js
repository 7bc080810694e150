import { describe, expect, test } from 'vitest';
import { parseKeys } from '@/lib/core/keys/notation';
import { FilterChooser } from '@/lib/page/hints/choose/filter-chooser';
import { LabelChooser } from '@/lib/page/hints/choose/label-chooser';
import { TrailingKeys } from '@/lib/page/hints/choose/trailing-keys';

const scanResult = (texts, complete = true) => ({
  targets: texts.map((text) => ({ group: text, text, prominence: 1 })),
  complete,
});
const press = (chooser, keys, complete = true) =>
  parseKeys(keys)
    .map((key) => chooser.press({ key }, complete))
    .at(-1);
const shown = (chooser) => chooser.viewState().labels.flatMap(({ text, hidden }) => (hidden ? [] : text));

describe('labels', () => {
  function chooser(characters = 'ab', complete = true) {
    const made = new LabelChooser(characters);
    made.update(scanResult(['x', 'y', 'z'], complete));
    return made;
  }

  test('letters narrow, Backspace undoes, and a wrong letter does nothing', () => {
    const labels = chooser();
    press(labels, 'bq');
    expect(shown(labels)).toEqual(['ba', 'bb']);
    expect(press(labels, '<BS>A').target.text).toBe('x');
    expect(press(labels, '<BS>').is).toBe('cancel');
  });

  test('case counts once the characters have capitals', () => {
    expect(press(chooser('aAb'), 'A').target.text).toBe('y');
    expect(chooser('aAb').viewState().capitals).toBe(false);
  });

  test('a key of another layout counts as its own letter if labels have that, or else as the Latin one', () => {
    const stroke = { key: 'a', exact: 'ф' };
    expect(chooser('ыфв').press(stroke, true).target.text).toBe('y');
    expect(chooser('abc').press(stroke, true).target.text).toBe('x');
  });

  test('a letter that only a late target could have waits for it', () => {
    const labels = chooser('abcd', false);
    expect(press(labels, 'd', false).is).toBe('early');
    labels.update(scanResult(['late', 'x', 'y', 'z']));
    expect(press(labels, 'd').target.text).toBe('late');
  });
});

describe('filter', () => {
  const ITEMS = Array.from({ length: 12 }, (_, index) => `item ${index + 1}`);
  function chooser(texts, settings) {
    const made = new FilterChooser({ matching: 'contains', separators: '-', follow: 0, timeout: 0, ...settings });
    made.update(scanResult(texts));
    return made;
  }

  test('text narrows and renumbers, and the last match is chosen', () => {
    const filter = chooser(['Apples', 'Pears', 'Peaches']);
    press(filter, 'peq');
    expect(shown(filter)).toEqual(['1', '2']);
    expect(press(filter, '2').target.text).toBe('Peaches');
    expect(press(filter, 'ac')).toMatchObject({ is: 'chosen', target: { text: 'Peaches' }, rest: 'hes' });
  });

  test('the last match is not chosen while there may be another', () => {
    expect(press(chooser(['one', 'two']), 'w', false).is).toBe('early');
  });

  test('a number that begins another waits for Enter or the timeout', () => {
    expect(press(chooser(ITEMS), '1')).toMatchObject({ is: 'going', after: undefined });
    expect(press(chooser(ITEMS, { timeout: 50 }), '1')).toMatchObject({ target: { text: 'item 1' }, after: 50 });
    expect(press(chooser(ITEMS), '1<CR>').target.text).toBe('item 1');
    expect(press(chooser(ITEMS), '12').target.text).toBe('item 12');
    expect(press(chooser(ITEMS), '0').target).toBeUndefined();
  });

  test('with followhints=2, Enter takes the target that was moved to', () => {
    const filter = chooser(['one', 'two', 'three'], { follow: 2 });
    filter.move(-1);
    expect(press(filter, '<CR>').target.text).toBe('three');
  });

  test('digits are text after a backslash', () => {
    expect(press(chooser(['in 2024', 'in 1999']), '\\1').target.text).toBe('in 1999');
  });

  test.each([
    [1, 'tw', undefined],
    [1, 'tw<CR>', 'two'],
    [1, '<CR>', 'one'],
    [2, '<CR>', undefined],
    [2, 'tw<CR>', 'two'],
  ])('with followhints=%i, %s chooses %s', (follow, keys, text) => {
    expect(press(chooser(['one', 'two', 'three'], { follow }), keys).target?.text).toBe(text);
  });
});

test.each([
  ['load now', 'load nowj', true, 'load now'],
  ['load now', 'loadj', true, 'load'],
  ['load', 'laod:', true, 'laod'],
  ['load', 'lx', false, 'l'],
  ['', 'j', true, ''],
])('before "%s", of "%s" (hurried: %s) the text takes "%s"', (rest, typed, allowTypos, taken) => {
  const trailing = new TrailingKeys(rest);
  const end = [...typed].findIndex((letter) => !trailing.consume(letter, allowTypos));
  expect(typed.slice(0, end)).toBe(taken);
});
