import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { activeMappings } from '@/lib/core/config/mappings';
import { advanceByKey, bindingAt, hasLongerMapping } from '@/lib/core/keys/trie';
import { compile } from '@/lib/core/rc/compile';
import { makeLayers } from '@/lib/core/rc/make-snapshot';
import { distanceTowards, edgeBehind } from '@/lib/page/structure/direction';
import { kindsWith, parseJumpTags } from '@/lib/page/structure/jumptags';

test("'jumptags' gathers the selectors of each kind", () => {
  const items = 'result:a:hover,price::is(.a, .b),result://li'.split(',');
  expect(Object.fromEntries(parseJumpTags(items))).toEqual({ result: ['a:hover', '//li'], price: [':is(.a, .b)'] });
  expect(kindsWith(items).slice(-2)).toEqual(['result', 'price']);
});

test.each([
  ['.post', '".post" needs a kind, a colon and a selector'],
  ['result:', '"result:" needs a kind'],
  ['result:.a,.b', '".b" needs a kind'],
  ['result:a[href', 'not closed'],
])("'jumptags' refuses %s", (value, message) => {
  expect(JSON.stringify(compile(`set jumptags=${value}`).problems)).toContain(message.replaceAll('"', '\\"'));
});

const box = (left, top, width = 60, height = 20) => ({ left, top, right: left + width, bottom: top + height });

function nearest(direction, origin, boxes) {
  const ranked = Object.entries(boxes).map(([name, other]) => [name, distanceTowards(direction, origin, other)]);
  return ranked.filter(([, distance]) => distance !== undefined).sort((a, b) => a[1] - b[1])[0]?.[0];
}

test('in a grid without gaps, each move keeps to its row or column', () => {
  const cells = [0, 1, 2].flatMap((row) => [0, 1, 2].map((column) => [`${row}${column}`, box(column * 60, row * 20)]));
  const moves = ['left', 'down', 'up', 'right'].map((way) => nearest(way, box(60, 20), Object.fromEntries(cells)));
  expect(moves).toEqual(['10', '21', '01', '12']);
});

test('a sideways move prefers its line, and does not go far up or down', () => {
  expect(nearest('right', box(0, 0), { nextLine: box(70, 24), sameLine: box(200, 0) })).toBe('sameLine');
  expect(nearest('right', box(0, 0), { farBelow: box(70, 400) })).toBeUndefined();
});

test('a vertical move takes the next line of a text before a link far below', () => {
  expect(nearest('down', box(0, 0), { nextLine: box(300, 24), farBelow: box(0, 400) })).toBe('nextLine');
});

test('a button in a card is reached from the card, and left again', () => {
  const boxes = { card: box(0, 0, 300, 200), button: box(20, 150), next: box(0, 210, 300, 200) };
  expect([nearest('down', boxes.card, boxes), nearest('down', boxes.button, boxes)]).toEqual(['button', 'next']);
  expect(nearest('up', boxes.card, boxes)).toBeUndefined();
});

test('without a focus, a move starts at the edge behind it', () => {
  const boxes = { first: box(0, 0), beside: box(100, 0), last: box(700, 500) };
  const from = (direction) => nearest(direction, edgeBehind(direction, box(0, 0, 800, 600)), boxes);
  expect(['down', 'right', 'up', 'left'].map(from)).toEqual(['first', 'first', 'last', 'last']);
});

/** What a frame on a page of example.com sees after these keys. */
function after(rc, keys) {
  const root = makeLayers(compile(rc).config).flatMap(({ maps }) => maps.n ?? []);
  const cursor = [...keys].reduce((at, key) => at && advanceByKey(at, key), root);
  return cursor && { runs: bindingAt(cursor)?.steps[0].ex, waits: hasLongerMapping(cursor) };
}

test("the keys of the motions give way to a user's older configuration", () => {
  expect(after('', ']]')).toEqual({ runs: 'nextpage', waits: false });
  expect(after('', ']h')).toEqual({ runs: 'jumpto heading', waits: false });
  expect(after('nunmap ]]\nnnoremap ] <Cmd>tabnext<CR>', ']')).toEqual({ runs: 'tabnext', waits: false });
  expect(after('site example.com nunmap ]]', ']')).toBeUndefined();
  expect(after('nnoremap z<Any> <Cmd>mark <Any><CR>', 'zj')).toBeUndefined();
  expect(after('nnoremap ]h <Cmd>home<CR>\nsite example.com nunmap ]]', ']h').runs).toBe('home');
  expect(after('nunmap zi', 'zj').runs).toBe('focusmove down');
  expect(after('preset vieb\nnnoremap z <Cmd>home<CR>', 'zh').runs).toBe('scroll left');
});

test('keys that give way on a site are not listed there', () => {
  const { config } = compile('site example.com nunmap ]]');
  const count = (url) => activeMappings(config, url).filter(({ mode, lhs }) => mode === 'n' && lhs[0] === ']').length;
  expect([count('https://example.com/'), count('https://example.org/')]).toEqual([0, 8]);
});
