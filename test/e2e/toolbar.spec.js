import { KEY_LOG, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { texts } from './support/pages.js';
import { writePdf } from './support/pdf.js';
import { openPopup } from './support/popup.js';
import { lettered, strip } from './support/strip.js';

const iconOf = (app) =>
  app.api(async (browser) => {
    const [{ id: tabId }] = await browser.tabs.query({ active: true });
    return [await browser.action.getTitle({ tabId }), await browser.action.getBadgeText({ tabId })];
  });

const showsLastControl = (app) =>
  app.api((browser) => {
    const [{ document, innerHeight }] = browser.extension.getViews({ type: 'popup' });
    return document.querySelector('.site-form > button').getBoundingClientRect().bottom <= innerHeight;
  });

test('the popup switches a site off and passes keys, and the icon says so @quick', async ({ app, tab, site }) => {
  await tab.html(KEY_LOG + TALL);
  await expect.poll(() => iconOf(app)).toEqual(['Vimana is on', '']);
  const popup = await openPopup(app);
  await expect.poll(() => showsLastControl(app)).toBe(true);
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

test("on a PDF the popup offers Vimana's viewer, for once or for always", async ({ app, tab, site }) => {
  const pdf = site.route('report', (_, response) =>
    response.writeHead(200, { 'content-type': 'application/pdf' }).end(writePdf([['A short note']])),
  );
  const tabShows = (url) => expect.poll(async () => (await app.tabs())[0]).toMatchObject({ url, status: 'complete' });
  const viewer = expect.stringContaining('/pdf.html?');
  async function choose(keys, offer) {
    const popup = await openPopup(app);
    expect(await popup.text('.offer')).toContain(offer);
    await popup.keys(keys);
    await expect.poll(() => popup.text('body')).toBeUndefined();
  }

  // Firefox allows no script in an error page, just as in a PDF.
  const broken = site.route('broken', (request) => request.socket.destroy());
  await app.api((browser, url) => browser.tabs.update({ url }), broken);
  await tabShows(broken);
  const popup = await openPopup(app);
  expect(await popup.text('.site-form')).toMatch(/^The browser keeps extensions out/);
  await popup.keys('<Esc>');
  await expect.poll(() => popup.text('body')).toBeUndefined();

  await app.api((browser, url) => browser.tabs.update({ url }), pdf);
  await tabShows(pdf);
  await choose('<Tab><CR>', "Open in Vimana's viewer");
  await tabShows(viewer);
  expect(await stored(app, 'rc')).toBeFalsy();
  await choose('<Tab><CR>', "Open in the browser's viewer");
  await tabShows(pdf);
  await choose('<Tab><Tab><CR>', 'Always open PDFs there');
  await expect.poll(() => texts(tab, '.sheet')).toEqual([expect.stringContaining('A short note')]);
  expect(await stored(app, 'rc')).toBe('set pdfviewer\n');
});
