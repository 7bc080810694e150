import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { BROWSERS, ROOT } from '../../scripts/browsers.js';
import { createHome } from './support/companion.js';
import { ex, listing, messages, notice, says, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts } from './support/pages.js';

const readJson = (file) => JSON.parse(readFileSync(path.resolve(ROOT, file), 'utf8'));
const { name, version } = readJson('package.json');

/** One of the packages that `npm run zip` makes. */
function zipFor({ project }, product = name) {
  const kind = project.name === 'firefox' ? 'firefox' : 'chrome';
  return JSZip.loadAsync(readFileSync(path.join(ROOT, `.output/${product}-${version}-${kind}.zip`)));
}

async function unpack(zip, folder) {
  for (const file of zip.file(/./)) {
    mkdirSync(path.dirname(path.join(folder, file.name)), { recursive: true });
    writeFileSync(path.join(folder, file.name), await file.async('nodebuffer'));
  }
  return folder;
}

/** Waits until this page of ours is in front and shows the selector. */
async function pageInFront(app, file, selector) {
  await expect.poll(async () => (await app.activeTab()).url()).toContain(app.extensionUrl(file));
  const page = await app.activeTab();
  await shown(page, selector);
  return page;
}

/** Waits until the page that has asked a question has closed. */
const onlyTabLeft = (app) => expect.poll(async () => (await app.tabs()).length).toBe(1);

async function allow(app, permission) {
  const page = await pageInFront(app, `permission.html?name=${permission}`, '.primary');
  await page.keys('<CR>');
  await onlyTabLeft(app);
}

const reviewPage = (app) => pageInFront(app, 'review.html', '#script');

/** Saves the script under review, and waits for the message that ends what follows from that. */
async function saveScript(app, lastMessage) {
  const page = await reviewPage(app);
  // An Enter that comes while the page is still reading its configuration is replayed, and only a real one saves.
  await says(page, 'echo "read"', 'read');
  await pressOn(page, '#save');
  await onlyTabLeft(app);
  await expect.poll(() => notice(app.tab)).toMatch(lastMessage);
}

async function sourcesOnlySavedCopies(app, site) {
  const { tab } = app;
  let text = 'set scrollstep=7 | echo "ran"\r" <b>\u202e</b>';
  const url = site.route(
    '/keys.vim',
    (_, response) => response.setHeader('content-type', 'text/plain; charset=utf-8').end(text),
    'localhost',
  );
  const requestCount = () => site.requests.filter((request) => request.path === '/keys.vim').length;
  const stepIs = (step) => says(tab, 'echo &scrollstep', String(step));

  await ex(tab, `source ${url}`);
  const page = await reviewPage(app);
  expect(await texts(page, '#script')).toEqual(['set scrollstep=7 | echo "ran"\n" <b><202e></b>']);
  expect(await seriousFindings(page)).toEqual([]);
  await page.evaluate(() => document.querySelector('#save').click());
  await expect.poll(() => texts(page, '.error')).toEqual([expect.stringContaining('Press Enter')]);
  await page.keys('<Esc>');
  await onlyTabLeft(app);
  expect(await stored(app, 'scripts')).toBeUndefined();
  await stepIs(60);

  await ex(tab, `source ${url}`);
  await reviewPage(app);
  // What is saved is what was shown, whatever the server says by then.
  const read = text;
  text = 'set scrollstep=8';
  await saveScript(app, /^ran$/);
  expect(await stored(app, 'scripts')).toEqual({ [url]: read });
  await stepIs(7);
  await says(tab, `set scrollstep=9 | source ${url} | echo "again " . &scrollstep`, 'again 7');

  const { problems } = await app.setRc(`source ${url}\nsource ${url}?other\nuserscript -file=${url}?js a.test\n`);
  expect(problems).toMatchObject([2, 3].map((line) => ({ line, message: expect.stringContaining(':fetchscript') })));
  await app.setRc(`source ${url}\n`);
  await app.stopWorker();
  await stepIs(7);
  expect(requestCount()).toBe(2);

  await ex(tab, 'reloadconfig');
  expect(await texts(await reviewPage(app), '.diff ins')).toEqual(['+ set scrollstep=8']);
  expect(await stored(app, 'scripts')).toEqual({ [url]: read });
  await saveScript(app, /^Saved /);
  await stepIs(8);
}

