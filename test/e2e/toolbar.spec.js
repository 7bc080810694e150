import { KEY_LOG, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { openPopup } from './support/popup.js';
import { lettered, strip } from './support/strip.js';

const iconOf = (app) =>
  app.api(async (browser) => {
    const [{ id: tabId }] = await browser.tabs.query({ active: true });
    return [await browser.action.getTitle({ tabId }), await browser.action.getBadgeText({ tabId })];
  });

test('the popup switches a site off and passes keys, and the icon says so @quick', async ({ app, tab, site }) => {
  await tab.html(KEY_LOG + TALL);
  await expect.poll(() => iconOf(app)).toEqual(['Vimana is on', '']);
  const popup = await openPopup(app);
  await popup.keys('<Tab><Space>');
  await expect.poll(() => stored(app, 'rc')).toBe(`site a.test:${site.port} set noenabled\n`);
  await expect.poll(() => iconOf(app)).toEqual(['Vimana is off on this site', '']);
  await popup.keys('<Space><Tab><Tab>k|"<CR>');
  await expect.poll(() => stored(app, 'rc')).toBe(`site a.test:${site.port} set passkeys='k|"'\n`);
  await expect.poll(() => iconOf(app)).toEqual([expect.stringContaining('k|"'), '…']);
  await popup.keys('<S-Tab>other.test<S-Tab><Space>');
  await expect.poll(() => popup.text('.problem')).toBe('"other.test" does not match this page.');
  await popup.keys('<S-Tab>scroll down<CR>');
  await scrolledTo(tab, 60);
  await expect.poll(() => popup.text('body')).toBeUndefined();
});

test('the popup is the command line of a page that can have none', async ({ app, site }) => {
  await app.api((browser, url) => browser.tabs.update({ url }), `view-source:${site.url('x')}`);
  await expect.poll(() => iconOf(app)).toEqual(['The browser keeps extensions out of this page', '']);
  const popup = await openPopup(app);
  await popup.keys('scroll down<CR>');
  await expect.poll(() => popup.text('.notice')).toContain(':scroll needs a page');
  await popup.keys('undoli<Tab><C-u>tabs<CR>');
  await expect.poll(() => popup.text('.listing tbody')).toContain('view-source:');
  await popup.keys(`open ${lettered(site, 'a', '', { delay: 200 })}<CR>`);
  await expect.poll(() => strip(app)).toBe('[a]');
  await expect.poll(() => popup.text('body')).toBeUndefined();
});
