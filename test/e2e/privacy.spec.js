import { completions, ex, hasFocus, lineIs, listing, notice, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';

const cookiesIn = (tab) => tab.evaluate(() => document.cookie.split('; ').sort().join(' '));
const visited = (app) =>
  app.api(async (browser) => (await browser.history.search({ text: 'secret', startTime: 0 })).map(({ url }) => url));

/** Whether the stored index of the history has any page. */
const isIndexed = (app) =>
  app.api(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('history-index'));
    const count = await done(database.transaction('segments').objectStore('segments').count());
    database.close();
    return count > 0;
  });

async function answer(tab, line, reply) {
  await ex(tab, line);
  await lineIs(tab, '');
  await tab.keys(`${reply}<CR>`);
}

test(":sanitize asks, and deletes the browser's data and Vimana's @quick", async ({ app, tab, site }) => {
  await app.grant('browsingData');
  // Chromium lets no extension date a visit.
  const old = app.name === 'firefox' ? ['http://old.test/secret'] : [];
  for (const url of old)
    await app.api((browser, url) => browser.history.addUrl({ url, visitTime: Date.now() - 9e6 }), url);
  await tab.html('<title>secret</title>', { path: '/secret' });
  await tab.html('<script>document.cookie = "id=1"; localStorage.kept = 1</script>');
  let served = 0;
  const cached = site.route('/cached', (_, response) =>
    response.setHeader('cache-control', 'max-age=600').end(`${++served}`),
  );
  const fetched = () => tab.evaluate(async (url) => (await fetch(url)).text(), cached);
  expect([await fetched(), await fetched()]).toEqual(['1', '1']);
  await tab.keys('mA"ayy:open secret');
  await expect.poll(() => completions(tab)).toContain('secret');
  await tab.keys('<Esc>');
  await expect.poll(() => isIndexed(app)).toBe(true);

  await answer(tab, 'sanitize', 'n');
  await expect.poll(() => notice(tab)).toBe('Nothing was deleted.');
  expect([await cookiesIn(tab), Object.keys(await stored(app, 'globalmarks'))]).toEqual(['id=1', ['A']]);

  await answer(tab, 'sanitize', 'y');
  await expect
    .poll(() => notice(tab))
    .toBe(
      `Deleted cookies, ${app.name === 'firefox' ? 'formdata, ' : ''}history (last 1 hour); cache, commandline, marks (all time).`,
    );
  expect([await visited(app), await isIndexed(app)]).toEqual([old, false]);
  await expect.poll(() => cookiesIn(tab)).toBe('');
  expect(await fetched()).toBe('2');
  expect([await stored(app, 'globalmarks'), await stored(app, 'history.commands')]).toEqual([{}, []]);
  expect([await tab.evaluate(() => localStorage.kept), Object.keys(await stored(app, 'registers'))]).toEqual([
    '1',
    ['a'],
  ]);

  await says(
    tab,
    'sanitize! -timespan=0 history offlineapps registers',
    'Deleted history, offlineapps, registers (all time).',
  );
  expect([await visited(app), await stored(app, 'registers')]).toEqual([[], {}]);
  await expect.poll(() => tab.evaluate(() => localStorage.length)).toBe(0);
  await says(tab, 'sanitize! passwords', app.name === 'firefox' ? /^Deleted passwords/ : /^Chromium lets no extension/);
});

/** Types a line that asks, and gives the question once all of it is on screen. */
async function questionOf(tab, line) {
  await ex(tab, line);
  await lineIs(tab, '');
  const { text, isClipped } = await tab.overlay.evaluate(() => {
    const panel = document.querySelector('.line');
    return { text: panel.querySelector('.prompt').textContent, isClipped: panel.scrollHeight > panel.clientHeight };
  });
  expect(isClipped).toBe(false);
  return text;
}

