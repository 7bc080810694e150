import { readFileSync } from 'node:fs';
import { ex, lineIs, notice, scrolledTo, status, stored, TALL } from './support/helpers.js';
import { labelTexts } from './support/hints.js';
import { expect, test } from './support/index.js';
import { leaves, openStrip } from './support/strip.js';

const served = (site, path, type, body) =>
  site.route(path, (_, response) => response.setHeader('content-type', type).end(body));

/** The line opens where it can be seen and typed into, runs, and gives the keys back. */
async function useLine(app, tab, word) {
  await tab.keys(':');
  await lineIs(tab, '');
  expect(await tab.overlay.evaluate(() => [innerWidth > 1200, innerHeight > 700])).toEqual([true, true]);
  await tab.keys(`setregister a ${word}<CR>`);
  await expect.poll(async () => (await stored(app, 'registers'))?.a).toBe(word);
}

const DOCUMENTS = {
  'an SVG image': [
    'image/svg+xml',
    `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="5000">
      <a href="#end"><text x="20" y="200">link</text></a><text x="20" y="3000">needle</text></svg>`,
  ],
  'XML with a style sheet': [
    'application/xml',
    `<?xml-stylesheet href="data:text/css,*{display:block}gap{height:3000px}"?>
      <root><a xmlns="http://www.w3.org/1999/xhtml" href="#end" style="margin-top: 200px">link</a><gap/><b>needle</b><gap/></root>`,
  ],
  'bare XML': ['application/xml', `<root>${'<item>line</item>'.repeat(300)}<item>needle</item></root>`],
};

for (const [kind, [type, body]] of Object.entries(DOCUMENTS)) {
  test(`${kind} has scrolling, the command line, find and hints`, async ({ app, tab, site }) => {
    await tab.open(served(site, '/document', type, body));
    await expect
      .poll(() => tab.evaluate(() => (window.scrollMaxY ?? document.documentElement.scrollHeight) > 2000))
      .toBe(true);
    await tab.keys('j');
    await scrolledTo(tab, 60);
    await useLine(app, tab, 'one');
    if (body.includes('#end')) {
      await tab.keys('fa');
      await expect.poll(() => tab.url()).toMatch(/#end$/);
    }
    // Firefox draws bare XML as a tree that it keeps from extensions.
    if (kind === 'bare XML' && app.name === 'firefox') return;
    await tab.keys('/needle<CR>');
    await expect.poll(() => tab.scrollY()).toBeGreaterThan(2000);
  });
}

test('an image has the command line, and can be yanked by a hint', async ({ app, tab, site }) => {
  await tab.open(served(site, '/image.png', 'image/png', readFileSync('public/icon/128.png')));
  await useLine(app, tab, 'image');
  await tab.keys(';Ca');
  await expect.poll(() => notice(tab)).toMatch(/128.+128/);
});

test('a frameset has the command line, and keys and hints reach its frames', async ({ app, tab, site }) => {
  const menu = site.page('<a href="#end">link</a>', { path: 'menu' });
  const main = site.page(TALL, { path: 'main', host: 'b.test' });
  await tab.html(`<frameset cols="200,*"><frame src="${menu}"><frame src="${main}"></frameset>`);
  await tab.keys('j');
  await scrolledTo(tab.frame('/main'), 60);
  await useLine(app, tab, 'frames');
  await tab.keys('fa');
  await expect.poll(() => tab.frame('/menu').url()).toMatch(/#end$/);
});

test('a page back from the back/forward cache has the new settings, and nothing left open', async ({
  app,
  tab,
  site,
}) => {
  const next = site.page(TALL, { host: 'b.test' });
  await tab.html(
    `<script>onpageshow = (event) => (window.cached = event.persisted)</script>${TALL}<a href="${next}">next</a>`,
  );
  const leave = async () => {
    await tab.evaluate((next) => {
      window.cached = undefined;
      location.href = next;
    }, next);
    await expect.poll(() => tab.url()).toBe(next);
  };
  const comeBack = async () => {
    await tab.evaluate(() => history.back());
    await expect.poll(() => tab.evaluate(() => window.cached)).toBeDefined();
  };
  await useLine(app, tab, 'before');
  await tab.keys('f');
  await expect.poll(() => labelTexts(tab)).toEqual(['a']);
  await leave();
  await app.setRc('set scrollstep=7');
  await comeBack();
  expect(await tab.evaluate(() => window.cached)).toBe(true);
  await tab.keys('j');
  await scrolledTo(tab, 7);
  expect(await labelTexts(tab)).toEqual([]);

  await tab.keys(':tabn');
  await lineIs(tab, 'tabn');
  await leave();
  await lineIs(tab, 'tabn');
  await tab.keys('<Esc>');
  await lineIs(tab, undefined);
  await comeBack();
  // Chromium loads this one anew. Firefox brings the line back, which has the keys until it has closed.
  await expect.poll(() => tab.evaluate(() => document.activeElement === document.body)).toBe(true);
  await tab.keys('gg2j');
  await scrolledTo(tab, 14);
  expect(await status(tab)).toBe('');
  await useLine(app, tab, 'back');
});

test('a prerendered page fires its autocommands once it is shown, and has the settings of then', async ({
  app,
  tab,
  site,
}) => {
  test.skip(app.name === 'firefox', 'Firefox does not prerender');
  const rc = 'autocmd PageLoad localhost/ahead setregister A x\n';
  await app.setRc(rc);
  const ahead = site.page(`${TALL}<script>onload = () => fetch('/loaded?' + document.prerendering)</script>`, {
    path: 'ahead',
    host: 'localhost',
  });
  const rules = JSON.stringify({ prerender: [{ urls: [ahead] }] });
  await tab.html(`<script type="speculationrules">${rules}</script><a href="${ahead}">next</a>`, { host: 'localhost' });
  await expect.poll(() => site.requests.map(({ path }) => path)).toContain('/loaded?true');
  await app.setRc(`${rc}set scrollstep=7`);
  expect(await stored(app, 'registers')).toBeUndefined();
  await tab.burst('fajj');
  await scrolledTo(tab, 14);
  expect(await tab.evaluate(() => performance.getEntriesByType('navigation')[0].activationStart)).toBeGreaterThan(0);
  await expect.poll(() => stored(app, 'registers')).toEqual({ a: 'x' });
  await useLine(app, tab, 'shown');
});

test('a discarded tab stays so through a change of settings, and wakes for keys and marks', async ({
  app,
  tab,
  site,
}) => {
  await app.setRc('set nosmoothscroll');
  await openStrip({ app, tab, site }, 'a');
  const other = await app.newTab(site.page(`<title>Page b</title>${TALL}`, { path: 'tab-b' }));
  await other.burst(':setlocal scrollstep=7<CR>3jmAgg');
  await expect.poll(() => stored(app, 'globalmarks')).toHaveProperty('A');
  await tab.activate();
  const discard = async () => {
    await ex(tab, '$suspend | set hintchars=xy');
    await expect.poll(async () => (await app.tabs())[1].discarded).toBe(true);
  };
  await discard();
  await leaves(app, 'K"ayT:let @b = &scrollstep<CR>', 'a [b]');
  await expect.poll(() => stored(app, 'registers')).toEqual({ a: 'Page b', b: '7' });
  await tab.activate();
  await discard();
  await leaves(app, "'A", 'a [b]');
  await expect.poll(async () => (await app.activeTab()).scrollY()).toBe(21);
});
