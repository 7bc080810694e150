import { commandLine, ex, listing, notice, says, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { allowScripts, savePlugin } from './support/plugins.js';

const STRICT = { headers: { 'content-security-policy': "script-src 'nonce-n'" } };

test(':js shows results and errors from either world, and page text stays data', async ({ app, tab }) => {
  await allowScripts(app);
  const title = `'"); window.ran = true; //\` \\ | é`;
  await tab.html(
    `<meta charset=utf-8><title>${title}</title><script nonce=n>var secret = 42;</script><p id=vimana>`,
    STRICT,
  );
  await says(tab, 'js const list = [1, "a", { b: document.body }]; list', '[1, "a", {b: <body>}]');
  await says(tab, 'js list.length || typeof secret', '3');
  await says(tab, 'js await Promise.resolve(typeof secret + vimana.version)', 'undefined1');
  await says(tab, 'js missing()', 'ReferenceError: missing is not defined');
  await says(tab, 'js 1 +', /^SyntaxError/);
  await says(tab, 'js -page let next = secret + 1; [next, vimana.version]', '[43, undefined]');
  await says(tab, 'js -page throw new TypeError("bad")', 'TypeError: bad');
  await says(tab, 'js -page )', /^SyntaxError/);

  await ex(tab, `autocmd Enter * js -page "<title>" + '<title>'`);
  await says(tab, 'doautocmd Enter', title + title);
  await ex(tab, 'autocmd! Enter * js -page <title>');
  await says(tab, 'doautocmd Enter', /^SyntaxError/);
  expect(await tab.evaluate(() => window.ran)).toBeFalsy();

  const url = 'javascript:var%20marked=secret;document.title="100%"';
  await app.api((browser, url) => browser.bookmarks.create({ title: 'Mark it', url }), url);
  await ex(tab, 'bookmarklet mark it');
  await expect.poll(() => tab.evaluate(() => [window.marked, document.title])).toEqual([42, '100%']);
  await ex(tab, 'open javascript:document.title = secret');
  await expect.poll(() => tab.title()).toBe('42');
  await app.setClipboard('javascript:document.title=1');
  await says(tab, 'put', /runs only when you type it/);
});

test("the rc's JavaScript serves mappings, commands, abbreviations and user scripts on every page", async ({
  app,
  tab,
  site,
}) => {
  await allowScripts(app);
  const { problems } = await app.setRc(`js <<EOF
const twice = (n) => n * 2;
vimana.command('where', {}, () => location.hostname);
EOF
nnoremap -js s scrollTo(0, twice(count || 5))
command -js -nargs=* -bang -count Say <<END
  return [args, bang, count].join('/');
END
iabbrev -js sig return editor.name + twice(1) + '<b>'
userscript b.test document.title = 'late' + twice(2)
userscript -name=early -start -page b.test window.early = !document.body
userscript -name=faulty -page c.test nothing()
`);
  expect(problems).toEqual([]);
  await tab.html(`<title>Plain</title>${TALL}<input name=me>`);
  await tab.keys('7s');
  await scrolledTo(tab, 14);
  await says(tab, `3Say! it's "a" | b`, `it's "a" | b/true/3`);
  await says(tab, 'where', 'a.test');
  await tab.click('input');
  await tab.keys('sig x');
  await expect.poll(() => tab.evaluate(() => document.querySelector('input').value)).toBe('me2<b> x');
  expect(await tab.evaluate(() => [document.title, 'early' in window])).toEqual(['Plain', false]);

  await tab.open(site.page('<script>window.seen = window.early</script>', { host: 'b.test' }));
  await expect.poll(() => tab.evaluate(() => [document.title, window.seen])).toEqual(['late4', true]);
  await tab.open(site.page('', { host: 'c.test' }));
  await expect.poll(() => notice(tab)).toBe('faulty: ReferenceError: nothing is not defined');
});

test('the example plugins, added on the options page, work after the worker has stopped @quick', async ({
  app,
  tab,
  site,
}) => {
  await allowScripts(app);
  const url = site.page('<title>Article</title><a href="/x?gclid=1&q=a%20b">link</a>');
  await tab.open(`${url}?utm_source=x&ref=y&id=1`);
  const options = await app.newTab(app.extensionUrl('options.html#plugins'));
  for (const name of ['cleanurl', 'readlater', 'sitenotes']) {
    await expect
      .poll(() => options.evaluate((name) => !!document.querySelector(`[data-example=${name}]`), name))
      .toBe(true);
    await options.click(`[data-example=${name}]`);
    await expect
      .poll(() =>
        options.evaluate((name) => document.querySelector(`[data-plugin=${name}] .plugin-state`)?.textContent, name),
      )
      .toBe('Loaded');
  }
  await options.close();
  await app.stopWorker();
  expect((await app.setRc('set trackingparams+=ref\n')).problems).toEqual([]);

  await tab.keys('\\y');
  await expect.poll(() => app.clipboard()).toBe(`${url}?id=1`);
  await tab.keys('\\fa');
  await expect.poll(() => app.clipboard()).toBe(site.url('x?q=a%20b'));

  await tab.burst('\\nCheck the date<CR>');
  await expect.poll(() => notice(tab)).toBe('Noted.');
  await says(tab, 'later', 'Pages to read: 1');
  await app.stopWorker();
  await tab.html('<title>Other</title>');
  await expect.poll(() => notice(tab)).toBe('Note: Check the date');
  await tab.keys(':set showno<Tab>');
  await expect.poll(() => commandLine(tab)).toBe('set shownotes');
  await tab.keys('<Esc>:readlater A<Tab>');
  await expect.poll(() => commandLine(tab)).toBe('readlater Article');
  await tab.keys('<CR>');
  await expect.poll(async () => (await app.tabs()).map(({ title }) => title)).toEqual(['Other', 'Article']);
  await ex(await app.activeTab(), 'help sitenotes');
  const helpText = async () => (await app.activeTab()).evaluate(() => document.querySelector('main pre')?.textContent);
  await expect.poll(helpText).toContain('an empty answer deletes it');
});

test('a plugin that throws is named, the others go on, and pages cannot reach the API', async ({ app, tab }) => {
  await allowScripts(app);
  await savePlugin(
    app,
    'good',
    `vimana.command('ok', {}, () => 'fine'); vimana.command('loop', {}, () => vimana.ex('loop'));
    vimana.on('TabNew', () => { throw new Error('first'); });`,
  );
  await savePlugin(app, 'watcher', `vimana.on('TabNew', ({ event }) => void (document.title = event));`);
  await tab.html('<p>Plugins that were waiting for a page load here.</p>');
  await savePlugin(app, 'bad', `\nvimana.missing();`);
  await expect.poll(() => notice(tab)).toMatch(/^Plugin bad: TypeError: .*\(line 2\)$/);
  await savePlugin(app, 'greedy', `vimana.command('set', {}, () => 1);`);
  await says(tab, 'ok', 'fine');
  await says(tab, 'loop', /^Plugin good: Nested more than 20/);
  await ex(tab, 'plugins');
  await expect
    .poll(() => listing(tab))
    .toEqual([
      expect.stringMatching(/^bad \| TypeError/),
      'good | Loaded',
      'greedy | vimana.command("set"): Vimana already has that name.',
      'watcher | Loaded',
    ]);
  await tab.keys('q');
  await app.api((browser) => browser.tabs.create({ url: 'about:blank', active: false }));
  await expect
    .poll(async () => [await notice(tab), await tab.title()])
    .toEqual(['Plugin good: first (line 2)', 'TabNew']);
  const reach = () =>
    [window.vimana, window[Symbol.for('vimana')], window.chrome?.runtime, window.browser?.runtime].map(
      (way) => typeof way,
    );
  expect(await tab.evaluate(reach)).toEqual(Array(4).fill('undefined'));
});