test('saved cards and addresses go only when formdata is named, and the question says so', async ({ app, tab }) => {
  await app.grant('browsingData', 'cookies');
  await tab.html('');
  const question = await questionOf(tab, 'sanitize all');
  await tab.keys('n<CR>');
  expect(question).toMatch(/^To delete \(last 1 hour\):\n.*cookies.*\nTo delete \(all time\):\n.*macros.*last yank/s);
  expect(question).not.toMatch(/cards|passwords/);
  expect(question.includes('form entries')).toBe(app.name === 'firefox');
  // Firefox keeps cards and addresses apart from form entries, and no extension can delete them.
  if (app.name === 'firefox') return;

  const settings = await app.newTab('chrome://settings/payments');
  await settings.evaluate(async () => {
    const { autofillPrivate } = globalThis.chrome;
    await autofillPrivate.saveCreditCard({
      name: 'A',
      cardNumber: '4111111111111111',
      expirationMonth: '01',
      expirationYear: '2099',
    });
    await autofillPrivate.saveAddress({
      fields: [
        { type: 'NAME_FULL', value: 'A B' },
        { type: 'ADDRESS_HOME_COUNTRY', value: 'US' },
      ],
    });
  });
  const savedCounts = () =>
    settings.evaluate(async () => {
      const { autofillPrivate } = globalThis.chrome;
      return [(await autofillPrivate.getCreditCardList()).length, (await autofillPrivate.getAddressList()).length];
    });
  await expect.poll(savedCounts).toEqual([1, 1]);
  await tab.activate();
  await says(tab, 'sanitize!', /^Deleted .*last 1 hour/);
  await says(tab, 'sanitize! -timespan=0 all', /^Deleted .*offlineapps/);
  expect(await savedCounts()).toEqual([1, 1]);
  expect(await questionOf(tab, 'sanitize formdata')).toContain('saved payment cards, saved addresses');
  await tab.keys('y<CR>');
  await expect.poll(savedCounts).toEqual([0, 0]);
});

test(':sanitize sessions deletes every session cookie, and no lasting one of the same name', async ({ app, tab }) => {
  await app.grant('cookies');
  await tab.html('');
  const partitionKey = { topLevelSite: 'https://c.test' };
  const pairs = [
    [{ url: 'http://shop.a.test/' }, { url: 'http://a.test/', domain: 'a.test' }],
    [{ url: 'http://a.test/', domain: 'a.test' }, { url: 'http://a.test/' }],
    [{ url: 'http://a.test/', path: '/deep', httpOnly: true }, { url: 'http://a.test/' }],
    [
      { url: 'https://a.test/', secure: true, sameSite: 'no_restriction', partitionKey },
      { url: 'https://a.test/', secure: true },
    ],
    [
      { url: 'https://a.test/', path: '/deep' },
      { url: 'https://a.test/', secure: true },
    ],
    [{ url: 'http://127.0.0.1/', path: '/deep' }, { url: 'http://127.0.0.1/' }],
    [
      { url: 'https://a.test/', secure: true, name: '__Host-id' },
      { url: 'https://b.test/', secure: true, name: '__Host-id' },
    ],
  ];
  if (app.name === 'chromium') {
    // Firefox has no cookies without a name.
    pairs.push([
      { url: 'http://a.test/', path: '/deep', name: '' },
      { url: 'http://a.test/', name: '' },
    ]);
  } else {
    // A container that has no tab.
    const [{ cookieStoreId: storeId }] = await app.api((browser) => browser.contextualIdentities.query({}));
    pairs.push([
      { url: 'http://a.test/', storeId },
      { url: 'http://b.test/', storeId },
    ]);
  }
  const cookies = pairs.flatMap(([session, lasting], index) => [
    { name: `id${index}`, value: 'session', path: '/', ...session },
    { name: `id${index}`, value: 'lasting', path: '/', expirationDate: Date.now() / 1000 + 600, ...lasting },
  ]);
  await app.api(async (browser, cookies) => {
    for (const cookie of cookies.toReversed()) await browser.cookies.set(cookie);
  }, cookies);
  const storeIds = [...new Set(cookies.map(({ storeId }) => storeId ?? null))];
  const values = () =>
    app.api(async (browser, storeIds) => {
      const lists = storeIds.map((storeId) =>
        browser.cookies.getAll({ ...(storeId && { storeId }), partitionKey: {} }),
      );
      return (await Promise.all(lists))
        .flat()
        .map(({ name, value }) => `${name}=${value}`)
        .sort();
    }, storeIds);
  const all = cookies.map(({ name, value }) => `${name}=${value}`).sort();
  expect(await values()).toEqual(all);
  await says(tab, 'sanitize! sessions', 'Deleted sessions (all time).');
  expect(await values()).toEqual(all.filter((cookie) => cookie.endsWith('lasting')));
});

test(':sanitize sessions deletes the cookie of a site that is embedded in another', async ({ app, tab, site }) => {
  await app.grant('cookies');
  const embedded = site.page(
    '<script>document.cookie = "id=session; Path=/; SameSite=None; Secure; Partitioned"; document.cookie = "plain=session; Path=/"</script>',
    { host: 'localhost' },
  );
  await tab.html('', {
    host: 'localhost',
    headers: { 'set-cookie': ['id=lasting; Path=/; Max-Age=600', 'plain=lasting; Path=/; Max-Age=600'] },
  });
  await tab.html(`<iframe src="${embedded}"></iframe>`);
  const values = () =>
    app.api(async (browser) =>
      (await browser.cookies.getAll({ partitionKey: {} })).map(({ name, value }) => `${name}=${value}`).sort(),
    );
  await expect.poll(values).toContain('id=session');
  await says(tab, 'sanitize! sessions', 'Deleted sessions (all time).');
  expect(await values()).toEqual(['id=lasting', 'plain=lasting']);
});

