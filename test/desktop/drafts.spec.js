import { firstPaint, hasFocus, lineIs, notice, scrolledTo, TALL } from '../e2e/support/helpers.js';
import { expect, test } from './support/index.js';

/** Longer than the time for which a click or a key makes a change of focus count as the user's. */
const AWAY_MS = 5500;
const stayAway = () => new Promise((resolve) => setTimeout(resolve, AWAY_MS));

const BOX = 'display: block; width: 400px; height: 150px; border: 0';
const REPORT = `onfocus="this.oninput()" oninput="top.postMessage(this.value ?? this.textContent, '*')"`;
const AREA = `<textarea style="${BOX}" ${REPORT}></textarea>`;
const NOTE_DRAFT = '<script>onmessage = ({ data }) => (window.draft = data)</script>';
const draftIs = (tab, text) => expect.poll(() => tab.evaluate(() => window.draft)).toBe(text);

/** This click fires no `focus` event, as the field has the focus already. End undoes a double click's selection. */
async function clickAgain(display, tab) {
  await display.click(tab, '#field');
  await display.keys('<End>');
}

async function beginDraft(display, tab) {
  // A click reaches a frame of another process only once the browser has painted that frame.
  await expect(async () => {
    await display.click(tab, '#field');
    await expect.poll(() => tab.evaluate(() => window.draft), { timeout: 1500 }).toBe('');
  }).toPass();
  await display.keys('a');
  await draftIs(tab, 'a');
  await clickAgain(display, tab);
}

test('drafts in a page, a shadow root and a subframe go on after a stay in another tab', async ({
  app,
  display,
  site,
  visit,
}) => {
  const pages = [
    `<div id="field" style="${BOX}">${AREA}</div>`,
    `<div id="field" style="${BOX}"><template shadowrootmode="closed">${AREA}</template></div>`,
    `<iframe id="field" style="${BOX}" src="${site.page(AREA, { host: 'b.test' })}"></iframe>`,
    `<div id="field" style="${BOX}" contenteditable ${REPORT}></div>`,
  ];
  const tabs = [];
  for (const html of pages) {
    tabs.push(await visit(NOTE_DRAFT + html));
    await beginDraft(display, tabs.at(-1));
    await display.keys('<C-t>');
    await expect.poll(() => app.tabs()).toHaveLength(tabs.length + 1);
  }
  await stayAway();
  for (const tab of tabs.reverse()) {
    await display.keys('<C-PageUp>');
    await hasFocus(tab);
    await display.keys('fox');
    await draftIs(tab, 'afox');
  }
});

test('a draft goes on after a stay in another window, and in the address bar', async ({
  app,
  display,
  site,
  visit,
}) => {
  const tab = await visit(`<title>Window one</title>${NOTE_DRAFT}<div id="field" style="${BOX}">${AREA}</div>`);
  await beginDraft(display, tab);
  await app.api((browser, url) => browser.windows.create({ url }), site.page('<title>Window two</title>'));
  await display.focusWindow('Window two');
  await stayAway();
  await display.focusWindow('Window one');
  await hasFocus(tab);
  await display.keys('fox');
  await draftIs(tab, 'afox');

  await clickAgain(display, tab);
  await display.keys('<C-l>');
  await expect.poll(() => tab.evaluate(() => document.hasFocus())).toBe(false);
  await stayAway();
  // Escape first closes the list of suggestions, if that is open, and then leaves the address bar.
  await expect(async () => {
    await display.keys('<Esc>');
    await expect.poll(() => tab.evaluate(() => document.hasFocus()), { timeout: 1500 }).toBe(true);
  }).toPass();
  await display.keys('jx');
  await draftIs(tab, 'afoxjx');
});

test('a field that the page focused does not get the keys by a visit to another window', async ({
  app,
  display,
  site,
  visit,
}) => {
  const tab = await visit(`<title>Window one</title>${TALL}
    <input autofocus style="position: fixed" onblur="this.focus(); setTimeout(() => this.focus())">`);
  await expect.poll(() => tab.evaluate(() => document.activeElement.localName)).toBe('input');
  await app.api((browser, url) => browser.windows.create({ url }), site.page('<title>Window two</title>'));
  await display.focusWindow('Window two');
  await display.focusWindow('Window one');
  await hasFocus(tab);
  await display.keys('j');
  await scrolledTo(tab, 60);
});

test('a command that is being typed goes on when a slow link loads at last', async ({ display, site, visit }) => {
  let response;
  const slow = site.route('/slow', (_, waiting) => (response = waiting));
  const tab = await visit(`<a href="${slow}">slow</a>`);
  await display.click(tab, 'a');
  await expect.poll(() => response).toBeDefined();
  await display.keys(':echo "one', { gap: 120 });
  response.setHeader('content-type', 'text/html').end('<!doctype html><p>at last');
  await firstPaint(tab, slow);
  await lineIs(tab, 'echo "one');
  await display.keys(' x"<CR>');
  await expect.poll(() => notice(tab)).toBe('one x');
});