async function asksForClipboardAtFirstUse(app, site) {
  const { tab } = app;
  await app.setClipboard(site.page('<title>pasted</title><input>'));
  await ex(tab, 'registers');
  await expect.poll(() => tab.overlay.evaluate(() => document.body.textContent)).toContain('"%');
  await tab.keys('<Esc>');
  expect(await app.tabs()).toHaveLength(1);
  await tab.keys('p');
  await allow(app, 'clipboardRead');
  await expect.poll(() => tab.title()).toBe('pasted');

  await app.api((browser) => browser.permissions.remove({ permissions: ['clipboardRead'] }));
  await app.setRc('inoremap <F2> <C-v>');
  await tab.click('input');
  await tab.keys('<F2>');
  await allow(app, 'clipboardRead');
  await tab.click('input');
  await tab.keys('<F2>');
  await expect.poll(() => tab.evaluate(() => document.querySelector('input').value)).toBe(await tab.url());
}

test("the store's package opens its tutorial, runs only scripts that are saved, and asks for the clipboard @long", async ({
  launch,
  site,
}, info) => {
  const zip = await zipFor(info);
  expect(await zip.file('LICENSES.md').async('string')).toMatch(/## darkreader [^]*Copyright[^]*## preact [^]*## zod /);
  const extension = await unpack(zip, info.outputPath('unpacked'));
  const app = await launch({ extension, tutorial: true, clipboardRead: false });
  await expect.poll(async () => (await app.activeTab()).title()).toBe('Welcome to Vimana');
  const tab = (app.tab = await app.activeTab());
  await shown(tab, '[data-step=scroll]');
  await tab.keys('jjj');
  await shown(tab, '[data-step=top]');

  await tab.html(TALL);
  await tab.keys('j');
  await scrolledTo(tab, 60);
  await ex(tab, 'tabonly');
  await onlyTabLeft(app);
  await test.step('scripts', () => sourcesOnlySavedCopies(app, site));
  await test.step('clipboard', () => asksForClipboardAtFirstUse(app, site));
});

/** Copies the ordinary build, with the first release's permissions, and with the id that the store's package has there. */
function writeReleasedExtension(browser, folder) {
  cpSync(BROWSERS[browser].build, folder, { recursive: true });
  const file = path.join(folder, 'manifest.json');
  const permissions = readJson('test/fixtures/permissions-0.1.0.json')[browser];
  writeFileSync(file, JSON.stringify({ ...readJson(file), ...permissions, version: '0.0.1', key: undefined }));
  return folder;
}

async function explainsFirefoxDifferences(app) {
  const { tab } = app;
  const granted = () => app.api(async (browser) => (await browser.permissions.getAll()).data_collection.sort());
  await says(tab, 'js 1', /no JavaScript or plugins\. Use :command/);
  await says(tab, 'open javascript:1', /no bookmarklets/);
  await says(tab, 'hello', /no JavaScript or plugins/);
  await ex(tab, 'plugins');
  await expect.poll(() => listing(tab)).toEqual([expect.stringMatching(/^hello \| Kept, but not run/)]);
  await tab.keys('<Esc>');

  expect(await messages(app)).toContainEqual(expect.stringMatching(/^The companion waits for your consent/));
  await says(tab, '!echo hi', /^The companion waits for your consent/);
  await ex(tab, 'companion');
  await allow(app, 'nativeMessaging');
  await expect.poll(() => notice(tab)).toMatch(/^Companion [\d.]+, process/);
  expect(await granted()).toEqual([
    'authenticationInfo',
    'bookmarksInfo',
    'browsingActivity',
    'searchTerms',
    'websiteContent',
  ]);
  await app.api((browser) => browser.permissions.remove({ data_collection: ['websiteContent', 'searchTerms'] }));
  await expect.poll(() => notice(tab)).toMatch(/^The companion waits for your consent/);
  await tab.burst('ovim');
  await expect.poll(() => texts(tab.overlay, '.hint')).toEqual([expect.stringMatching(/need your consent/)]);
  expect(app.site.requests.filter((request) => request.path === '/suggest')).toEqual([]);

  await tab.open(app.extensionUrl('options.html#plugins'));
  await expect.poll(() => texts(tab, 'li .warning')).toEqual([expect.stringMatching(/no JavaScript or plugins/)]);
}

test("an update from the first release to the store's package keeps the clipboard and what is stored @long", async ({
  launch,
  site,
}, info) => {
  test.skip(process.platform === 'win32', 'This test needs a native host that is registered in a folder.');
  const isFirefox = info.project.name === 'firefox';
  const home = createHome();
  try {
    const folder = writeReleasedExtension(info.project.name, info.outputPath('unpacked'));
    const app = await launch({ extension: folder, env: home.env, clipboardRead: false });
    const { tab } = app;
    await tab.html('<p>text');
    const where = isFirefox ? [] : ['--user-data-dir', app.driver.options.profile];
    expect((await home.vimana(['install', app.name, ...where])).status).toBe(0);
    await app.grant('nativeMessaging', ...(isFirefox ? ['userScripts'] : []));
    const plugin = { name: 'hello', source: "vimana.command('hello', {}, () => 'ahoy')", enabled: true };
    await app.api(
      (browser, input) => browser.runtime.sendMessage({ to: 'background', name: 'plugins.save', input }),
      plugin,
    );
    const suggest = site.url('/suggest?q=%s', 'localhost');
    await app.setRc(`searchengine -suggest=${suggest} k ${suggest}\nset suggestengines=k\nuserscript c.test 1\n`);
    const ownData = () => Promise.all(['rc', 'plugins'].map((key) => stored(app, key)));
    const before = await ownData();

    rmSync(folder, { recursive: true });
    await unpack(await zipFor(info), folder);
    await app.reloadExtension();
    expect(await app.api((browser) => browser.runtime.getManifest().permissions)).not.toContain('clipboardRead');
    if (isFirefox) await allow(app, 'searchSuggestions');
    await tab.html('<p>text');
    // A new browser has the focus in its address bar.
    await tab.click('p');
    await app.setClipboard(site.page('<title>pasted</title>'));
    await tab.keys('p');
    await expect.poll(() => tab.title()).toBe('pasted');

    if (isFirefox) await explainsFirefoxDifferences(app);
    else {
      await says(tab, 'hello', 'ahoy');
      // Without a key, the package has an id that the companion does not know, as it has when it comes from Edge's store.
      await says(tab, 'companion', new RegExp(`"vimana install --extension-id ${app.driver.id}"`));
      await home.vimana(['install', app.name, ...where, '--extension-id', app.driver.id]);
      await says(tab, 'companion', /^Companion [\d.]+, process/);
    }
    expect(await ownData()).toEqual(before);
    await app.api((browser) => browser.permissions.remove({ permissions: ['nativeMessaging'] }));
  } finally {
    home.remove();
  }
});

test("Vimana New Tab's package installs, and says that Vimana is missing", async ({ launch }, info) => {
  const zip = await zipFor(info, `${name}-newtab`);
  expect(JSON.parse(await zip.file('manifest.json').async('string'))).not.toHaveProperty('key');
  const app = await launch({ extension: await unpack(zip, info.outputPath('unpacked')) });
  await app.api((browser) => browser.tabs.create({}));
  await expect.poll(async () => String(await texts(await app.activeTab(), 'p'))).toMatch(/^Vimana is not installed/);
});
