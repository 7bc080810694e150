import { commandLine, ex, listing, messages, notice, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { footerSays, rowKeys, rowsAre } from './support/picker.js';
import { allowScripts, savePlugin, storedJson } from './support/plugins.js';

/** Saves a plugin whose `:try {name}` runs one of these functions. `outcomeIn` reads its result or error. */
async function pluginWith(app, functions, topLevel = '') {
  const table = Object.entries(functions).map(([name, run]) => `${name}: ${run}`);
  await allowScripts(app);
  await savePlugin(
    app,
    'test',
    `${topLevel}
    const table = { ${table.join()} };
    vimana.command('try', {}, async ({ args }) => {
      const [name, ...rest] = args.split(' ');
      const outcome = await table[name](...rest).catch(({ message }) => message);
      document.body.dataset.outcome = JSON.stringify(outcome);
    });`,
  );
}

async function outcomeIn(tab) {
  await expect.poll(() => tab.evaluate(() => document.body.dataset.outcome)).toBeTruthy();
  return tab.evaluate(() => {
    const { outcome } = document.body.dataset;
    delete document.body.dataset.outcome;
    return JSON.parse(outcome);
  });
}

/* global vimana */

test('a plugin gets the output of Ex, registers, the clipboard and changes of options', async ({ app, tab }) => {
  await tab.html('<title>Notes</title>');
  await pluginWith(
    app,
    {
      output: async () => [await vimana.ex`echo 6 * 7`, await vimana.ex.quiet('echo "unseen" | tabs')],
      registers: `async () => {
        await vimana.registers.set('a', 'one | <CR>');
        await vimana.registers.set('A', '!');
        await vimana.clipboard.set((await vimana.clipboard.get()) + ' and back');
        const refused = [vimana.registers.set(':', 'quit'), vimana.registers.get('ab'), vimana.run(['true']), vimana.run('ls -l')];
        return Promise.all([vimana.registers.get('a'), ...refused.map((call) => call.catch(({ message }) => message))]);
      }`,
      seen: 'async () => seen',
    },
    `vimana.command('released', {}, async () => vimana.ex('echo "once"'));
    vimana.option('mood', { default: ['calm'] });
    const seen = [];
    const note = ({ option, value }) => void (document.title = seen.push([option, value]));
    vimana.on('OptionSet', 'mood', note);
    vimana.on('OptionSet', 'hi', note);`,
  );
  await ex(tab, 'try output');
  expect(await outcomeIn(tab)).toEqual([
    { text: '42', rows: [] },
    { text: expect.stringMatching(/^unseen\n1 %\tNotes\t/), rows: [expect.arrayContaining(['Notes'])] },
  ]);
  await says(tab, 'released', 'once');
  expect(await messages(app)).toEqual(['42', 'once']);
  expect(await listing(tab)).toEqual([]);

  await app.grant('clipboardRead');
  await app.setClipboard('there');
  await ex(tab, 'try registers');
  expect(await outcomeIn(tab)).toEqual([
    'one | <CR>!',
    expect.stringMatching(/can only be read/),
    expect.stringContaining('ab'),
    expect.stringMatching(/^This needs the companion/),
    'Its "argv" is missing, or of the wrong type.',
  ]);
  expect(await app.clipboard()).toBe('there and back');

  await app.stopWorker();
  await ex(tab, 'set mood+=glad scrollstep=9 | set mood+=glad | site b.test set mood=');
  await expect.poll(() => tab.title()).toBe('1');
  await app.setRc('set mood=calm,glad history=7\nautocmd OptionSet scrollstep echo "<state>"');
  await expect.poll(async () => [await tab.title(), await notice(tab)]).toEqual(['2', 'scrollstep=60']);
  await ex(tab, 'try seen');
  expect(await outcomeIn(tab)).toEqual([
    ['mood', ['calm', 'glad']],
    ['history', 7],
  ]);
  await says(tab, 'autocmd OptionSet scrolstep echo 1', /Unknown option "scrolstep"/);
});

test("a plugin's items are chosen in the picker, and the page sees neither them nor the keys", async ({ app, tab }) => {
  const page =
    '<script>keys = ""; addEventListener("keydown", ({ key }) => (keys += key.replace("Shift", "")), true)</script>';
  await tab.html(page);
  await pluginWith(app, {
    pick: () => vimana.pick('Fruit:', ['apple', { label: '<b>fig | quit', description: 'dried', id: 7 }, 'pear']),
    none: () => vimana.pick('Fruit:', []),
  });
  const open = async (before = '') => {
    await tab.keys(`${before}:try pick<CR>`);
    await rowsAre(tab, ['apple', '<b>fig | quit | dried', 'pear']);
    await expect.poll(() => commandLine(tab)).toBe('');
  };
  const fig = { label: '<b>fig | quit', description: 'dried', id: 7 };

  await open('qa');
  expect(await rowKeys(tab)).toBe('Enter choose');
  expect(await tab.evaluate(() => [window.find('apple'), window.keys])).toEqual([false, '']);
  await tab.keys('zz<CR>');
  await footerSays(tab, 'Nothing is in this list that matches.');
  await tab.keys('<C-u><Down><CR>');
  expect(await outcomeIn(tab)).toEqual(fig);
  await tab.keys('q');
  await expect.poll(() => stored(app, 'macros')).toHaveProperty('a');
  await tab.keys('@a');
  expect(await outcomeIn(tab)).toEqual(fig);

  await open();
  await tab.burst('per<CR>');
  expect(await outcomeIn(tab)).toBe('pear');
  await open();
  await tab.keys('<Esc>');
  expect(await outcomeIn(tab)).toBeNull();
  await ex(tab, 'try none');
  expect(await outcomeIn(tab)).toBeNull();
  expect(await stored(app, 'history.commands')).toEqual(['try pick', 'try none']);

  await tab.html(page, { headers: { 'content-security-policy': 'sandbox' } });
  await ex(tab, 'try pick');
  expect(await outcomeIn(tab)).toBe('Vimana cannot show a list on this page.');
});

test('a plugin fetches from any origin, without cookies and within limits', async ({ app, tab, site }) => {
  const route = (path, handle) => site.route(path, handle, 'b.test');
  const local = site.page('inside', { host: 'localhost' });
  const urls = {
    echo: route('/echo', (request, response) => {
      response.writeHead(418, { 'content-type': 'text/plain; charset=latin1', 'set-cookie': 'new=1' });
      response.write(Buffer.from('é ', 'latin1'));
      request.pipe(response);
    }),
    large: route('/large', (_, response) => response.end(Buffer.alloc(8 * 1024 * 1024 + 1))),
    stalled: route('/stalled', (_, response) => response.write('begun')),
    toLocal: route('/moved', (_, response) => response.writeHead(302, { location: local }).end()),
    local,
  };
  await tab.html('<script>document.cookie = "session=1"</script>', { host: 'b.test' });
  await tab.html('<p>Start', { headers: { 'content-security-policy': "connect-src 'none'" } });
  await pluginWith(app, {
    all: `() => {
      const { echo, large, stalled, toLocal, local } = ${JSON.stringify(urls)};
      const requests = [
        [echo, { method: 'POST', headers: { 'X-Key': 'k' }, body: 'sent' }],
        [large], [stalled + '?key=1', { timeout: 200 }], [local], [toLocal], [toLocal, { local: true }],
        [toLocal, { local: true, headers: { 'X-Key': 'k' } }], ['data:,text'], ['/relative'], [echo, { timeout: 'soon' }],
      ];
      return Promise.all(requests.map((request) => vimana.fetch(...request).catch(({ message }) => message)));
    }`,
    flood: `() => Promise.all(Array.from({ length: 33 }, () => vimana.fetch('${urls.stalled}')))`,
  });
  await ex(tab, 'try all');
  const refusedAsLocal = expect.stringMatching(/^localhost:\d+ is an IP address or a local name/);
  const badUrl = expect.stringMatching(/needs a whole address/);
  expect(await outcomeIn(tab)).toEqual([
    expect.objectContaining({ ok: false, status: 418, url: urls.echo, text: 'é sent' }),
    expect.stringMatching(/is larger than 8 MB/),
    expect.stringMatching(/^b\.test:\d+ did not finish its answer within 0\.2 s\.$/),
    refusedAsLocal,
    refusedAsLocal,
    expect.objectContaining({ ok: true, url: local, text: expect.stringContaining('inside') }),
    expect.stringMatching(/answered with a redirect/),
    badUrl,
    badUrl,
    'Its "timeout" is missing, or of the wrong type.',
  ]);
  const { headers } = site.requests.find(({ path }) => path === '/echo');
  expect(headers['x-key']).toBe('k');
  expect([headers.cookie, headers.referer]).toEqual([undefined, undefined]);
  // Firefox's address for the extension identifies the profile.
  expect(JSON.stringify(headers)).not.toContain('moz-extension');
  await ex(tab, 'try flood');
  expect(await outcomeIn(tab)).toMatch(/may have 32 programs and requests/);
});

test('what a plugin does in a private window is not stored', async ({ app, tab, site }) => {
  await tab.html('<p>Normal');
  await pluginWith(
    app,
    {
      keep: async () => {
        await vimana.registers.set('p', await vimana.pick('Which?', ['hush']));
        await vimana.ex('set homepage=hush.test');
        return (await vimana.ex('echo @p')).text;
      },
    },
    `vimana.on('OptionSet', ({ value }) => vimana.data.set('last', value).then(() => void (document.title = value)));`,
  );
  await app.api((browser, url) => browser.windows.create({ incognito: true, url }), site.page('<p>Private'));
  await expect
    .poll(async () => (await app.tabs()).some(({ incognito, status }) => incognito && status === 'complete'))
    .toBe(true);
  const secret = await app.activeTab();
  await secret.click('p');
  await ex(secret, 'try keep');
  await rowsAre(secret, ['hush']);
  await secret.keys('<CR>');
  expect(await outcomeIn(secret)).toBe('hush');
  await expect.poll(() => secret.title()).toBe('hush.test');
  // Only the plugin's own source has the word.
  expect((await storedJson(app, ['local', 'sync'])).match(/hush/g)).toHaveLength(2);
});
