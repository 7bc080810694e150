import { expect, test } from './support/index.js';

test('the extension loads, and text typed into a clicked field arrives', async ({ app, tab }) => {
  expect(await app.api((browser) => browser.runtime.getManifest().name)).toBe('Vimana');
  await tab.html('<input>');
  await tab.click('input');
  await tab.keys('Hi, <lt>wörld>!x<BS>');
  await expect.poll(() => tab.evaluate(() => document.querySelector('input').value)).toBe('Hi, <wörld>!');
});
