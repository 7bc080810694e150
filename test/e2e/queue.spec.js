import { ex, messages, notice, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { footerSays, rows } from './support/picker.js';

const queued = async (app) =>
  Object.values((await stored(app, 'queue')) ?? {})
    .sort((a, b) => a.position - b.position)
    .map(({ title }) => title);
const queueIs = (app, titles) => expect.poll(() => queued(app)).toEqual(titles);
const labels = async (tab) => (await rows(tab))?.map((row) => row.split(' | ')[0]);

test('pages and links are queued, listed, popped, and brought back', async ({ app, tab, site }) => {
  await app.setRc('preset vimb');
  const [one, two] = ['one', 'two'].map((name) => site.page(`<title>${name}</title>`));
  const moved = site.route('/moved', (_, response) => response.writeHead(302, { location: two }).end());
  await tab.html(
    `<title>list</title><a href="${one}?a|qclear">first "link" |qclear</a> <a href="${moved}">second</a>
    <a href="file:///nowhere">third</a>`,
  );
  await says(tab, 'qpu', 'Queued list. Pages in the queue: 1.');
  await tab.keys(';p1');
  await queueIs(app, ['list', 'first "link" |qclear']);
  await tab.keys(';P2');
  const all = ['second', 'list', 'first "link" |qclear'];
  await queueIs(app, all);
  await tab.keys(';p3');
  await expect.poll(() => notice(tab)).toContain('file:///nowhere');
  await says(tab, 'qc', 'Pages taken off the queue: 3. :queue undo brings them back.');
  await says(tab, 'qpop', 'The reading queue is empty.');
  await says(tab, 'queue undo', 'Pages put back on the queue: 3.');

  await ex(tab, 'queue');
  await expect.poll(() => labels(tab)).toEqual(all);
  await tab.keys('<C-d>');
  await queueIs(app, all.slice(1));
  await footerSays(tab, /^Deleted/);
  await tab.keys('<C-z>');
  await expect.poll(() => labels(tab)).toEqual(all);
  await tab.keys('qclear<C-CR>');
  await queueIs(app, ['second', 'list']);
  await expect.poll(async () => (await app.tabs()).map(({ title }) => title)).toEqual(['list', 'one']);
  await tab.keys('<Esc><C-p>');
  await expect.poll(() => tab.title()).toBe('two');
  await queueIs(app, ['list']);
  await says(tab, 'sanitize! queue', /^Deleted/);
  expect([await stored(app, 'queue'), await stored(app, 'queue.removed')]).toEqual([{}, []]);
});

test('a page that does not open stays queued, and a private window stores nothing', async ({ app, tab, site }) => {
  const broken = site.route('/broken', (request) => request.socket.destroy());
  const busy = site.page('<title>try later</title>', { status: 503 });
  await tab.html('<title>home</title>');
  await ex(tab, `qpush -title=busy ${busy} | qpush -title=broken ${broken} | qpush | qpop`);
  await queueIs(app, ['broken', 'home', 'busy']);
  await expect.poll(() => notice(tab)).toMatch(/did not open. It is at the end of the queue/);
  await ex(tab, 'tab qpop');
  await queueIs(app, ['home', 'busy', 'broken']);
  await expect.poll(async () => (await messages(app)).at(-1)).toContain('/broken did not open');

  const url = site.page('<title>secret</title><p>secret');
  await app.api((browser, url) => browser.windows.create({ incognito: true, url }), url);
  await expect.poll(async () => (await app.activeTab()).title()).toBe('secret');
  const hidden = await app.activeTab();
  await says(hidden, 'qclear | qpush', /^Queued secret. Pages in the queue: 1. This lasts until/);
  expect(await queued(app)).toEqual(['home', 'busy', 'broken']);
  expect(JSON.stringify(await app.api((browser) => browser.storage.local.get(null)))).not.toContain('secret');
});
