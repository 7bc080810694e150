import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { ex, hasFocus, notice, says } from './support/helpers.js';
import { chooseHint } from './support/hints.js';
import { expect, test } from './support/index.js';
import { texts } from './support/pages.js';

test("what Vimana requests for a container's tab has that container's cookies, or none", async ({ app, tab, site }) => {
  test.skip(app.name !== 'firefox', 'Only Firefox has containers.');
  const serve = (name, type, body, host) =>
    site.route(
      name,
      ({ headers }, response) =>
        response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body ?? `${headers.cookie}`),
      host,
    );
  const image = PNG.sync.write(new PNG({ width: 40, height: 30 }));
  const markup = `<title>Work</title><a href="${serve('/file.bin', 'application/octet-stream')}">file</a>
    <p><img id="own" src="${serve('/own.png', 'image/png', image)}">
    <p><img src="${serve('/other.png', 'image/png', image, 'b.test')}">`;
  const page = site.page(markup, { path: '/work', headers: { 'set-cookie': 'who=work; path=/' } });
  for (const host of ['a.test', 'b.test']) await tab.html('', { host, headers: { 'set-cookie': 'who=home; path=/' } });

  await app.grant('cookies', 'downloads');
  await ex(tab, `tabnewcontainer downloads ${page}`);
  await expect
    .poll(async () => (await app.tabs()).find(({ active }) => active))
    .toMatchObject({ title: 'Work', status: 'complete' });
  const work = await app.activeTab();
  await hasFocus(work);
  const loaded = site.requests.length;

  const file = path.join(app.downloads, 'file.bin');
  await chooseHint(work, ';s', 'a');
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8')).toBe('who=work');
  await chooseHint(work, ';C', '#own');
  await expect.poll(() => notice(work)).toMatch(/40×30/);
  await says(work, 'write! container.html', /^Saved as .*container\.html$/);
  expect(readFileSync(path.join(app.downloads, 'container.html'), 'utf8').match(/data:image\/png/g)).toHaveLength(2);
  await says(work, 'write! -format=source container-source.html', /^Downloading/);
  const requests = () => site.requests.slice(loaded).filter((request) => request.path !== '/favicon.ico');
  await expect
    .poll(() => [...new Set(requests().map((request) => `${request.path} ${request.headers.cookie}`))].sort())
    .toEqual(['/file.bin who=work', '/other.png undefined', '/own.png who=work', '/work who=work']);

  await ex(work, `markdown ${serve('/notes.md', 'text/markdown')}`);
  await expect.poll(async () => texts(await app.activeTab(), 'p')).toContain('who=work');

  await work.open(page);
  await app.api((browser) => browser.permissions.remove({ permissions: ['cookies'] }));
  await ex(work, 'write! -format=source container-source.html');
  await expect
    .poll(async () => (await app.tabs()).map(({ url }) => url).join())
    .toContain('permission.html?name=cookies');
});