test(':cookies lists, and :delcookies deletes', async ({ app, tab }) => {
  await app.grant('cookies');
  await tab.html('', { host: 'b.test', headers: { 'set-cookie': 'other=1; Max-Age=600' } });
  const set = ['wide=<b>; Domain=a.test; Path=/', 'id=1; HttpOnly; Path=/', 'id=2; Path=/deep', 'kept=3; Path=/'];
  await tab.html('', { host: 'www.a.test', headers: { 'set-cookie': set } });
  await ex(tab, 'cookies');
  await expect
    .poll(async () => (await listing(tab))?.sort())
    .toEqual([
      '.a.test/ | wide | session |  | <b>',
      'www.a.test/ | id | session | HttpOnly | 1',
      'www.a.test/ | kept | session |  | 3',
      'www.a.test/deep | id | session |  | 2',
    ]);
  await says(tab, 'delcookies www.a.test id wide', 'Cookies deleted: 3');
  await expect.poll(() => cookiesIn(tab)).toBe('kept=3');
  await says(tab, 'sanitize! sessions | delcookies a.test', 'No cookies for a.test.');
  await answer(tab, 'delcookies *', 'y');
  await expect.poll(() => notice(tab)).toBe('Cookies deleted: 1');
});

test("'private' goes to a private window and back, and is never saved", async ({ app, tab, site }) => {
  const secret = async () => (await app.tabs()).filter(({ incognito }) => incognito);
  await tab.html('');
  await ex(tab, 'set private');
  await expect.poll(secret).toHaveLength(1);
  await expect.poll(secret).toMatchObject([{ title: expect.stringMatching(/^New /), status: 'complete' }]);
  const [{ id }] = await secret();
  await app.api((browser, id, url) => browser.tabs.update(id, { url }), id, site.page('<title>inside</title>'));
  await expect.poll(secret).toMatchObject([{ title: 'inside', status: 'complete' }]);
  const inside = await app.activeTab();
  await says(inside, 'set all& private?', 'private');
  await says(inside, 'block b.test', /no effect from a private window/);
  await app.keys(':set noprivate<CR>');
  await expect.poll(secret).toEqual([]);
  await says(tab, 'set private?', 'noprivate');
  expect(await stored(app, 'rc')).toBeFalsy();
});

test('containers keep cookies apart, and sites open in their own', async ({ app, tab, site }) => {
  const url = site.page('<title>page</title>', { path: '/page' });
  await tab.html('<script>document.cookie = "who=default; path=/"</script>', { host: 'b.test' });
  if (app.name === 'chromium') {
    await says(tab, 'tabnewcontainer shop', /^Only Firefox has containers/);
    return;
  }
  await app.grant('cookies', 'webRequestBlocking');
  const front = () =>
    app.api(async (browser) => {
      const [{ url, cookieStoreId, status }] = await browser.tabs.query({ active: true });
      const container = await browser.contextualIdentities.get(cookieStoreId).catch(() => undefined);
      return status === 'complete' && `${container?.name} ${url}`;
    });
  const assigned = site.url('/page', 'b.test');
  await says(tab, 'site b.test set container=mail|echo 1', '1');
  await ex(tab, `open ${assigned}`);
  await expect.poll(front).toBe(`mail ${assigned}`);
  expect(site.requests.filter(({ path }) => path === '/page').map(({ headers }) => headers.cookie)).toEqual([
    undefined,
  ]);

  await ex(await app.activeTab(), 'container default');
  await expect.poll(front).toBe(`undefined ${assigned}`);
  expect([await cookiesIn(await app.activeTab()), (await app.tabs()).length]).toEqual(['who=default', 2]);
  await hasFocus(await app.activeTab());
  await ex(await app.activeTab(), `tabnewcontainer shop ${url}`);
  await expect.poll(front).toBe(`shop ${url}`);
  const shop = await app.activeTab();
  await ex(shop, 'containers');
  await expect.poll(() => listing(shop)).toContainEqual(expect.stringMatching(/^ \| mail \| \w+ \| 0 \| b.test$/));
  await says(shop, 'delcontainer shop', /still has tabs/);
  await says(shop, 'delcontainer! mail', 'Deleted the container "mail".');

  // The first stop finds a listener that was added too late to last, and so Vimana starts once more.
  await app.stopWorker();
  await expect.poll(() => app.workerRunning()).toBe(true);
  await app.stopWorker();
  await shop.evaluate((url) => void setTimeout(() => location.assign(url)), `${assigned}?again`);
  await expect.poll(front).toBe(`mail ${assigned}?again`);
  await app.setRc('');
});
