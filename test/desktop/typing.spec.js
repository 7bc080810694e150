import { setTimeout as sleep } from 'node:timers/promises';
import { commandLine, firstPaint, hasFocus, notice, scrolledTo, status, TALL } from '../e2e/support/helpers.js';
import { labelTexts } from '../e2e/support/hints.js';
import { expect, isDrawn, test } from './support/index.js';

/** The X server begins to repeat a key after 660 ms. */
const LONG_PRESS_MS = 1500;

test('keys scroll, follow a hint and run a command', async ({ display, site, visit }) => {
  const next = site.page(`${TALL}Next`);
  const tab = await visit(`${TALL}<a href="${next}" style="position: fixed">Next</a>`);
  await display.keys('3j');
  await scrolledTo(tab, 180);
  await display.keys('f');
  await expect.poll(() => labelTexts(tab)).toEqual(['a']);
  await display.keys('a');
  await firstPaint(tab, next);
  await hasFocus(tab);
  await isDrawn(tab);
  await display.keys(':set scrollstep?<CR>');
  await expect.poll(() => notice(tab)).toContain('scrollstep=60');
});

test('the command line takes the keyboard, and gives it back on Escape', async ({ display, visit }) => {
  const tab = await visit(TALL);
  await display.keys(':echo jk');
  await expect.poll(() => commandLine(tab)).toBe('echo jk');
  await display.keys('<Esc>j');
  await scrolledTo(tab, 60);
});

test('a clicked field gets the letters until Escape', async ({ display, visit }) => {
  const tab = await visit(`${TALL}<textarea style="position: fixed" rows="9"></textarea>`);
  await display.click(tab, 'textarea');
  await display.keys('xJj');
  await expect.poll(() => status(tab)).toContain('INSERT');
  await display.keys('<Esc>j');
  await scrolledTo(tab, 60);
  expect(await tab.evaluate(() => document.querySelector('textarea').value)).toBe('xJj');
});

test('a held j scrolls until it is released', async ({ display, visit }) => {
  const tab = await visit(TALL);
  await display.hold('j', () => expect.poll(() => tab.scrollY()).toBeGreaterThan(1500));
  await display.keys('gg');
  await scrolledTo(tab, 0);
  await display.keys('j');
  await scrolledTo(tab, 60);
});

test('a held x closes one tab, and types nothing into the next', async ({ app, display, site, visit }) => {
  const draft = await visit('<textarea rows="9"></textarea>');
  await display.click(draft, 'textarea');
  await display.keys('a');
  for (const title of ['one', 'two', 'three']) await app.newTab(site.page(`<title>${title}</title>${TALL}`));
  for (const left of [3, 2, 1]) {
    await hasFocus(await app.activeTab());
    await isDrawn(await app.activeTab());
    await display.hold('x', () => sleep(LONG_PRESS_MS));
    expect(await app.tabs()).toHaveLength(left);
  }
  await display.keys('b');
  await expect.poll(() => draft.evaluate(() => document.querySelector('textarea').value)).toBe('ab');
});

test('a held K goes on from tab to tab', async ({ app, display, site, visit }) => {
  await visit(TALL);
  await app.setRc('set notabcycle');
  for (let count = 0; count < 4; count++)
    await app.api((browser, url) => browser.tabs.create({ url, active: false }), site.page(TALL));
  await expect.poll(async () => (await app.tabs()).every(({ status: state }) => state === 'complete')).toBe(true);
  await display.hold('K', () => expect.poll(async () => (await app.tabs()).at(-1).active).toBe(true));
});

test('a held o opens the command line once, and types nothing into it', async ({ display, visit }) => {
  const tab = await visit(TALL);
  await display.hold('o', () => sleep(LONG_PRESS_MS));
  await display.keys('a');
  await expect.poll(() => commandLine(tab)).toBe('open a');
});

test('a held Backspace repeats in the command line', async ({ display, visit }) => {
  const tab = await visit(TALL);
  await display.keys(`:echo ${'a'.repeat(60)}`, { gap: 15 });
  await expect.poll(() => commandLine(tab)).toHaveLength(65);
  await display.hold('<BS>', () => expect.poll(async () => (await commandLine(tab)).length).toBeLessThan(60));
});
