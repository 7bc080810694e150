import { PNG } from 'pngjs';
import { ex, listing, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';

const RED = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='9' height='9' fill='rgb(240,20,40)'/></svg>`;
const STRICT = { 'content-security-policy': "style-src 'none'" };

/** The colours on screen at some places along a row, 50 pixels down. */
async function colours(tab, ...places) {
  const { data, width } = PNG.sync.read(Buffer.from(await tab.page.screenshot(), 'base64'));
  return places.map((x) => data.subarray((50 * width + x) * 4).subarray(0, 3)).map((bytes) => [...bytes]);
}

/** Firefox rounds each channel as it inverts. */
const near = (colour) => colour.split(' ').map((channel) => expect.closeTo(Number(channel), -0.5));

const styleOf = (tab, selector, property) =>
  tab.evaluate((one, name) => getComputedStyle(document.querySelector(one))[name], selector, property);
const registered = (app) =>
  app.api(async (browser) => (await browser.scripting.getRegisteredContentScripts()).map(({ id }) => id).sort());

const brightnessOf = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;
const shadeOf = (colour) => (brightnessOf(colour) < 10 ? 'black' : brightnessOf(colour) < 90 ? 'dark' : 'light');

test('dark mode gives a page dark colours, keeps hues and pictures, and takes itself away again @quick', async ({
  tab,
  app,
  site,
}) => {
  await app.setRc('');
  const serveCss = (_, response) => response.setHeader('content-type', 'text/css').end('#card { background: #fafafa }');
  await tab.html(`<link rel="stylesheet" href="${site.route('card.css', serveCss, 'b.test')}"><style id="late"></style>
    <style>body { margin: 0; display: flex } body > * { width: 100px; height: 100px; border: 0 } nav { background: #333 }</style>
    <nav></nav><div id="card"></div><div style="background: white"></div><div id="added"></div>
    <iframe src="${site.page('<body style="background: white">x', { host: 'b.test' })}"></iframe>
    <canvas id="chart" width="100" height="100"></canvas><img src="${RED}"><a href="/">link</a>
    <div contenteditable id="draft"><b style="color: red">text</b></div>
    <script>
      chart.getContext('2d').fillRect(40, 0, 20, 100);
      addedToHead = [];
      const note = (record) => addedToHead.push(...[...record.addedNodes].map((node) => node.nodeName));
      new MutationObserver((records) => records.forEach(note)).observe(document.head, { childList: true });
    </script>`);
  const shades = async () => (await colours(tab, 50, 150, 250, 350, 450, 550, 1200)).map(shadeOf);
  await tab.keys('<A-S-d>');
  // The last but one is the black ink of a chart.
  const darkened = ['dark', 'dark', 'dark', 'dark', 'dark', 'light', 'dark'];
  await expect.poll(shades).toEqual(darkened);
  expect(await colours(tab, 650)).toEqual([near('240 20 40')]);
  const [red, , blue] = (await styleOf(tab, 'a', 'color')).match(/\d+/g).map(Number);
  expect(blue).toBeGreaterThan(red + 50);
  expect(await tab.evaluate(() => [window.draft.innerHTML, sessionStorage.length])).toEqual([
    '<b style="color: red">text</b>',
    0,
  ]);

  const addedToHead = await tab.evaluate(() => window.addedToHead);
  expect([addedToHead.includes('STYLE'), addedToHead.includes('SCRIPT')]).toEqual([true, false]);

  await tab.evaluate(() => void window.late.sheet.insertRule('#added { background: #fff }'));
  await expect.poll(() => styleOf(tab, '#added', 'backgroundColor')).toMatch(/^rgb\(\d\d,/);
  await says(tab, 'set darkmode?', 'darkmode');
  await tab.keys('<A-S-d>');
  await expect.poll(() => styleOf(tab, '#card', 'backgroundColor')).toBe('rgb(250, 250, 250)');
  await expect.poll(shades).toEqual(['dark', 'light', 'light', 'light', 'light', 'black', 'light']);
});

test('dark mode shows no light frame while a page loads, and follows a change of theme', async ({ tab, app }) => {
  await app.setRc('site a.test set darkmode');
  await tab.html(
    `<script>
    window.lightFrames = 0;
    requestAnimationFrame(function look() {
      const { filter, backgroundColor } = getComputedStyle(document.documentElement);
      if (filter === 'none' && !/^rgb\\(\\d\\d,/.test(backgroundColor)) lightFrames++;
      requestAnimationFrame(look);
    });
  </script><p>light`,
    { headers: STRICT },
  );
  await expect.poll(async () => (await colours(tab, 900)).map(shadeOf)).toEqual(['dark']);
  expect(await tab.evaluate(() => window.lightFrames)).toBe(0);

  await tab.html(
    '<style>body { background: #123; transition: background 0.2s } .theme-day { background: #eee }</style>text',
  );
  const isRecoloured = () => tab.evaluate(() => document.documentElement.hasAttribute('data-darkreader-mode'));
  await expect.poll(() => colours(tab, 900)).toEqual([near('17 34 51')]);
  for (const isDay of [true, false]) {
    await tab.evaluate((on) => void document.body.classList.toggle('theme-day', on), isDay);
    await expect.poll(isRecoloured).toBe(isDay);
  }
});

test("'darkinvert' inverts a light page, but no picture, and takes itself away again", async ({ tab, app, site }) => {
  await app.setRc('set darkinvert');
  const inner = (colour) => site.page(`<body style="background: ${colour}">x`, { host: 'b.test' });
  await tab.html(`<style>
      body { margin: 0; display: flex } body > *, img { width: 100px; height: 100px; border: 0 }
      #hero { background: url("${RED}") center / cover }
      [popover] { inset: 0 auto auto 500px; margin: 0 }
    </style>
    <img src="${RED}"><div id="hero"></div><div id="host"></div>
    <iframe src="${inner('white')}"></iframe><iframe src="${inner('#123')}"></iframe><div popover id="tip"></div>
    <script>host.attachShadow({ mode: 'closed' }).innerHTML = \`<img width="100" src="${RED}">\`; tip.showPopover()</script>`);
  const markup = () => tab.evaluate(() => document.documentElement.outerHTML.replace(/<div><\/div>/g, ''));
  const before = await markup();
  const row = () => colours(tab, 50, 150, 250, 350, 450, 550, 900);
  const pictures = Array(3).fill('240 20 40');
  await tab.keys('<A-S-d>');
  await expect.poll(row).toEqual([...pictures, '0 0 0', '17 34 51', '0 0 0', '0 0 0'].map(near));
  await tab.keys('<A-S-d>');
  await expect.poll(markup).toBe(before);
  await expect.poll(() => registered(app)).toEqual([]);
});

