import { commandLine, hasFocus, lineIs, notice, scrolledTo, TALL } from '../e2e/support/helpers.js';
import { expect, isDrawn, test } from './support/index.js';

const titles = async (app) => (await app.tabs()).map(({ title }) => title);

test('letters typed into the address bar run no command', async ({ app, display, site, visit }) => {
  const first = await visit(`<title>First</title>${TALL}`);
  const url = site.page(`<title>Second</title>${TALL}`, { path: '/xxJtG.html' });
  await display.keys(`<C-l>${url}<CR>`);
  await expect.poll(() => titles(app)).toEqual(['Second']);
  await hasFocus(first);
  await isDrawn(first);
  await display.keys('j');
  await scrolledTo(first, 60);
});

test("the browser's Ctrl+T and Ctrl+W work, and the page has its keys afterwards", async ({ app, display, visit }) => {
  const tab = await visit(`<title>Kept</title>${TALL}`);
  await display.keys('<C-t>');
  await expect.poll(() => app.tabs()).toHaveLength(2);
  await display.keys('<C-w>');
  await expect.poll(() => titles(app)).toEqual(['Kept']);
  await hasFocus(tab);
  await display.keys('j');
  await scrolledTo(tab, 60);
});

test('keys go to the window that has the system focus', async ({ app, display, site, visit }) => {
  const one = await visit(`<title>Window one</title>${TALL}`);
  await display.keys(`:winopen ${site.page(`<title>Window two</title>${TALL}`)}<CR>`, { gap: 20 });
  await expect.poll(() => display.focusedTitle()).toContain('Window two');
  const two = await app.activeTab();
  await hasFocus(two);
  await isDrawn(two);
  await display.keys('2j');
  await scrolledTo(two, 120);

  await display.focusWindow('Window one');
  await hasFocus(one);
  await display.keys('j');
  await scrolledTo(one, 60);
  await display.keys('x');
  await expect.poll(() => titles(app)).not.toContain('Window one');
  expect(await two.scrollY()).toBe(120);
});

test('a half-typed command is still there after a visit to another window', async ({ app, display, site, visit }) => {
  const tab = await visit('<title>Window one</title>');
  await display.keys(':echo half');
  await expect.poll(() => commandLine(tab)).toBe('echo half');
  await app.api((browser, url) => browser.windows.create({ url }), site.page('<title>Window two</title>'));
  await display.focusWindow('Window two');
  await expect.poll(() => commandLine(tab)).toBeUndefined();
  await display.focusWindow('Window one');
  await expect.poll(() => commandLine(tab)).toBe('echo half');
  await display.keys(' and whole');
  await expect.poll(() => commandLine(tab)).toBe('echo half and whole');
});

test('a command that was left for the address bar does not open again in the new page', async ({ display, visit }) => {
  const tab = await visit(TALL);
  await display.keys(':echo');
  await lineIs(tab, 'echo');
  await visit(TALL);
  await display.keys('2j');
  await scrolledTo(tab, 120);
});

test(':winsize, :winpos and :maximize change the real window', async ({ app, display, visit }) => {
  const tab = await visit('<title>Page</title>');
  const bounds = () => app.api((browser) => browser.windows.getLastFocused());
  // Firefox adds the window's border.
  const near = (pixels) => expect.closeTo(pixels, -1.5);
  await display.keys(':winsize 700 500<CR>');
  await expect.poll(bounds).toMatchObject({ width: near(700), height: near(500) });
  await expect.poll(() => notice(tab)).toMatch(/^The window is 70\d by 50\d pixels\.$/);
  await display.keys(':winpos 40 60<CR>');
  await expect.poll(bounds).toMatchObject({ left: near(40), top: near(60) });
  await expect.poll(() => notice(tab)).toMatch(/^The window is at \d\d, \d\d\.$/);
  await display.keys(':maximize<CR>');
  await expect.poll(bounds).toMatchObject({ state: 'maximized' });
  await display.keys(':maximize!<CR>');
  await expect.poll(bounds).toMatchObject({ state: 'normal', width: near(700) });
});
