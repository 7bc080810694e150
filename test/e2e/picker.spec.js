import {
  commandLine,
  completions,
  ex,
  lineIs,
  listing,
  notice,
  says,
  scrolledTo,
  stored,
  TALL,
} from './support/helpers.js';
import { expect, test } from './support/index.js';
import { footerSays, markedRows, rowKeys, rows, selectedRow } from './support/picker.js';
import { leaves, lettered, openStrip, settled, strip } from './support/strip.js';

const labelsAre = (tab, expected) => expect.poll(() => completions(tab)).toEqual(expected);
const stripIs = (app, expected) => expect.poll(() => strip(app)).toBe(expected);
const folderTitles = (app, title) =>
  app.api(async (browser, title) => {
    const [folder] = await browser.bookmarks.search({ title });
    return folder && (await browser.bookmarks.getChildren(folder.id)).map((child) => child.title);
  }, title);

async function addBookmarks({ app, site }, path, letters) {
  const pages = [...letters].map((letter) => ({ title: `Page ${letter}`, url: lettered(site, letter) }));
  await app.api(
    async (browser, path, pages) => {
      let parentId;
      for (const title of path) parentId = (await browser.bookmarks.create({ parentId, title })).id;
      for (const page of pages) await browser.bookmarks.create({ parentId, ...page });
    },
    path,
    pages,
  );
}

test(':tabs opens the picker, most recently used first, and Enter goes to the row @quick', async ({
  app,
  tab,
  site,
}) => {
  await openStrip({ app, tab, site }, 'abcd');
  await leaves(app, ':b 2<CR>:b 4<CR>:b 3<CR>', 'a b [c] d');
  await leaves(app, ':b 1<CR>', '[a] b c d');
  await ex(tab, 'tabs');
  await labelsAre(tab, ['3: Page c', '4: Page d', '2: Page b', '1: Page a']);
  expect(await selectedRow(tab)).toContain('Page c');
  expect(await rowKeys(tab)).toBe('Enter switch to | Ctrl+D close | Ctrl+Y copy | Ctrl+Space mark');
  await tab.keys('<Down>');
  await expect.poll(() => selectedRow(tab)).toContain('Page d');
  await lineIs(tab, 'pick tabs ');
  await leaves(app, '<CR>', 'a b c [d]');
  await leaves(app, ':ls<CR>tab-b<CR>K', 'a b [c] d');
  await leaves(app, ':ls<CR><CR>', 'a [b] c d');
});

test('exact words rank before fuzzy matches, and only harmless commands take a fuzzy one', async ({
  app,
  tab,
  site,
}) => {
  await tab.html('<title>Here</title>');
  for (const title of ['Pull requests', 'prq notes', 'Weather'])
    await app.api((browser, url) => browser.tabs.create({ url, active: false }), site.page(`<title>${title}</title>`));
  await settled(app);
  await tab.keys('Tprq');
  await labelsAre(tab, ['3: prq notes', '2: Pull requests']);
  const marks = () =>
    [...document.querySelectorAll('.completions li:nth-child(2) mark')].map((mark) => mark.textContent);
  expect(await tab.overlay.evaluate(marks)).toEqual(['P', 'r', 'q']);
  await tab.keys('<Esc>');
  await says(tab, 'tabclose wthr', /No tab matches/);
  await tab.burst('Twthr<CR>');
  await expect.poll(async () => (await app.activeTab()).title()).toBe('Weather');
});

test('marked tabs close together, the list stays open, and Ctrl+Z reopens them', async ({ app, tab, site }) => {
  await openStrip({ app, tab, site }, 'abcd');
  await leaves(app, ':b 4<CR>:b 3<CR>:b 2<CR>', 'a [b] c d');
  await leaves(app, ':b 1<CR>', '[a] b c d');
  await tab.keys('T<C-Space><C-Space>');
  await expect.poll(async () => (await markedRows(tab))?.length).toBe(2);
  await tab.keys('<C-y>');
  await expect.poll(() => app.clipboard()).toBe(`${site.url('tab-b')}\n${site.url('tab-c')}`);
  await tab.keys('<Esc>');
  await tab.burst('T<C-Space><C-Space><C-d>');
  await stripIs(app, '[a] d');
  await labelsAre(tab, ['2: Page d', '1: Page a']);
  await footerSays(tab, 'Closed: 2. Ctrl+Z undoes this.');
  await tab.keys('<C-z>');
  await footerSays(tab, 'Undone.');
  await stripIs(app, '[a] b c d');
  await settled(app);
  await leaves(app, '<C-u>buffer tab-c<CR>', 'a b [c] d');
});

