import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { ex, says, scrolledTo } from './support/helpers.js';
import { showHints } from './support/hints.js';
import { expect, test } from './support/index.js';
import { writePdf } from './support/pdf.js';

/** From the top of one page to the top of the next. */
const PAGE = 1056 + 12;
const NOTE = writePdf([['A short note'], ['Its second page']]);

function serve(site, path, body, headers) {
  return site.route(path, (_, response) =>
    response.writeHead(200, { 'content-type': 'application/pdf', ...headers }).end(body),
  );
}

const textOf = (tab, selector) => tab.evaluate((one) => document.querySelector(one)?.textContent, selector);
const shows = (tab, selector, text) => expect.poll(() => textOf(tab, selector)).toContain(text);
const tabUrl = async (app) => (await app.tabs()).find(({ active }) => active).url;

/** Whether the canvas of a page has dark pixels. */
const hasInk = (tab, page) =>
  tab.evaluate((index) => {
    const copy = new OffscreenCanvas(408, 528).getContext('2d');
    copy.drawImage(document.querySelectorAll('.sheet canvas')[index], 0, 0, 408, 528);
    const { data } = copy.getImageData(0, 0, 408, 528);
    return data.some((value, at) => at % 4 === 0 && value < 150 && data[at + 3] > 0);
  }, page - 1);

test('a PDF has pages, find, hints, marks, an outline and zoom, and Back leaves it @quick', async ({
  tab,
  app,
  site,
}) => {
  const pages = Array.from({ length: 30 }, (_, index) => [`This is page ${index + 1}`]);
  const other = site.url('other.html', 'b.test');
  pages[0].push(
    { text: 'Inside', link: '/Dest [@7 /XYZ 0 492 null]' },
    { text: 'Outside', link: `/A << /S /URI /URI (${other}) >>` },
    { text: 'A script', link: '/A << /S /URI /URI (javascript:document.title=1) >>' },
    { text: 'Our page', link: `/A << /S /URI /URI (${app.extensionUrl('options.html')}) >>` },
  );
  pages[24].push('The *miller* takes no', 'notice of the river');
  const outline = [
    ['Opening', '[@1 /Fit]'],
    ['The mill', '[@25 /Fit]'],
  ];
  const url = serve(site, 'report', writePdf(pages, { outline, title: 'Mills' }));
  await app.setRc('set nosmoothscroll\nsite a.test set pdfviewer');
  const start = await tab.html(`<a href="${url}#page=2">Report</a>`);
  await app.stopWorker();
  await tab.click('a');
  await shows(tab, '.corner', '2 / 30');
  await expect.poll(() => hasInk(tab, 2)).toBe(true);
  expect(await tab.title()).toBe('Mills');

  await tab.burst('12G2jma');
  await scrolledTo(tab, 11 * PAGE + 120);
  await expect.poll(() => hasInk(tab, 2)).toBe(false);
  await tab.burst('/the miller takes no notice<CR>');
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toMatch(/^The miller takes no\s+notice$/);
  // The second line starts 72 points from the left, and its baseline is 96 points down.
  const match = await tab.evaluate(() => {
    const [{ left, top, bottom }] = getSelection().getRangeAt(0).getClientRects();
    const sheet = document.querySelectorAll('.sheet')[24].getBoundingClientRect();
    return { left: Math.round(left - sheet.left), onLine: top < sheet.top + 128 && bottom > sheet.top + 128, top };
  });
  expect(match).toMatchObject({ left: 96, onLine: true });
  expect(Math.abs(match.top - 400)).toBeLessThan(30);
  await tab.keys("'a");
  await scrolledTo(tab, 11 * PAGE + 120);
  await tab.keys(']]');
  await scrolledTo(tab, 12 * PAGE);
  await ex(tab, 'outline mill');
  await scrolledTo(tab, 24 * PAGE);
  await tab.keys('yy');
  await expect.poll(() => app.clipboard()).toBe(`${url}#page=2`);

  const [inside] = (await showHints(tab, '1Gf', 2)).sort((a, b) => a.rect.y - b.rect.y);
  await tab.keys(inside.text.toLowerCase());
  await scrolledTo(tab, 6 * PAGE + 400);
  await tab.keys("''");
  await scrolledTo(tab, 0);
  expect(await tab.evaluate(() => [...document.links].map(({ href }) => href))).toEqual([
    `${url}#page=7&view=FitH,492`,
    other,
  ]);

  await says(tab, 'set darkmode | pdffit page', /7\d%/);
  await expect
    .poll(() => tab.evaluate(() => getComputedStyle(document.querySelector('canvas')).filter))
    .toMatch('invert');
  await tab.burst('z0H');
  await expect.poll(() => tab.url()).toBe(start);
});

