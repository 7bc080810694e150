import { readdirSync } from 'node:fs';
import { ex, lineIs, says } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { texts } from './support/pages.js';

async function asked(app, tab) {
  await ex(tab, 'tabgroup work');
  const focused = async () => (await app.activeTab()).evaluate(() => document.activeElement?.textContent);
  await expect.poll(focused).toBe('Allow');
  return app.activeTab();
}

test('a permission is refused and granted by keyboard, never by a macro, and its command then runs', async ({
  tab,
  app,
}) => {
  await tab.html('<p>text');
  await (await asked(app, tab)).keys('<Esc>');
  await expect.poll(() => app.tabs()).toMatchObject([{ groupId: -1 }]);

  const page = await asked(app, tab);
  const isRefused = async () => {
    await expect.poll(() => texts(page, '.error')).toEqual([expect.stringContaining('Press Enter')]);
    expect(await app.api((browser) => browser.permissions.contains({ permissions: ['tabGroups'] }))).toBe(false);
    await page.evaluate(() => document.querySelector('.error').replaceChildren());
  };
  // The Enter of a line that is typed before the command line has the focus must not press the button.
  await says(page, 'echo "typed"', 'typed');
  await ex(page, 'macro a <CR>');
  await page.keys('@a');
  await isRefused();
  await page.keys('fa');
  await isRefused();
  await page.keys('<CR>');
  await expect.poll(async () => (await app.tabs()).map(({ groupId }) => groupId >= 0)).toEqual([true]);
});

/**
 * The overlay and the popup are themselves a command line, and the clipboard's page is never shown. No mapping or macro
 * may see what is typed into the password prompt.
 */
const PAGES_WITHOUT_NORMAL_MODE = ['overlay', 'popup', 'clipboard', 'password'];

test('keys work on every page of ours', async ({ tab, app }) => {
  const pages = readdirSync('entrypoints', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !PAGES_WITHOUT_NORMAL_MODE.includes(entry.name))
    .map(({ name }) => name)
    .filter((name) => name !== 'pdf-gate' || app.name === 'chromium');
  expect(pages).toContain('permission');
  for (const name of pages) {
    await test.step(name, async () => {
      await tab.open(app.extensionUrl(`${name}.html`));
      await expect.poll(() => tab.evaluate(() => !!window.vimana)).toBe(true);
      await tab.keys('o');
      await lineIs(tab, 'open ');
      await tab.keys('<Esc>');
      await says(tab, `echo "${name}"`, name);
    });
  }
});