test('inverting by site is dark from the first frame, and leaves a dark page alone', async ({ tab, app }) => {
  await app.setRc('set darkinvert\nsite a.test set darkmode');
  const watch = `<script>
    window.filters = new Set();
    requestAnimationFrame(function look() { filters.add(getComputedStyle(document.documentElement).filter); requestAnimationFrame(look); });
  </script>`;
  // A page that loads fast may be judged before its first frame, and never be blacked out.
  const filters = () => tab.evaluate(() => [...window.filters].filter((filter) => filter !== 'brightness(0)'));
  await tab.html(`${watch}<p>light`, { headers: STRICT });
  await expect.poll(filters).toEqual(['invert(1)']);

  await tab.html(
    `${watch}<style>body { margin: 0 } main { height: 100vh; background: oklch(0.2 0 0) } .day main { background: #eee }</style><main>`,
  );
  await expect.poll(filters).toEqual(['none']);
  await tab.evaluate(() => document.body.classList.add('day'));
  await expect.poll(filters).toContain('invert(1)');
  await ex(tab, 'set darkhues');
  await expect.poll(filters).toContain('invert(1) hue-rotate(180deg)');

  await tab.html(`${watch}<p>elsewhere`, { host: 'b.test' });
  await says(tab, 'set darkmode?', 'nodarkmode');
  expect(await tab.evaluate(() => [...window.filters])).toEqual(['none']);
});

test(":style adds CSS by site, and 'usermode' takes the page's away", async ({ tab, app }) => {
  await app.setRc('');
  const page = '<style>#p { color: red; float: left }</style><p id="p" style="letter-spacing: 3px">text</p>';
  await tab.html(page);
  await ex(tab, 'style -name=blue a.test,c.test #p { color: rgb(0, 0, 255) }');
  await expect.poll(() => styleOf(tab, 'p', 'color')).toBe('rgb(0, 0, 255)');
  await says(tab, 'style a.test p { color: red', /not closed/);
  await tab.html(page, { host: 'c.test', headers: STRICT });
  await expect.poll(() => styleOf(tab, 'p', 'color')).toBe('rgb(0, 0, 255)');
  await tab.html(page, { host: 'b.test' });
  await ex(tab, 'style c.test');
  await expect.poll(() => listing(tab)).toEqual(['c.test | blue | #p { color: rgb(0, 0, 255) }']);
  expect(await styleOf(tab, 'p', 'color')).toBe('rgb(255, 0, 0)');
  await ex(tab, 'delstyle -name=blue');
  await expect.poll(() => stored(app, 'rc')).toBe('');

  await ex(tab, 'setlocal usermode');
  const look = () => Promise.all(['color', 'float', 'letterSpacing'].map((name) => styleOf(tab, 'p', name)));
  await expect.poll(look).toEqual(['rgb(0, 0, 0)', 'none', 'normal']);
  await tab.html(page);
  await expect.poll(look).toEqual(['rgb(0, 0, 0)', 'none', 'normal']);
});

test("'freeselect' gives back selecting and copying", async ({ tab, app }) => {
  await app.setRc('site b.test set freeselect');
  const page = `<style>#p { user-select: none !important }</style><p id="p">locked words</p><button onmousedown="this.id = 'pressed'">b</button>
    <script>
      window.blocked = [];
      for (const type of ['copy', 'contextmenu', 'selectstart', 'mousedown', 'keydown'])
        addEventListener(type, (e) => e.key !== 'Control' && (e.preventDefault(), blocked.push(type)), true);
    </script>`;
  await app.setClipboard('before');
  await tab.html(page, { host: 'b.test' });
  await expect.poll(() => styleOf(tab, 'p', 'userSelect')).toBe('text');
  await tab.click('#p');
  await tab.keys('<C-a><C-c>');
  await expect.poll(() => app.clipboard()).toContain('locked words');
  // Firefox would open a real menu, which takes the next click.
  if (app.name === 'chromium') await tab.press({ key: 'ContextMenu', code: 'ContextMenu', keyCode: 93 });
  await tab.click('button');
  expect(await tab.evaluate(() => window.blocked.filter((type) => type !== 'keydown'))).toEqual(['mousedown']);

  await tab.html(page);
  await tab.keys('<C-a>');
  expect(await tab.evaluate(() => window.blocked)).toEqual(['keydown']);
});

test('dark mode darkens the sheet on which a diagram is drawn', async ({ tab, app }) => {
  await app.setRc('set darkmode');
  await tab.html(`<style>.sheet { fill: white }</style>
    <svg width="600" height="400"><rect class="sheet" width="600" height="400" /><text y="50">Node</text></svg>`);
  const fill = () => tab.evaluate(() => getComputedStyle(document.querySelector('rect')).fill);
  await expect.poll(fill).toBe('rgb(27, 29, 32)');
});
