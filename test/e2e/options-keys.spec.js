import { lineIs, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts, typeInto } from './support/pages.js';

const rcIs = (app, text) => expect.poll(() => stored(app, 'rc')).toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);
const focusedText = (tab) => tab.evaluate(() => document.activeElement.textContent);
const dialogClosed = (tab) => expect.poll(() => texts(tab, 'dialog')).toEqual([]);

/** Presses Tab as often as it takes to reach the control with this text. */
async function tabTo(tab, text) {
  const presses = await tab.evaluate((text) => {
    const stops = [...document.querySelectorAll('a, button, input, select, summary')].filter((each) =>
      each.checkVisibility(),
    );
    return stops.findIndex(({ textContent }) => textContent === text) - stops.indexOf(document.activeElement);
  }, text);
  await tab.burst('<Tab>'.repeat(presses));
  await expect.poll(() => focusedText(tab)).toBe(text);
}

test('by keyboard alone and without Ex, a key is changed, works on a page, and is changed back @quick', async ({
  tab,
  app,
}) => {
  await tab.html(TALL);
  const options = await app.newTab(app.extensionUrl('options.html#keys'));
  await expect.poll(() => texts(options, '[data-row]')).toHaveLength(20);
  await tabTo(options, 'j');
  await options.keys('<CR>');
  await reads(options, 'dialog h2', 'Scroll down');
  expect(await stored(app, 'rc')).toBeUndefined();
  await options.keys('s<CR>');
  await reads(options, '#undo-notice', 'Changed the key for “Scroll down” from j to s.');
  await expect.poll(() => focusedText(options)).toBe('s');

  await tab.activate();
  await tab.keys('j2s');
  await scrolledTo(tab, 120);

  await options.activate();
  await options.keys('<C-z>');
  await rcIs(app, '');
  await expect.poll(() => focusedText(options)).toBe('j');
  await options.keys('<CR>');
  await shown(options, 'dialog');
  await tabTo(options, 'Remove key');
  await options.keys('<CR>');
  await rcIs(app, 'nunmap j\n');
  await dialogClosed(options);
  await options.keys('<C-z>');
  await reads(options, '#undo-notice', 'Undone: Removed the key j');

  await tab.activate();
  await tab.keys('2sj');
  await scrolledTo(tab, 180);
});

test('keys are added with warnings and reset, and any Ex line gets a key by completion', async ({ tab, app }) => {
  const row = '[data-row="<Cmd>scroll rightmost<CR>"]';
  // The page's search leads to such an address. The row is not among the basics.
  await tab.open(app.extensionUrl('options.html#keys/run-zoom-in'));
  await expect.poll(() => focusedText(tab)).toBe('zi');
  await tab.keys('<CR>');
  await reads(tab, 'dialog h2', 'Zoom in');
  await tab.keys('<Esc>');
  await dialogClosed(tab);
  await pressOn(tab, '#keys-basics');
  await pressOn(tab, '[data-topic=scrolling]');
  await expect.poll(() => focusedText(tab)).toBe('Scrolling');
  await shown(tab, row);
  await typeInto(tab, '#search-keys', 'right edge');
  await expect.poll(() => texts(tab, '[data-topic]')).toEqual([]);
  await tab.click(`${row} .add`);
  await shown(tab, 'dialog');
  await tab.keys('g');
  await reads(tab, '#conflicts', 'g has to wait for the next key, as it also starts');
  await tab.keys('<BS>j');
  await reads(tab, '#conflicts', 'j is taken');
  await tab.keys('<BS><Space><C-j><CR>');
  await rcIs(app, 'nnoremap <Space><C-j> <Cmd>scroll rightmost<CR>\n');
  await dialogClosed(tab);
  await pressOn(tab, `${row} .reset`);
  await rcIs(app, '');

  await pressOn(tab, '#keys-changed');
  await pressOn(tab, '#new-key');
  await tab.keys('s<Tab>tabnxt<CR>');
  await reads(tab, '.dialog-status', 'Did you mean');
  await typeInto(tab, '#key-action', 'close other tabs');
  await reads(tab, '[role=option]:first-child', ':tabonly');
  expect(await seriousFindings(tab)).toEqual([]);
  await tab.keys('<Esc>');
  await expect.poll(() => texts(tab, '[role=option]')).toEqual([]);
  await tab.keys('<Down>');
  await shown(tab, '[role=option]');
  await tab.keys('<Down><CR><Space>|<Space>echo<Space>1<CR>');
  await rcIs(app, 'nnoremap s <Cmd>tabonly <Bar> echo 1<CR>\n');
  await dialogClosed(tab);

  await pressOn(tab, '[data-row] .key-button.own');
  await pressOn(tab, 'dialog summary');
  await typeInto(tab, '#key-action', 'tabopen<Space>!w<Tab><Down>');
  await pressOn(tab, 'dialog .primary');
  await rcIs(app, 'nnoremap s :tabopen !w<Space>\n');
  await dialogClosed(tab);
  await tab.keys('s');
  await lineIs(tab, 'tabopen !w ');
  await tab.keys('<Esc>');

  await app.setRc('nmap <C-w> <Cmd>scroll rightmost<CR>\n');
  await reads(tab, `${row} .warning`, 'The browser keeps <C-w> for itself');
  await pressOn(tab, '#reset-keys');
  await rcIs(app, '');
  await pressOn(tab, '#preset', '<Down>');
  await rcIs(app, 'preset vimperator\n');
});