test('a pinned tab is not closed from the list, and the row keys can be mapped', async ({ app, tab, site }) => {
  await app.setRc('cnoremap <C-x> <Cmd>cedit delete<CR>');
  await openStrip({ app, tab, site }, 'abc');
  await leaves(app, ':2pin<CR>', '^b [a] c');
  await tab.keys('Ttab-b<C-x>');
  await expect.poll(() => notice(tab)).toMatch(/pinned/);
  expect(await rowKeys(tab)).toContain('Ctrl+X close');
  await leaves(app, '<BS>c<C-x>', '^b [a]');
});

test('a page opens here, in a tab or in the background', async ({ app, tab, site }) => {
  await openStrip({ app, tab, site }, 'a');
  await addBookmarks({ app, site }, [], 'bcdef');
  await tab.keys('btab-b<C-CR>');
  await stripIs(app, '[a] b');
  await footerSays(tab, 'Opened in the background: 1.');
  await leaves(app, '<BS>c<S-CR>', 'a [c] b');
  await settled(app);
  await leaves(app, ':bmarks<CR>tab-d<CR>', 'a [d] b');
  await settled(app);
  await leaves(app, ':bmarks tab-e<CR><C-Space><BS>f<C-Space><CR>', 'a d [e] f b');
  await settled(app);
  await leaves(app, `o${site.url('tab-c')}<S-CR>`, 'a d e [c] f b');
});

test('bookmarks are found by their folder, saved into one, opened together and undeleted', async ({
  app,
  tab,
  site,
}) => {
  await openStrip({ app, tab, site }, 'a');
  await addBookmarks({ app, site }, ['Work', 'Tax | 2026'], 'bc');
  await addBookmarks({ app, site }, ['Play'], 'd');
  await tab.keys('A');
  await expect.poll(() => notice(tab)).toBe('Bookmarked Page a');
  await tab.keys('gAtax<Tab><CR>');
  await expect.poll(() => folderTitles(app, 'Tax | 2026')).toEqual(['Page b', 'Page c', 'Page a']);
  await says(tab, 'bmark -folder=play/Later/Soon', 'Bookmarked Page a in play/Later/Soon');
  expect([await folderTitles(app, 'Play'), await folderTitles(app, 'Soon')]).toEqual([['Page d', 'Later'], ['Page a']]);
  await says(tab, 'bopen -folder=Plya', 'There is no bookmark folder "Plya". Did you mean "Play"?');

  await tab.keys('bwork tab-b');
  await expect.poll(async () => (await rows(tab))?.[0]).toMatch(/^Page b .* Work\/Tax \| 2026$/);
  await tab.keys('<C-d>');
  await expect.poll(() => folderTitles(app, 'Tax | 2026')).toEqual(['Page c']);
  await tab.keys('<Esc>b<C-z>');
  await expect.poll(() => folderTitles(app, 'Tax | 2026')).toEqual(['Page b', 'Page c']);
  await leaves(app, 'tax<Tab><Tab><CR>', 'a [b] c');
});

test('the history is searched fuzzily, and a page is deleted from it', async ({ app, tab }) => {
  const url = await tab.html('<title>Zebra crossing</title>');
  await tab.html('<title>Here</title>');
  const visits = () => app.api(async (browser, url) => (await browser.history.getVisits({ url })).length, url);
  await ex(tab, 'history');
  await labelsAre(tab, ['Here', 'Zebra crossing']);
  await tab.keys('zbrcr');
  await labelsAre(tab, ['Zebra crossing']);
  await tab.keys('<C-d>');
  await labelsAre(tab, []);
  expect(await visits()).toBe(0);
  if (app.name === 'chromium') return footerSays(tab, 'Deleted: 1. The browser cannot undo this.');
  await tab.keys('<C-z>');
  await labelsAre(tab, ['Zebra crossing']);
  await tab.keys('<CR>');
  await expect.poll(() => tab.url()).toBe(url);
});

