import { hasFocus, scrolledTo, TALL } from '../e2e/support/helpers.js';
import { expect, isDrawn, test } from './support/index.js';

test("keys go to the current pane of the browser's split view", async ({ app, display, site, visit }) => {
  test.skip(app.name === 'firefox', 'Firefox lets no extension open a split view.');
  const right = await visit(`<title>Right pane</title>${TALL}`);
  await display.keys(`:vsplit ${site.page(`<title>Left pane</title>${TALL}`)}<CR>`, { gap: 20 });
  await expect.poll(() => display.focusedTitle()).toContain('Left pane');
  const left = await app.activeTab();
  await hasFocus(left);
  await isDrawn(left);
  await display.keys('2j');
  await scrolledTo(left, 120);

  await display.keys(':wincmd l<CR>', { gap: 20 });
  await hasFocus(right);
  await display.keys('j');
  await scrolledTo(right, 60);
  expect(await left.evaluate(() => [scrollY, document.visibilityState])).toEqual([120, 'visible']);
});