test('search engines are added by one key or by a form, edited, removed and brought back', async ({ tab, app }) => {
  const GOOGLE = 'searchengine -description=Google !g https://www.google.com/search?q=%s\n';
  await tab.open(app.extensionUrl('options.html#engines'));
  await pressOn(tab, '[data-starter="!g"]');
  await rcIs(app, GOOGLE);
  await expect.poll(() => focusedText(tab)).toBe('+Bing');
  await tab.keys('<C-z>');
  await rcIs(app, '');

  await pressOn(tab, '#new-engine');
  await tab.burst("Bob's | wiki<Tab>!w<Tab>w.test<CR>");
  await reads(tab, '.dialog-status', 'Wikipedia already has the keyword "!w"');
  await typeInto(tab, '#engine-keyword', 'w<CR>');
  await reads(tab, '.dialog-status', '"w.test" is no http or https address');
  await typeInto(tab, '#engine-url', 'https://w.test/?q=%s<CR>');
  const engine = (keyword) => `searchengine -description='Bob''s | wiki' ${keyword} https://w.test/?q=%s\n`;
  await rcIs(app, engine('w'));
  await dialogClosed(tab);
  await shown(tab, '[data-row=w]');
  await pressOn(tab, '#defsearch', '<Down>');
  await reads(tab, '[data-row=w] .item-badge', 'Default');

  await pressOn(tab, '[data-row=w] .edit');
  await typeInto(tab, '#engine-keyword', 'v<CR>');
  await rcIs(app, `set defsearch=v\n${engine('v')}`);
  await dialogClosed(tab);
  await pressOn(tab, '[data-row=v] .remove');
  await rcIs(app, '');
  await reads(tab, '#undo-notice', 'Removed');
  await pressOn(tab, '#undo-notice .undo');
  await rcIs(app, `set defsearch=v\n${engine('v')}`);
});

test('versions say what changed, and going back can be undone', async ({ tab, app }) => {
  const newest = 'nnoremap s <Cmd>scroll down<CR>\nset scrollstep=80\n';
  for (let step = 1; step <= 8; step++) await app.setRc(`set scrollstep=${step}\n`);
  await app.setRc(newest);
  await tab.open(app.extensionUrl('options.html#versions'));
  await reads(tab, '.version-list li:first-child', 'Mapped s to “Scroll down”, changed the scrolling step to 80');
  await pressOn(tab, '.more-versions button');
  await expect.poll(() => focusedText(tab)).toMatch(/^Changed the scrolling step to 1/);

  await pressOn(tab, '.version-summary');
  await reads(tab, '.diff ins', '+ set scrollstep=8');
  await pressOn(tab, '.restore-version');
  await rcIs(app, 'set scrollstep=8\n');
  await reads(tab, '.version-list li:first-child', 'Changed the scrolling step to 8, removed the key s');
  await tab.keys('<C-z>');
  await rcIs(app, newest);
});

test('permissions are granted and revoked, and missing access to sites is asked for', async ({ tab, app }) => {
  const has = (wanted) => app.api((browser, wanted) => browser.permissions.contains(wanted), wanted);
  await tab.open(app.extensionUrl('options.html#permissions'));
  await reads(tab, '[data-permission=downloads] .item-title', 'Download files');
  // A name from the manifest is one word.
  for (const title of await texts(tab, '[data-permission] .item-title')) expect(title).toContain(' ');
  for (const [label, granted] of [
    ['Allow', true],
    ['Take back', false],
  ]) {
    await reads(tab, '[data-permission=downloads] button:enabled', label);
    // A key that comes while the page is still reading its configuration is acted out, and Firefox wants a real one.
    await tab.click('[data-permission=downloads] button');
    await expect.poll(() => has({ permissions: ['downloads'] })).toBe(granted);
  }
  expect(await texts(tab, '#site-access')).toEqual([]);
  // Chromium lets no extension give up a permission that it requires.
  if (app.name !== 'firefox') return;
  const sites = { origins: ['<all_urls>'] };
  await app.api((browser, sites) => browser.permissions.remove(sites), sites);
  await shown(tab, '#site-access button');
  await tab.click('#site-access button');
  await expect.poll(() => has(sites)).toBe(true);
  await expect.poll(() => texts(tab, '#site-access')).toEqual([]);
});
