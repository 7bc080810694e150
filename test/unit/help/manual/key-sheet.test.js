import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { keySheetContent } from '@/lib/help/manual/key-sheet';

const rowsOf = (rc, typed = '') =>
  keySheetContent(compile(rc).config, 'https://a.test/', typed).groups.flatMap(({ rows }) => rows);
const keyFor = (rc, title) => rowsOf(rc).find((row) => row.title === title)?.keys[0].text;

test('the default preset has a key for each of the twenty everyday actions', () => {
  expect(
    rowsOf('')
      .map(({ keys }) => keys[0].text)
      .join(' '),
  ).toBe('f F / yy o H L : j k d u gg G t J K T x X');
});

test.each([
  ['preset vimperator', 'Close the tab', 'd'],
  ['preset vimperator', 'Open or search in a new tab', 't'],
  ['preset docv', 'Scroll down a page', 'd'],
  ['preset none', 'Go back', ':back'],
  ['nnoremap gn :tabn<CR>', 'Go to the next tab', 'gn'],
  ['nnoremap e <Cmd>2tabnext<CR>', 'Go to the next tab', 'K'],
  ['nnoremap e :open example.com<CR>', 'Open an address or search the web', 'o'],
  ['nnoremap J K\nnnoremap K J', 'Go to the next tab', 'J'],
  ['nmap e s\nnmap s x\nunmap x\nnmap x <Cmd>back<CR>', 'Go back', 'e'],
  ['nmap e s\nnmap s e', 'Close the tab', 'x'],
  ['site b.test nnoremap e <Cmd>back<CR>', 'Go back', 'H'],
  ['site a.test set passkeys=J', 'Go to the previous tab', 'gT'],
])('after %j, "%s" has the key %s', (rc, title, key) => {
  expect(keyFor(rc, title)).toBe(key);
});

test('a space gives all keys, and other text searches them all', () => {
  expect(rowsOf('', ' ').length).toBeGreaterThan(150);
  expect(rowsOf('', ' duplicate').map(({ keys }) => keys[0].text)).toEqual(['yt']);
});