test('only the PDFs that the browser would show are taken, and :pdf switches viewers', async ({ tab, app, site }) => {
  const url = serve(site, 'note.pdf', NOTE);
  serve(site, 'saved.pdf', NOTE, { 'content-disposition': 'attachment' });
  await app.setRc('set pdfviewer');
  // Chromium holds back a PDF that is downloaded from an insecure site.
  const page = await tab.html('<a href="saved.pdf">Save</a>', { path: 'page.pdf', host: 'localhost' });
  await says(tab, 'pdf', 'This page is not a PDF. To open one, give its address.');
  await ex(tab, `pdf ${site.route('short', (_, response) => response.writeHead(302, { location: url }).end())}`);
  await shows(tab, '.text', 'A short note');
  await app.grant('downloads');
  await says(tab, 'write! copy.pdf', 'Downloading copy.pdf');
  const copy = `${app.downloads}/copy.pdf`;
  await expect.poll(() => existsSync(copy) && readFileSync(copy).equals(NOTE)).toBe(true);
  await ex(tab, 'pdf');
  await expect.poll(async () => (await app.tabs()).map((each) => [each.url, each.status])).toEqual([[url, 'complete']]);

  await tab.open(page);
  await tab.evaluate(() => document.links[0].click());
  await expect.poll(() => existsSync(`${app.downloads}/saved.pdf`)).toBe(true);
  expect((await app.tabs())[0].url).toBe(page);
});

test('a web page can neither load the viewer nor send its request elsewhere', async ({ tab, app, site }) => {
  const secret = serve(site, 'secret.pdf', NOTE);
  const frames = ['pdf.html', 'pdf-gate.html', 'markdown.html'].map(
    (page) => `<iframe src="${app.extensionUrl(page)}?url=${encodeURIComponent(secret)}"></iframe>`,
  );
  let requests = 0;
  const twoFaced = site.route('once.pdf', (_, response) => {
    if (requests++ > 0) response.writeHead(302, { location: secret }).end();
    else response.writeHead(200, { 'content-type': 'application/pdf', 'cache-control': 'no-store' }).end(NOTE);
  });
  await app.setRc('set pdfviewer');
  await tab.html(`<a href="${twoFaced}">Open</a>${frames.join('')}`);
  await tab.click('a');
  await shows(tab, '.problem', 'This address now leads somewhere else.');
  expect(site.requests.map(({ path }) => path)).not.toContain('/secret.pdf');
});

test('missing, damaged, locked and local PDFs', async ({ tab, app, site }, info) => {
  await tab.html('Start');
  await ex(tab, 'pdf ./missing.pdf');
  await shows(tab, '.problem', 'The server answered 404');
  await ex(tab, `pdf ${serve(site, 'cut.pdf', NOTE.subarray(0, 60))}`);
  await shows(tab, '.problem', 'This PDF is damaged');

  await ex(tab, `pdf ${serve(site, 'locked.pdf', writePdf([['Behind the lock'], []], { password: 'jkx' }))}`);
  await shows(tab, '.card', 'This PDF needs a password.');
  await tab.keys('dd<CR>');
  await shows(tab, '.card', 'That password is wrong.');
  await tab.keys('jkx<CR>');
  await shows(tab, '.text', 'Behind the lock');

  await writeFile(info.outputPath('local.pdf'), NOTE);
  const file = pathToFileURL(info.outputPath('local.pdf')).href;
  if (app.name === 'firefox') {
    await app.grant('internal:fileSchemeAllowed');
    await ex(tab, `pdf ${file}`);
    await shows(tab, '.card', 'Choose it here');
    await tab.evaluate(
      (bytes) => {
        const picked = new DataTransfer();
        picked.items.add(new File([new Uint8Array(bytes)], 'local.pdf'));
        Object.assign(document.querySelector('input'), { files: picked.files }).dispatchEvent(new Event('change'));
      },
      [...NOTE],
    );
  } else {
    await ex(tab, `setlocal pdfviewer | open ${file}`);
  }
  await shows(tab, '.text', 'A short note');
  expect(await tabUrl(app)).toContain(encodeURIComponent(file));
});
