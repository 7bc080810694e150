import { ex } from './support/helpers.js';
import { expect, test } from './support/index.js';

async function asked(app, tab) {
  await ex(tab, 'tabgroup work');
  const focused = async () => (await app.activeTab()).evaluate(() => document.activeElement?.textContent);
  await expect.poll(focused).toBe('Allow');
  return app.activeTab();
}

test('a permission is refused and granted by keyboard, and its command then runs', async ({ tab, app }) => {
  await tab.html('<p>text');
  await (await asked(app, tab)).keys('<Esc>');
  await expect.poll(() => app.tabs()).toMatchObject([{ groupId: -1 }]);

  const page = await asked(app, tab);
  if (app.name === 'firefox') {
    // A macro's click has no real key behind it, like this one.
    await page.evaluate(() => document.activeElement.click());
    await expect.poll(() => page.evaluate(() => document.querySelector('.error').textContent)).toMatch(/Press Enter/);
  }
  await page.keys('<CR>');
  await expect.poll(async () => (await app.tabs()).map(({ groupId }) => groupId >= 0)).toEqual([true]);
});
