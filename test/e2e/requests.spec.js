import { ex, listing, notice, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';

const RULES = 'declarativeNetRequestWithHostAccess';

// The filter stays on for as long as the browser runs.
test.use({ profile: 'requests' });

const restarted = new WeakSet();

/** Chromium filters requests only if the permission was there at its start. Losing it later does not undo that. */
async function restartOnce(app) {
  if (!restarted.has(app)) await app.restart();
  restarted.add(app);
}

async function allowRules(app) {
  if (app.name !== 'chromium') return;
  await app.grant(RULES);
  await restartOnce(app);
}

/** Opens a page that asks for these, and gives the ones that reach the server. */
async function arriving({ tab, site }, resources, host = 'a.test') {
  const markup = resources.map((resource) => {
    const [from, file] = resource.split('/');
    const url = site.url(`/${file}?${site.requests.length}`, from);
    return file.endsWith('.js') ? `<script src="${url}"></script>` : `<img src="${url}">`;
  });
  const before = site.requests.length;
  await tab.html(markup.join(''), { host });
  const seen = site.requests.slice(before).map(({ url }) => new URL(url).hostname + new URL(url).pathname);
  return resources.filter((resource) => seen.includes(resource));
}

test('the first rule asks for the permission, and rules block by site and type @quick', async ({ app, tab, site }) => {
  const all = ['b.test/x.png', 'b.test/x.js', 'sub.b.test/x.js', 'b.test/ok.js', 'c.test/x.png', 'c.test/x.js'];
  await tab.html('');
  await ex(tab, 'block b.test');
  await expect.poll(() => stored(app, 'rc')).toBe('block b.test\n');
  if (app.name === 'chromium') {
    await expect
      .poll(async () => (await app.activeTab()).evaluate(() => document.activeElement?.textContent))
      .toBe('Allow');
    await app.keys('<CR>');
    await expect.poll(() => notice(tab)).toMatch(/^Restart the browser once/);
    await restartOnce(app);
  }
  await expect.poll(() => arriving({ tab, site }, all)).toEqual(all.slice(4));

  await app.setRc('block b.test script\nallow b.test/ok.js\nsite a.test block * image\n');
  expect(await arriving({ tab, site }, all)).toEqual(['b.test/ok.js', 'c.test/x.js']);
  await ex(tab, 'block');
  await expect
    .poll(() => listing(tab))
    .toEqual(['a.test | block | * | image', '* | block | b.test | script', '* | allow | b.test/ok.js | ']);
  expect(await arriving({ tab, site }, all, 'd.test')).toEqual([all[0], ...all.slice(3)]);
  await says(tab, 'site a.test/docs block * font', /only for a whole host/);
  await says(tab, 'site a.test delblock * | echo 1', '1');
  expect(await stored(app, 'rc')).toBe('block b.test script\nallow b.test/ok.js\n');
  await app.setRc('');
  expect(await arriving({ tab, site }, all)).toEqual(all);
});

test('redirects, loops and headers', async ({ app, tab, site }) => {
  await allowRules(app);
  const page = site.page('<title>arrived</title>', { path: '/new/1' });
  const sentTo = async (url) => {
    await tab.open(url);
    return site.requests.findLast((request) => request.path === '/new/1').headers;
  };
  await app.setRc(String.raw`
    redirect b.test www.b.test
    redirect /old-(\d+)/ new/$1
    redirect c.test/go ${page}
    redirect back.test a.test
    set requestheaders=X-All~1\,2,Accept-Language useragent=Test\ (%sys)
    site c.test set requestheaders=X-Own~3 useragent=
    site a.test/new set requestheaders+=X-All~path`);
  const landing = async (url) => {
    await tab.open(url);
    return tab.url();
  };
  expect(await landing(site.url('/new/1?q', 'b.test'))).toBe(site.url('/new/1?q', 'www.b.test'));
  expect(await landing(site.url('/old-1?q'))).toBe(`${page}?q`);
  expect(await landing(site.url('/go/on', 'c.test'))).toBe(page);

  const own = await app.api(() => navigator.userAgent);
  const usual = await sentTo(site.url('/new/1', 'd.test'));
  expect(usual).toMatchObject({ 'x-all': '1,2', 'user-agent': `Test ${/\(.*?\)/.exec(own)}` });
  expect(usual).not.toHaveProperty('accept-language');
  const excepted = await sentTo(site.url('/new/1', 'c.test'));
  expect([excepted['x-all'], excepted['x-own'], excepted['user-agent']]).toEqual([undefined, '3', own]);
  expect((await sentTo(page))['x-all']).toBe('path');

  await says(
    tab,
    'redirect a.test back.test',
    /^This redirect would make a loop: https:..a.test. → https:..back.test. → /,
  );
  const loop = site.route('/loop', (_, response) =>
    response.writeHead(302, { location: site.url('/loop', 'back.test') }).end(),
  );
  await ex(tab, `open ${loop}`);
  await expect.poll(() => notice(tab)).toMatch(/redirects in a loop, probably through "redirect back.test a.test"/);
});

test('a block list loads once, survives a failed update, and goes with its line', async ({ app, tab, site }) => {
  await allowRules(app);
  let list = '# Ads\r\n127.0.0.1 localhost\r\n0.0.0.0 b.test # tracker\r\n/banner/*\r\nx.c.test\r\n';
  const url = site.route('/hosts', (_, response) => response.writeHead(list ? 200 : 500).end(list), 'localhost');
  const all = ['b.test/x.png', 'sub.b.test/x.js', 'x.c.test/x.png', 'c.test/x.png'];
  await tab.html('');
  await says(tab, `blocklist ${url}`, /: 2\. Lines that block no host: 1\. The first is line 4, "\/banner\/\*"/);
  await app.stopWorker();
  expect(await arriving({ tab, site }, all)).toEqual(['c.test/x.png']);
  list = '';
  await says(tab, 'allow sub.b.test | blocklists!', /was not loaded.*HTTP 500/);
  expect(await arriving({ tab, site }, all)).toEqual(['sub.b.test/x.js', 'c.test/x.png']);
  expect(site.requests.filter(({ path }) => path === '/hosts')).toHaveLength(2);

  await app.setRc('block /[a-z]{900}/\nblock c.test');
  if (app.name === 'chromium')
    await expect.poll(() => notice(tab)).toMatch(/^The browser refuses "block \/.*too complex/);
  expect(await arriving({ tab, site }, all)).toEqual(all.slice(0, 2));
});

test('site settings', async ({ app, tab, site }) => {
  const chromium = app.name === 'chromium';
  if (chromium) await app.grant('contentSettings');
  const markup = `<title>still</title><script>document.title = 'ran'</script><body style="height: 9000px">`;
  site.page(markup, { path: '/scripted', headers: { 'cache-control': 'max-age=600' } });
  const titleAt = async (host) => {
    await tab.open(site.url('/scripted', host));
    return (await app.tabs())[0].title;
  };
  await app.setRc('site b.test set noscripts noimages\nsite ok.b.test set scripts images');
  expect([await titleAt('a.test'), await titleAt('ok.b.test'), await titleAt('b.test')]).toEqual([
    'ran',
    'ran',
    'still',
  ]);
  await ex(tab, 'setlocal noimages');
  // Chromium stops the overlay's script too, and the plain command line takes its place.
  const shown = async () => (await notice(tab)) ?? (await tab.ui('*')).map(({ text }) => text).join();
  await expect.poll(shown).toMatch(/by site, not by tab/);
  expect(await arriving({ tab, site }, ['c.test/x.png'], 'www.b.test')).toEqual([]);
  expect(await arriving({ tab, site }, ['c.test/x.png'], 'ok.b.test')).toEqual(['c.test/x.png']);

  await app.setRc('');
  expect(await titleAt('b.test')).toBe('ran');
  await tab.html('', { host: 'localhost' });
  const line = 'site localhost set popups camera=allow microphone=block geolocation=allow notifications=block';
  if (!chromium) return says(tab, line, /^Firefox lets no extension set 'popups', 'notifications', 'camera', /);
  await says(tab, `${line}|echo 1`, '1');
  const states = () =>
    tab.evaluate(() =>
      Promise.all(
        ['camera', 'microphone', 'geolocation', 'notifications'].map(
          async (name) => (await navigator.permissions.query({ name })).state,
        ),
      ),
    );
  await expect.poll(states).toEqual(['granted', 'denied', 'granted', 'denied']);
  await tab.html('<script>document.title = !!open()</script>', { host: 'localhost' });
  expect(await tab.title()).toBe('true');
  await app.setRc('');
  await expect.poll(states).toEqual(['prompt', 'prompt', 'prompt', 'prompt']);
});
