import { ex, messages, notice, says } from './support/helpers.js';
import { expect, test } from './support/index.js';

const showsTitles = (app, titles) =>
  expect.poll(async () => (await app.tabs()).map(({ title }) => title.replace('\u2063', ''))).toEqual(titles);

test("'tabnumbers' follows moves, loads and the page's own changes, and is never copied", async ({
  app,
  tab,
  site,
}) => {
  await tab.html('<title>1. First</title>');
  const second = await app.newTab(site.page('<title>Second</title>'));
  await ex(second, 'set tabnumbers');
  await showsTitles(app, ['1. 1. First', '2. Second']);
  await second.keys('<lt><lt>');
  await showsTitles(app, ['1. Second', '2. 1. First']);
  await tab.evaluate(() => (document.title = `(5) ${document.title}`));
  await showsTitles(app, ['1. Second', '2. (5) 1. First']);
  await second.html('<title>Third</title>');
  await showsTitles(app, ['1. Third', '2. (5) 1. First']);
  await ex(second, '%yank title');
  await expect.poll(() => app.clipboard()).toBe('Third\n(5) 1. First');
  await ex(second, 'set notabnumbers');
  await showsTitles(app, ['Third', '(5) 1. First']);
});

test("'titlestring' begins Firefox's window title, and Chromium says that it cannot", async ({ app, tab, site }) => {
  await tab.html('<title>Page</title>');
  await ex(tab, 'set titlestring=[<host>]');
  if (app.name === 'chromium')
    return expect.poll(async () => JSON.stringify(await messages(app))).toContain('It works in Firefox.');
  const title = () => app.api(async (browser) => (await browser.windows.getLastFocused()).title);
  await expect.poll(title).toContain(`[${new URL(site.origin()).host}] Page`);
  await tab.open(site.page('<title>Other</title>', { host: 'b.test' }));
  await expect.poll(title).toContain(`[${new URL(site.origin('b.test')).host}] Other`);
  await ex(tab, 'set titlestring=');
  await expect.poll(title).toMatch(/^Other/);
});

test(":substitute opens the changed address, and 'messagetimeout' ends a message", async ({ app, tab, site }) => {
  site.page('<title>New</title>', { path: '/docs/latest/intro' });
  await tab.open(site.page('<title>Old</title>', { path: '/docs/v2/intro' }));
  await says(tab, 's/v2/latest/', /^To replace a part of the address, write :sub/);
  await says(tab, 'sub/v9/latest/', 'The address has no match for "v9".');
  await ex(tab, 'sub#/v\\d+/(\\w+)#/latest/$1#');
  await expect.poll(() => tab.title()).toBe('New');

  // Without the option, a text of this length stays for 12 seconds, which is longer than `poll` waits.
  const text = 'long '.repeat(60).trim();
  await app.setRc('set messagetimeout=1');
  await ex(tab, `echo "${text}"`);
  await expect.poll(async () => JSON.stringify(await messages(app))).toContain(text);
  await expect.poll(() => notice(tab)).toBeFalsy();
});
