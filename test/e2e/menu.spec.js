import { ex, notice, status } from './support/helpers.js';
import { expect, test } from './support/index.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"/>')}`;
const texts = async (tab, selector) => (await tab.ui(selector)).map(({ text }) => text);
const showsGroups = (tab, groups) => expect.poll(() => texts(tab, '.menu .heading b')).toEqual(groups);
const highlights = (tab, title) => expect.poll(() => texts(tab, '.menu .highlighted .title')).toEqual([title]);
const copied = (app, text) => expect.poll(() => app.clipboard()).toBe(text);

test('the menu of a linked image has a key for each row, and acts by key, Enter or click', async ({
  app,
  tab,
  site,
}) => {
  const next = site.page('<title>Next</title><body style="height: 9000px">');
  await tab.html(`<a href="${next}"><img src="${PICTURE}" alt="A cloud"> Read | quit</a>`);
  await tab.keys(';aa');
  await showsGroups(tab, ['Link', 'Image', 'Text', 'Element']);
  const keys = await texts(tab, '.menu kbd');
  expect(keys.length).toBeGreaterThan(20);
  expect(new Set([...keys, 'j', 'k']).size).toBe(keys.length + 2);

  await tab.keys('Zjjk');
  await highlights(tab, 'Open in a new tab');
  await tab.keys('<Right><Down><Down><Down>');
  await highlights(tab, 'Copy the address');
  await tab.keys('<CR>');
  await copied(app, PICTURE);
  await showsGroups(tab, []);

  await tab.keys(';aa');
  await highlights(tab, 'Open in this tab');
  const { rect } = (await tab.ui('.menu .title')).find(({ text }) => text === 'Copy the text');
  await tab.clickAt(rect.x + 5, rect.y + 5);
  await copied(app, 'Read | quit');

  await tab.keys(';aa');
  await highlights(tab, 'Open in this tab');
  await tab.clickAt(1200, 750);
  await showsGroups(tab, []);
  await tab.burst(';aa<Esc>;aaoj');
  await expect.poll(() => tab.title()).toBe('Next');
  await expect.poll(() => tab.scrollY()).toBe(60);
});

test("the menu acts in another site's frame, by label and under the pointer", async ({ app, tab, site }) => {
  const inner = site.page('<body style="margin: 0"><video controls style="width: 300px; height: 100px"></video>', {
    host: 'b.test',
  });
  await tab.html(`<body style="margin: 0"><iframe src="${inner}" style="margin: 100px; border: 0"></iframe>`);
  const video = (name) => tab.frame('b.test').evaluate((name) => document.querySelector('video')[name], name);
  await tab.keys(';aa');
  await showsGroups(tab, ['Video', 'Element']);
  const [{ rect }] = await tab.ui('.menu');
  expect(rect.x).toBeGreaterThan(100);
  await tab.keys('l');
  await expect.poll(() => video('loop')).toBe(true);

  await ex(tab, 'pointer 150 120');
  await expect.poll(() => status(tab)).toBe('POINTER');
  await tab.keys('a');
  await expect.poll(() => texts(tab, '.menu .title')).toContain('Stop repeating');
  await tab.keys('M');
  await expect.poll(() => video('muted')).toBe(true);
  await expect.poll(() => status(tab)).toBe('POINTER');
  await tab.keys('aF');
  await expect.poll(async () => (await app.tabs())[1]?.url).toBe(inner);
});

test("a field's menu opens while typing, keeps the draft, and never offers a password", async ({ app, tab }) => {
  await app.setRc('inoremap <F2> <Cmd>actions<CR>');
  await tab.html('<textarea></textarea><input type="password" value="secret">');
  const draft = () => tab.evaluate(() => document.querySelector('textarea').value);
  await tab.click('textarea');
  await tab.keys('one<F2>');
  await showsGroups(tab, ['Field', 'Element']);
  await tab.keys('Y two');
  await copied(app, 'one');
  await expect.poll(draft).toBe('one two');
  await tab.keys('<F2>dnew');
  await expect.poll(draft).toBe('new');

  await tab.click('input');
  await tab.keys('<F2>');
  await expect.poll(() => texts(tab, '.menu .title')).toContain('Paste');
  expect(await texts(tab, '.menu .title')).not.toContain('Copy the text');
  await tab.evaluate(() => document.querySelector('input').remove());
  await tab.keys('e');
  await expect.poll(() => notice(tab)).toBe('The page has removed that element.');
});

test("the menu copies a cell's table or column, and makes a video fullscreen", async ({ app, tab }) => {
  await tab.html('<table><tr><th>Bird<th>Span<tr><td>Kite<td>=1.6</table><video controls></video>');
  const choose = async (selector, groups, key) => {
    const { x, y } = await tab.evaluate(
      (one) => document.querySelector(one).getBoundingClientRect().toJSON(),
      selector,
    );
    await ex(tab, `pointer ${Math.round(x + 8)} ${Math.round(y + 8)}`);
    await expect.poll(() => status(tab)).toBe('POINTER');
    await tab.keys('a');
    await showsGroups(tab, groups);
    await tab.keys(key);
  };
  for (const [key, text] of [
    ['T', "Bird\tSpan\nKite\t'=1.6"],
    ['W', '| Bird | Span |\n| --- | --- |\n| Kite | =1.6 |'],
    ['L', "Span\n'=1.6"],
  ]) {
    await choose('td + td', ['Text', 'Table', 'Element'], key);
    await copied(app, text);
  }
  await choose('video', ['Video', 'Element'], 'z');
  await expect.poll(() => tab.evaluate(() => document.fullscreenElement?.localName)).toBe('video');
  await tab.evaluate(() => document.exitFullscreen());
});

test('a key typed behind ;o runs in the page that it opens', async ({ tab, site }) => {
  await tab.html(`<a href="${site.page('<body style="height: 9000px">', { delay: 200 })}">Next</a>`);
  await tab.keys(';o');
  await tab.burst('aj');
  await expect.poll(() => tab.scrollY()).toBe(60);
});
