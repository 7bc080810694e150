import { lineIs, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';

test("lines that match 'histignore' run, and are not remembered", async ({ app, tab }) => {
  await app.setRc('set histignore=^set,token,');
  await tab.html('<p>a token, a word');
  await says(tab, 'echo "kept"', 'kept');
  await says(tab, 'set histignore+=(', /"\(" is not a regular expression/);
  await says(tab, 'echo "my Token"', 'my Token');
  await tab.keys('/token<CR>/word<CR>');
  await expect.poll(() => stored(app, 'history.searches')).toEqual(['word']);
  expect(await stored(app, 'history.commands')).toEqual(['echo "kept"']);
  await tab.keys(':<Up>');
  await lineIs(tab, 'echo "kept"');
});
