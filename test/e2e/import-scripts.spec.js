import { scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

test('the settings of Surfingkeys and of qutebrowser are imported on the options page, and their keys work', async ({
  app,
  tab,
}) => {
  await tab.html(`<p>kestrel</p>${TALL}`);
  const options = await app.newTab(app.extensionUrl('options.html#import'));
  const status = () => options.evaluate(() => document.querySelector('#import-status')?.textContent);
  await expect.poll(status).toBe('');

  async function importText(text, summary) {
    await options.activate();
    await options.evaluate((value) => {
      const field = document.querySelector('#import-text');
      field.value = value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }, text);
    await expect.poll(status).toMatch(summary);
    await options.click('#import-replace');
    await expect.poll(status).toMatch(/^Imported\./);
    await tab.activate();
  }

  await importText("config.bind('e', 'scroll-px 0 120')\n", /^qutebrowser: 1 translated/);
  await tab.keys('e');
  await scrolledTo(tab, 120);

  const search = new URL('/search?q=', await tab.evaluate(() => location.href)).href;
  await importText(
    `api.map('J', 'j');\napi.addSearchAlias('m', 'Mine', '${search}');\n`,
    /^Surfingkeys: 1 translated, 1 with a note/,
  );
  await tab.keys('J');
  await scrolledTo(tab, 190);
  await tab.evaluate(() => getSelection().selectAllChildren(document.querySelector('p')));
  await tab.keys('sm');
  await expect.poll(async () => (await app.tabs()).map(({ url }) => url)).toContain(`${search}kestrel`);
});