test('marks, jumps, macros, registers, sessions and headings open, and come back after a deletion', async ({
  app,
  tab,
}) => {
  await tab.html(`<title>Long</title>${TALL}<h1 style="position: absolute; top: 5000px; margin: 0">Far below</h1>`);
  await tab.burst(':macro down 2j<CR>:setregister k kept<CR>:mksession day<CR>5jmaG');
  await expect.poll(() => tab.scrollY()).toBeGreaterThan(10_000);
  await tab.burst(':jumps<CR><CR>');
  await scrolledTo(tab, 300);
  await tab.burst(':macros<CR><CR>');
  await scrolledTo(tab, 420);
  await tab.burst(':marks<CR><CR>');
  await scrolledTo(tab, 300);
  await tab.burst('gOfrblw<CR>');
  await scrolledTo(tab, 5000);
  await tab.burst(':registers<CR>k<CR>');
  await expect.poll(() => app.clipboard()).toBe('kept');

  for (const [command, words, key] of [
    ['marks', 'a', 'localmarks'],
    ['macros', 'down', 'macros'],
    ['registers', 'k', 'registers'],
    ['sessions', 'day', 'sessions'],
  ]) {
    const before = await stored(app, key);
    await tab.burst(`:${command}<CR>${words}<C-d>`);
    await footerSays(tab, 'Deleted: 1. Ctrl+Z undoes this.');
    expect(await stored(app, key), command).not.toEqual(before);
    await app.stopWorker();
    await tab.keys('<C-z>');
    await expect.poll(() => stored(app, key), command).toEqual(before);
    await tab.keys('<Esc>');
  }
});

test('a mapping that types on after a listing gets the table, and a macro replays its pick', async ({
  app,
  tab,
  site,
}) => {
  await app.setRc('nnoremap gb :ls<CR>:b<Space>\nnnoremap gl :ls<CR>');
  await openStrip({ app, tab, site }, 'abc');
  await tab.keys('gb');
  await lineIs(tab, 'b ');
  await tab.keys('<Esc>gl');
  await lineIs(tab, 'pick tabs ');
  await tab.keys('<Esc>qm:tabs<CR>tab-c');
  await labelsAre(tab, ['3: Page c']);
  await leaves(app, '<CR>', 'a b [c]');
  await leaves(app, 'q:b 1<CR>', '[a] b c');
  await leaves(app, '@m', 'a b [c]');
  const front = await app.activeTab();
  await ex(front, '1,2tabs');
  await expect.poll(async () => (await listing(front))?.length).toBe(2);
});

test('site icons come from the browser, with no request', async ({ app, tab, site }) => {
  const icon = site.route('/red.svg', (_, response) => {
    response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'no-store' });
    response.end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="M0 0h16v16H0z" fill="red"/></svg>',
    );
  });
  await tab.html(`<title>Red</title><link rel="icon" href="${icon}">`);
  await expect.poll(async () => (await app.tabs())[0].favIconUrl).toBeTruthy();
  const requests = site.requests.length;
  await expect
    .poll(async () => {
      await tab.keys('<Esc>T');
      return tab.overlay.evaluate(() => {
        const image = document.querySelector('.completions img');
        if (!image?.naturalWidth) return undefined;
        const canvas = new OffscreenCanvas(1, 1).getContext('2d');
        canvas.drawImage(image, 0, 0, 1, 1);
        return [...canvas.getImageData(0, 0, 1, 1).data];
      });
    })
    .toEqual([255, 0, 0, 255]);
  expect(site.requests.slice(requests)).toEqual([]);
});

test('a paste of megabytes is refused, and the line keeps its text', async ({ app, tab }) => {
  await tab.html('<p>page');
  await app.setClipboard('x'.repeat(5_000_000));
  for (const paste of ['<C-v>', '<C-r>+']) {
    await tab.keys(':echo 1');
    await lineIs(tab, 'echo 1');
    await tab.keys(paste);
    await expect.poll(() => notice(tab)).toMatch(/up to 100,000 characters.* 5,000,000 was not inserted/);
    expect(await commandLine(tab)).toBe('echo 1');
    await tab.keys('2<CR>');
    await expect.poll(() => notice(tab)).toBe('12');
  }
});

test("Vim's names open, reload and close pages, and leave the user's own abbreviations alone", async ({
  app,
  tab,
  site,
}) => {
  await openStrip({ app, tab, site }, 'a');
  const [b, c, d] = [...'bcd'].map((letter) => lettered(site, letter));
  await leaves(app, `:e ${b}<CR>`, '[b]');
  await settled(app);
  await tab.evaluate(() => (window.isOld = true));
  await tab.keys(':e<CR>');
  await expect.poll(() => tab.evaluate(() => !!window.isOld)).toBe(false);
  await leaves(app, `:badd ${c}<CR>:tabe ${d}<CR>`, 'b [d] c');
  await settled(app);
  await leaves(app, ':bw<CR>:brewind<CR>', '[b] c');
  await ex(tab, 'command edges echo "mine"');
  await says(tab, 'e', 'mine');
  await leaves(app, ':enew<CR>', '[+] c');
});
