import { hasFocus, says } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { leaves, lettered, openStrip, settled, strip } from './support/strip.js';

const AREA = { left: 40, top: 20, width: 1600, height: 1000 };

const setWindow = (app, change) =>
  app.api(
    async (browser, change) => browser.windows.update((await browser.windows.getLastFocused()).id, change),
    change,
  );

/** Each window as `*ab 0,0 50x100`: the star for the focus, its tabs, and its place in percent of the area. */
async function layout(app) {
  const { windows, focused } = await app.api(async (browser) => ({
    windows: await browser.windows.getAll({ populate: true }),
    focused: (await browser.windows.getLastFocused()).id,
  }));
  const [across, down] = [AREA.width, AREA.height].map((whole) => (part) => Math.round((100 * part) / whole));
  return windows
    .sort((a, b) => a.left - b.left || a.top - b.top)
    .map(({ id, tabs, left, top, width, height }) => {
      const letters = tabs
        .map(({ url, status }) => (status === 'complete' && /tab-(\w)/.exec(url)?.[1]) || '?')
        .join('');
      return `${id === focused ? '*' : ''}${letters} ${across(left - AREA.left)},${down(top - AREA.top)} ${across(width)}x${down(height)}`;
    })
    .join(' | ');
}

/** Headless Chromium leaves a window active when another becomes so, and then ignores a request to go back to it. */
async function blurOthers(browser) {
  const front = await browser.windows.getLastFocused();
  for (const { id, focused } of await browser.windows.getAll())
    if (focused && id !== front.id) await browser.windows.update(id, { focused: false });
}

async function tiles(app, keys, expected) {
  await app.api(blurOthers);
  await (await app.activeTab()).burst(keys);
  await expect.poll(() => layout(app), { message: `after ${keys}`, intervals: [30] }).toBe(expected);
}

test('windows are split, walked, rearranged, resized and joined @quick', async ({ app, tab, site }) => {
  await tab.open(lettered(site, 'a', `<a href="${lettered(site, 'b')}">b</a>`));
  await setWindow(app, { ...AREA, width: 900 });
  await says(
    tab,
    'set nosplitview | vsplit',
    /^Not enough room: the windows need a width of 1000 pixels, and have 900/,
  );
  await says(tab, '%split', 'That would leave this window without a tab.');
  await setWindow(app, AREA);
  await tiles(app, ':set splitright<CR>;|a', 'a 0,0 50x100 | *b 50,0 50x100');
  await tiles(
    app,
    `:sp ${lettered(site, 'c')}<CR>:res 70%|res -vertical +160<CR>`,
    'a 0,0 40x100 | *c 40,0 60x70 | b 40,70 60x30',
  );
  await app.stopWorker();
  await tiles(app, ':wincmd x<CR>', 'a 0,0 40x100 | *b 40,0 60x70 | c 40,70 60x30');
  await tiles(app, ':preset vieb<CR><A-w>=<A-w>h<A-w>r', 'b 0,0 50x50 | c 0,50 50x50 | *a 50,0 50x100');
  await tiles(app, '<A-w>J<A-w>t', '*b 0,0 100x33 | c 0,33 100x33 | a 0,67 100x33');
  await app.api(async (browser) => browser.tabs.remove((await browser.tabs.query({ title: 'Page c' }))[0].id));
  await expect.poll(() => layout(app)).toBe('*b 0,0 100x50 | a 0,50 100x50');
  await tiles(app, '<A-w>j<A-w>o', '*ab 0,0 100x100');
});

test(':undoall brings tabs back, a range splits them off, and :hide and :winonly close windows', async ({
  app,
  tab,
  site,
}) => {
  await setWindow(app, AREA);
  await openStrip({ app, tab, site }, 'abc');
  await leaves(app, ':tabonly<CR>', '[a]');
  await tiles(app, ':undoall<CR>', '*abc 0,0 100x100');
  await leaves(app, 'g0', '[a] b c');
  await tiles(app, ':2,3vsplit<CR>', '*bc 0,0 50x100 | a 50,0 50x100');
  await tiles(app, ':hide<CR>', '*abc 0,0 100x100');
  await says(await app.activeTab(), 'undolist', 'No closed tab is left to reopen.');
  await tiles(app, ':new<CR>', '*? 0,0 100x50 | abc 0,50 100x50');
  await tiles(app, ':wincmd j<CR>', '? 0,0 100x50 | *abc 0,50 100x50');
  await tiles(app, ':winonly<CR>', '*abc 0,0 100x100');
});

/** The tabs as `a (b [c])`: the brackets for the tab in front, and the parentheses for a split view. */
async function panes(app) {
  const ids = (await app.tabs()).map(({ splitViewId }) => splitViewId);
  const mark = (name, at) => (ids[at] < 0 ? name : ids[at] === ids[at + 1] ? `(${name}` : `${name})`);
  return (await strip(app)).split(' ').map(mark).join(' ');
}

