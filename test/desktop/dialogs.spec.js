import { hasFocus, notice, scrolledTo, TALL } from '../e2e/support/helpers.js';
import { labelTexts } from '../e2e/support/hints.js';
import { quiet } from '../e2e/support/quiet.js';
import { expect, test } from './support/index.js';

/** Does something that opens a dialog, and waits until the browser has drawn it. */
async function openDialog(app, action) {
  const dialogs = await app.driver.countDialogs();
  await action();
  await expect.poll(dialogs).toBe(1);
  await quiet(app.driver.pid);
}

test("a page's prompt gets the letters, and the page has its keys afterwards", async ({ app, display, visit }) => {
  const tab = await visit(
    `${TALL}<button style="position: fixed" onclick="window.answer = prompt('Name?')">Ask</button>`,
  );
  await display.keys('f');
  await expect.poll(() => labelTexts(tab)).toEqual(['a']);
  await openDialog(app, () => display.keys('a'));
  await display.keys('xJj<CR>');
  await expect.poll(() => tab.evaluate(() => window.answer)).toBe('xJj');
  await hasFocus(tab);
  await display.keys('j');
  await scrolledTo(tab, 60);
});

const GUARDED = `${TALL}<textarea style="position: fixed" rows="9"></textarea>
  <script>onbeforeunload = (event) => event.preventDefault()</script>`;

for (const [place, before] of [
  ['beside another tab', '<C-t>'],
  ['in a second window', '<C-n>'],
]) {
  test(`after a cancelled x ${place}, typing goes on and no waiting key runs`, async ({ app, display, visit }) => {
    const neighbour = await visit(`<title>Neighbour</title>${TALL}`);
    await display.keys(before);
    await expect.poll(() => app.tabs()).toHaveLength(2);
    await quiet(app.driver.pid);
    const tab = await visit(GUARDED);
    await display.click(tab, 'textarea');
    await openDialog(app, () => display.keys('a<Esc>xG', { gap: 10 }));
    await display.keys('<Esc>');
    await hasFocus(tab);
    await expect.poll(() => notice(tab)).toMatch(/^The keys that you typed ahead were dropped/);
    await display.click(tab, 'textarea');
    await display.keys('fox');
    await expect.poll(() => tab.evaluate(() => document.querySelector('textarea').value)).toBe('afox');
    expect([await neighbour.scrollY(), await tab.scrollY(), (await app.tabs()).length]).toEqual([0, 0, 2]);
  });
}

test('a page that the user chooses to stay on keeps its draft and its keys', async ({ app, display, visit }) => {
  const tab = await visit(GUARDED);
  await display.click(tab, 'textarea');
  await openDialog(app, () => display.keys('draft<Esc>r'));
  await display.keys('<Esc>');
  await hasFocus(tab);
  await display.keys('j');
  await scrolledTo(tab, 60);
  expect(await tab.evaluate(() => document.querySelector('textarea').value)).toBe('draft');
});
