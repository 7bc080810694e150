import { expect, test } from 'vitest';
import { imported } from './imported.js';

test.each([
  ['vimperator', 'map J 5j', 'J', ['5scroll down']],
  ['vimperator', 'map x :tabm 0<CR>', 'x', ['tabmove 1']],
  ['tridactyl', 'bind e fillcmdline tabopen wiki', 'e', [':tabopen wiki ']],
  ['tridactyl', 'unbind j', 'j', ['[j]']],
])('%s: after %j, the keys %j do the same', (format, text, keys, commands) => {
  expect(imported(format, text).press(keys)).toEqual(commands);
});