test("two pages side by side use the browser's split view", async ({ app, tab, site }) => {
  async function shows(keys, expected) {
    await (await app.activeTab()).burst(keys);
    // Only the keys need an idle browser. The checks poll.
    app.patient = false;
    await expect.poll(() => panes(app), { message: `after ${keys}`, intervals: [30] }).toBe(expected);
    await hasFocus(await app.activeTab());
    app.patient = true;
  }
  await setWindow(app, AREA);
  await openStrip({ app, tab, site }, 'abc');
  if (app.name === 'chromium') {
    await app.api(async (browser) => browser.tabs.group({ tabIds: (await browser.tabs.query({ index: 0 }))[0].id }));
    await shows(':3vsplit<CR>', '([c] a) b');
  } else {
    // As the tab's context menu does.
    await app.driver.privileged(() => {
      const { gBrowser } = globalThis.BrowserWindowTracker.getTopWindow();
      gBrowser.moveTabToStart(gBrowser.tabs[2]);
      gBrowser.addTabSplitView(gBrowser.tabs.slice(0, 2), { insertBefore: gBrowser.tabs[0] });
    });
    await shows(':wincmd h<CR>', '([c] a) b');
  }
  await shows(':wincmd l<CR>', '(c [a]) b');
  // The keys after the first command go to the other pane.
  await shows(':wincmd w<CR>:wincmd L<CR>', '(a [c]) b');
  await shows(':wincmd x<CR>', '(c [a]) b');
  await says(await app.activeTab(), 'resize 50%', /^No split is above or below/);
  if (app.name === 'firefox') {
    await says(await app.activeTab(), 'only', /^This browser lets no extension end or resize its split view/);
    return shows(':only!<CR>', '[a] b');
  }
  await shows(':wincmd =<CR>:hide<CR>', '[c] a b');
  await shows(':set splitright<CR>:vsplit<CR>', '(c [c]) a b');
  await shows(':only!<CR>', '[c] a b');
  await (await app.activeTab()).open(lettered(site, 'c', `<a href="${lettered(site, 'd')}">d</a>`));
  await shows(';|a', '(c [d]) a b');
  await shows(':wincmd h<CR>', '([c] d) a b');
  await tiles(app, ':resize -vertical 60%<CR>', '*c 0,0 60x100 | dab 60,0 40x100');
  await tiles(app, ':only<CR>', '*cdab 0,0 100x100');
  await shows(':4vsplit<CR>', '(c [b]) d a');
  await tiles(app, `:split ${lettered(site, 'e')}<CR>`, 'cda 0,0 50x100 | *e 50,0 50x50 | b 50,50 50x50');
});

test("'fullscreen' and the browser's own pages", async ({ app, tab }) => {
  const state = () => app.api(async (browser) => (await browser.windows.getLastFocused()).state);
  await tab.html('');
  await tab.burst(':set fullscreen<CR>');
  await expect.poll(state).toBe('fullscreen');
  await tab.burst(':fullscreen<CR>');
  await expect.poll(state).toBe('normal');
  await says(tab, 'set sb | echo "changed"', 'changed');
  expect(await state()).toBe('normal');
  if (app.name === 'firefox') await says(tab, 'addons', /^Firefox lets no extension open about:addons/);
  await tab.burst(app.name === 'firefox' ? ':dialog shortcuts<CR>' : ':addons<CR>');
  await expect.poll(async () => (await app.tabs()).at(-1).url).toMatch(/^(about:addons|chrome:\/\/extensions)/);
});

test("'suspendtimeout' spares what is pinned, playing, typed in or exempt", async ({ app, tab, site }) => {
  // As in React, the markup follows what is typed.
  const field = `<input oninput="this.setAttribute('value', this.value)">`;
  await tab.open(lettered(site, 'f', `<iframe src="${site.page(field, { host: 'b.test' })}"></iframe>`));
  const framed = tab.frame('b.test');
  await tab.clickAt(30, 25);
  await tab.keys('hi<Esc>');
  await expect.poll(() => framed.evaluate(() => document.querySelector('input').value)).toBe('hi');
  const playing = await app.newTab(lettered(site, 'm', '<video muted></video><canvas></canvas>'));
  await playing.evaluate(() => {
    const [video, canvas] = document.body.children;
    canvas.getContext('2d').fillRect(0, 0, 9, 9);
    video.srcObject = canvas.captureStream();
    void video.play();
  });
  const untouched =
    '<input value="x"><select><option>1<option>2</select><input type="checkbox" checked><textarea>y</textarea>';
  const front = await app.newTab(lettered(site, 'a'));
  await app.api(
    async (browser, tabs) => Promise.all(tabs.map((each) => browser.tabs.create({ ...each, active: false }))),
    [
      { url: lettered(site, 'p'), pinned: true },
      { url: lettered(site, 'e', '', { host: 'c.test' }) },
      { url: lettered(site, 'i', untouched) },
    ],
  );
  await settled(app);
  expect(await strip(app)).toBe('^p f m [a] e i');
  const suspended = async () =>
    (await app.tabs()).flatMap(({ discarded, url }) => (discarded ? url.at(-1) : [])).join('');
  await front.burst(':site c.test set suspendtimeout=0<CR>:set suspendtimeout=300<CR>');
  await expect.poll(suspended).toBe('i');
  await app.newTab(lettered(site, 'z'));
  await expect.poll(suspended).toBe('ai');
});
