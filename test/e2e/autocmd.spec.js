import { ex, notice, says, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

const note = (event, pattern, text = '') => `autocmd ${event} ${pattern} setregister A '${event}${text};'`;
const noted = async (app) => ((await stored(app, 'registers'))?.a ?? '').split(';').slice(0, -1);

test('navigation events fire for matching pages, with the title as text @quick', async ({ tab, app }) => {
  const events = ['PageLoadPre', 'LocationChange', 'DOMLoad'].map((event) => note(event, 'a.test'));
  await app.setRc(
    [
      ...events,
      'autocmd PageLoad a.test setregister t <title> | scroll down',
      'site a.test/quiet set eventignore=all',
    ].join('\n'),
  );
  await tab.html(TALL, { host: 'b.test' });
  await tab.html(TALL, { path: '/quiet' });
  const title = `x' | tabclose | "<url>`;
  await tab.html(`<title>${title}</title>${TALL}`);
  await scrolledTo(tab, 60);
  await tab.evaluate(() => history.pushState(null, '', '/next'));
  await expect.poll(() => noted(app)).toEqual(['PageLoadPre', 'LocationChange', 'DOMLoad', 'LocationChange']);
  expect((await stored(app, 'registers')).t).toBe(title);
});

test('tab, mode, fullscreen and download events', async ({ tab, app, site }) => {
  await app.grant('downloads');
  const file = site.route('/file.txt', (_, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment' }).end('data'),
  );
  await tab.html(
    `<title>one</title><input><button onclick="this.requestFullscreen()">full</button><a href="${file}">file</a>`,
  );
  await app.setRc(
    [
      note('TabNew', '*'),
      note('TabLeave', 'a.test', ' <title>'),
      note('TabEnter', 'a.test', ' <tab>'),
      note('TabClosed', 'b.test', ' <title>'),
    ]
      .concat(
        note('ModeChanged', '*:insert', ' <state>'),
        note('Fullscreen', '*', ' <state>'),
        note('DownloadPost', 'a.test', ' <url>'),
      )
      .join('\n'),
  );
  const then = (...expected) =>
    expect.poll(async () => (await noted(app)).slice(-expected.length).sort()).toEqual(expected);
  const other = await app.newTab(site.page('<title>two</title>', { host: 'b.test' }));
  await then('TabLeave one', 'TabNew');
  await other.keys('x');
  await then('TabClosed two', 'TabEnter 1');
  await tab.keys('gi');
  await then('ModeChanged normal:insert');
  await tab.click('a');
  await then(`DownloadPost ${file}`);
  await tab.click('button');
  await then('Fullscreen on');
  await tab.evaluate(() => document.exitFullscreen());
  await then('Fullscreen off');
});

test('an autocommand that causes its own event is stopped', async ({ tab, app, site }) => {
  await app.setRc('autocmd PageLoad a.test/loop reload\nautocmd Enter * doautocmd Enter');
  await tab.open(site.page('loop', { path: '/loop' }), { wait: false });
  await expect.poll(() => notice(tab), { timeout: 15_000 }).toContain('it ran 20 times in a row');
  expect(site.requests.filter(({ path }) => path === '/loop')).toHaveLength(21);
  await ex(tab, 'doautocmd Enter');
  await expect.poll(() => notice(tab)).toContain('Stopped "autocmd Enter doautocmd Enter"');
  await says(tab, 'echo "alive"', 'alive');
});
