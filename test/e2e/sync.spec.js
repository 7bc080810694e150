import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ex, notice, says, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

const remote = (app) => app.api((browser) => browser.storage.sync.get(null));

/** Another device's copy, spelled out so that the released format stays readable. */
function copy(seen, parts) {
  const data = gzipSync(JSON.stringify({ seen, parts, collisions: [] })).toString('base64');
  return { 'laptop.0': { format: 1, seen, sum: 'any', count: 1, data } };
}

function unpack(items) {
  const keys = Object.keys(items).sort((a, b) => a.split('.')[1] - b.split('.')[1]);
  return JSON.parse(gunzipSync(Buffer.from(keys.map((key) => items[key].data).join(''), 'base64')));
}

const noise = (lines) =>
  Array.from({ length: lines }, (_, index) => `" ${createHash('sha384').update(`${index}`).digest('base64')}\n`).join(
    '',
  );

test("another device's edits wake the worker and merge, and a collision is settled on the options page @quick", async ({
  app,
  tab,
}) => {
  await tab.html(TALL);
  await app.setRc('set nosmoothscroll\nset scrollstep=10\n');
  await app.stopWorker();
  const later = Date.now() + 60_000;
  const parts = {
    rc: [
      ['a', 'laptop', later, 'set scrollstep=70'],
      ['b', 'laptop', later, 'nnoremap s 2j'],
    ],
    quickmarks: [['w', 'laptop', later, '{"url":"https://w.test/"}']],
    globalmarks: [['A', 'laptop', later, '{"url":"https://a.test/","title":"A","views":[]}']],
    macros: [['q', 'laptop', later, '"s"']],
    queue: [['q.test 1', 'laptop', later, '{"position":1,"title":"Q","url":"https://q.test/"}']],
  };
  await app.api((browser, items) => browser.storage.sync.set(items), copy({ laptop: later }, parts));
  await expect.poll(() => notice(tab)).toMatch(/collide \(1\)/);
  await tab.keys('@q');
  await scrolledTo(tab, 140);
  expect([(await stored(app, 'quickmarks')).w.url, (await stored(app, 'globalmarks')).A.url]).toEqual([
    'https://w.test/',
    'https://a.test/',
  ]);
  expect((await stored(app, 'queue'))['q.test 1'].url).toBe('https://q.test/');

  const options = await app.newTab(app.extensionUrl('options.html#sync'));
  const rivals = () =>
    options.evaluate(() => [...document.querySelectorAll('.collision pre')].map((pre) => pre.textContent));
  await expect.poll(rivals).toEqual(['set scrollstep=10', 'set scrollstep=70']);
  await options.click('.collision button');
  await expect.poll(rivals).toEqual([]);
  expect(await stored(app, 'rc')).toBe('set nosmoothscroll\nset scrollstep=10\nnnoremap s 2j\n');
});

test("60 KB fits the browser's quotas, more stays local with a message, and nosync sends nothing", async ({
  app,
  tab,
}) => {
  await tab.html(TALL);
  await app.setRc(`set nosync\n`);
  await says(tab, 'sync', 'Sync is off.');
  expect(await remote(app)).toEqual({});

  await app.setRc(noise(920));
  await says(tab, 'sync', /up to date/);
  const sent = await remote(app);
  expect(
    unpack(sent)
      .parts.rc.map((line) => `${line[3]}\n`)
      .join(''),
  ).toBe(noise(920));

  await app.setRc(noise(2000));
  await ex(tab, 'sync');
  await expect.poll(() => notice(tab)).toMatch(/^Too much to sync/);
  expect([await stored(app, 'rc'), await remote(app)]).toEqual([noise(2000), sent]);
});

for (const rc of ['', 'set nosync\n']) {
  test(`:sanitize leaves no mark or macro in storage or in the synced copy, with sync ${rc ? 'off' : 'on'}`, async ({
    app,
    tab,
  }) => {
    await tab.html(TALL, { path: '/secret' });
    await tab.keys('mAqa:echo "secret"<CR>q');
    await expect.poll(() => stored(app, 'macros')).toEqual({ a: expect.stringContaining('secret') });
    const remoteText = async () => JSON.stringify(unpack(await remote(app)));
    await says(tab, 'sync', /up to date|will be sent/);
    await expect
      .poll(async () => Object.keys(unpack(await remote(app)).parts), { timeout: 15_000 })
      .toEqual(['globalmarks', 'macros']);
    await app.setRc(rc);
    await says(tab, 'sanitize! commandline macros marks', /^Deleted/);
    expect(await remoteText()).not.toContain('secret');
    expect(JSON.stringify(await app.api((browser) => browser.storage.local.get(null)))).not.toContain('secret');
  });
}
