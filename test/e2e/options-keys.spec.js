import { stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts, typeInto } from './support/pages.js';

const rcIs = (app, text) => expect.poll(() => stored(app, 'rc')).toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);

test('keys are recorded, removed and reset, and conflicts are pointed out', async ({ tab, app }) => {
  const row = '[data-action="<Cmd>scroll bottom<CR>"]';
  await tab.open(app.extensionUrl('options.html#keys'));
  await typeInto(tab, '#search-keys', 'scroll bottom');
  await expect.poll(() => texts(tab, '.binding code')).toContain('G');
  await pressOn(tab, `${row} .add`);
  await shown(tab, 'dialog');
  await tab.keys('g');
  await reads(tab, '#conflicts', 'g has to wait for the next key, as it also starts');
  await tab.keys('<BS>j');
  await reads(tab, '#conflicts', 'j is taken');
  expect(await seriousFindings(tab)).toEqual([]);
  await tab.keys('<BS><Space><C-j><CR>');
  await rcIs(app, 'nnoremap <Space><C-j> <Cmd>scroll bottom<CR>\n');

  await shown(tab, `${row} .own`);
  await expect.poll(() => texts(tab, 'dialog')).toEqual([]);
  await pressOn(tab, `${row} .binding:not(.own)`);
  await rcIs(app, 'nnoremap <Space><C-j> <Cmd>scroll bottom<CR>\nnunmap G\n');
  await expect.poll(() => texts(tab, `${row} .binding`)).toHaveLength(1);
  await pressOn(tab, `${row} .reset`);
  await rcIs(app, '');

  await app.setRc('nmap <C-w> <Cmd>scroll bottom<CR>\n');
  await reads(tab, `${row} .warning`, 'The browser keeps <C-w> for itself');
  await pressOn(tab, '#reset-keys');
  await rcIs(app, '');
  await pressOn(tab, '#preset', '<Down>');
  await rcIs(app, 'preset vimperator\n');
});

test('search engines are added and edited in a table', async ({ tab, app }) => {
  await tab.open(app.extensionUrl('options.html#engines'));
  await typeInto(tab, '.edit-table .new input', 'w<Tab>w.test<CR>');
  await reads(tab, '.edit-table [role=status]', '"w.test" is no http or https address');
  await tab.burst("<Home>https://<End>/?q=%s<Tab>Bob's | wiki<CR>");
  await rcIs(app, "searchengine -description='Bob''s | wiki' w https://w.test/?q=%s\n");
  await shown(tab, '.edit-table .remove');
  await typeInto(tab, '.edit-table form input', 'v<CR>');
  await rcIs(app, "searchengine -description='Bob''s | wiki' v https://w.test/?q=%s\n");
  await shown(tab, '.edit-table .remove');
  await expect.poll(() => tab.evaluate(() => document.querySelector('#defsearch').options[1].value)).toBe('v');
  await pressOn(tab, '#defsearch', '<Down>');
  await expect.poll(() => stored(app, 'rc')).toContain('set defsearch=v');
});

test('permissions are granted and revoked, and missing access to sites is asked for', async ({ tab, app }) => {
  const has = (wanted) => app.api((browser, wanted) => browser.permissions.contains(wanted), wanted);
  await tab.open(app.extensionUrl('options.html#permissions'));
  // The commands come later than their rows, and move the buttons.
  await shown(tab, '[data-permission=downloads] a code');
  for (const [label, granted] of [
    ['Grant', true],
    ['Revoke', false],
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
