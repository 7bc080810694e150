import { ex, firstPaint, messages, notice, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressEvents, strokes } from './support/keyboard.js';
import { openStrip, strip } from './support/strip.js';

const titles = async (app) => (await app.tabs()).map(({ title }) => title);

/** A page that the server sends only when `answer()` is called. */
function slowPage(site, html = TALL) {
  const page = { url: site.route('/slow', (_, response) => (page.response = response)) };
  page.isAsked = () => expect.poll(() => page.response).toBeDefined();
  page.answer = () =>
    page.response.setHeader('content-type', 'text/html').end(`<!doctype html><title>slow</title>${html}`);
  return page;
}

test(':normal runs all its keys in the tab that it was given for', async ({ app, tab, site }) => {
  await tab.html('<title>docs1</title>');
  await app.newTab(site.page('<title>docs2</title>'));
  const mine = await app.newTab(site.page(`<title>mine</title>${TALL}`));
  await mine.burst(':g/docs/normal rx<CR>j');
  await scrolledTo(mine, 60);
  expect(await titles(app)).toEqual(['mine']);
});

test(':normal ends after its last key, also on another page or tab', async ({ app, tab, site }) => {
  const next = site.page(TALL, { delay: 200 });
  await app.setRc(`command Inner normal :tabopen ${next}<CR>2j\ncommand Outer normal :Inner<CR>j`);
  await tab.html(TALL);
  await tab.burst(':execute "Outer" | scroll top | 2scroll down<CR>j');
  await expect.poll(async () => (await app.activeTab()).scrollY()).toBe(180);
  await ex(await app.activeTab(), 'echo "done"');
  await expect.poll(async () => notice(await app.activeTab())).toBe('done');
  expect([await tab.scrollY(), await (await app.activeTab()).scrollY()]).toEqual([0, 180]);
});

for (const [way, keys, message] of [
  ['typed keys', (url) => `:open ${url}<CR>x`, 'The keys that you typed ahead were dropped'],
  ['a macro', (url) => `:macro a :open ${url}<lt>CR>x<CR>@a`, 'The macro stopped'],
  ['the rest of a line', (url) => `:execute "open ${url}" | scroll down<CR>x`, undefined],
]) {
  test(`${way} waiting for a page never reach a tab that the user switches to`, async ({ app, tab, site }) => {
    const slow = slowPage(site);
    await tab.html(`<title>mine</title>${TALL}`);
    const other = await app.newTab(site.page(''));
    await other.burst(keys(slow.url));
    await slow.isAsked();
    await tab.activate();
    if (message) await expect.poll(() => notice(tab)).toBe(`${message}, because another tab came to the front.`);
    slow.answer();
    if (!message) await expect.poll(() => notice(tab)).toMatch(/another tab came to the front/);
    await expect.poll(() => titles(app)).toEqual(['mine', 'slow']);
    await scrolledTo(other, message ? 0 : 60);
    await tab.keys('2j');
    await scrolledTo(tab, 120);
  });
}

for (const [way, keys] of [
  ['waiting keys', ':winclose<CR>x'],
  ['keys of :normal', ':normal :winclose<lt>CR>x<CR>'],
]) {
  test(`a private window's ${way} do not reach a normal window`, async ({ app, tab, site }) => {
    await tab.html(`<title>mine</title>${TALL}`);
    const url = site.page('<title>private</title>');
    await app.api((browser, url) => browser.windows.create({ url, incognito: true }), url);
    await expect.poll(async () => (await app.activeTab()).url()).toBe(url);
    await (await app.activeTab()).click('body');
    await (await app.activeTab()).burst(keys);
    await expect.poll(() => notice(tab)).toMatch(/keys from a private window stay in private windows/);
    expect(await titles(app)).toEqual(['mine']);
  });
}

test('keys follow a tab that the page itself opens', async ({ app, tab, site }) => {
  await tab.html(`${TALL}<button onclick="window.open('${site.page(TALL)}')">Open</button>`);
  await tab.burst(':macro a fa2j<CR>@a');
  await expect.poll(async () => (await app.activeTab()).scrollY()).toBe(120);
  expect([await tab.scrollY(), (await app.tabs()).length]).toEqual([0, 2]);
});

test('Escape gives the keyboard back while a page does not come', async ({ app, tab, site }) => {
  const slow = slowPage(site);
  await tab.html(TALL);
  await tab.burst(`:macro a :open ${slow.url}<lt>CR>x<CR>@a`);
  await slow.isAsked();
  await tab.page.sendKeys(strokes('<Esc>').flatMap(pressEvents));
  await expect.poll(() => messages(app)).toContain('Interrupted.');
  slow.answer();
  await expect.poll(() => titles(app)).toEqual(['slow']);
  await tab.keys('j');
  await scrolledTo(tab, 60);
});

test('Escape also stops the commands that an Ex line has not reached yet', async ({ app, tab, site }) => {
  const slow = slowPage(site);
  await tab.html(`<title>docs1</title>${TALL}`);
  await app.newTab(site.page('<title>docs2</title>'));
  await tab.activate();
  await tab.burst(`:macro a :g/docs/normal :open ${slow.url}<lt>lt>CR>x<lt>CR><CR>@a`);
  await slow.isAsked();
  await tab.page.sendKeys(strokes('<Esc>').flatMap(pressEvents));
  await expect.poll(() => messages(app)).toContain('Interrupted.');
  slow.answer();
  await expect.poll(() => titles(app)).toEqual(['slow', 'docs2']);
  await tab.keys('j');
  await scrolledTo(tab, 60);
  expect(site.requests.filter(({ path }) => path === '/slow')).toHaveLength(1);
});

/** A page that shows at once, and is parsed only when `finish()` is called. */
function unfinishedPage(site) {
  const page = {};
  page.url = site.route('/unfinished', (_, response) => {
    response.setHeader('content-type', 'text/html').write(`<!doctype html>${TALL}<p>text${' '.repeat(2000)}`);
    page.finish = () => response.end();
  });
  return page;
}

test('keys typed in a page that is still loading run once, after those that waited for it', async ({ tab, site }) => {
  const next = unfinishedPage(site);
  await tab.html(TALL);
  await tab.burst(`:open ${next.url}<CR>1`);
  await firstPaint(tab, next.url);
  await tab.keys('0jk');
  next.finish();
  await scrolledTo(tab, 540);
});

test('Escape in the next page stops a macro that waits for it', async ({ app, tab, site }) => {
  const next = unfinishedPage(site);
  await tab.html(TALL);
  await tab.burst(`:macro a :open ${next.url}<lt>CR>G<CR>@a`);
  await firstPaint(tab, next.url);
  await tab.keys('<Esc>');
  await expect.poll(() => messages(app)).toContain('Interrupted.');
  next.finish();
  await tab.keys('j');
  await scrolledTo(tab, 60);
});

test('a count and a prefix end when the tab is left', async ({ app, tab, site }) => {
  await openStrip({ app, tab, site }, 'abcd');
  await tab.keys('3');
  const other = await app.newTab(site.page('<title>other</title>'));
  await other.close();
  await tab.activate();
  await tab.keys('x');
  await expect.poll(() => strip(app)).toBe('[b] c d');
});
