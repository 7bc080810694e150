import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { allowErrors, ex, REFUSED_SCRIPT, scrolledTo } from './support/helpers.js';
import { expect, test } from './support/index.js';

const PROSE = 'The river runs past the mill.\n\n'.repeat(40);
const GUIDE = `# Le café\n\n[Next](next.md#the-end), [script](javascript:alert(1)) and <b onclick="alert(1)">this</b>
<script>document.title = 'ran'</script>\n\n- [x] done\n\n${PROSE}`;

const all = (tab, selector) =>
  tab.evaluate((one) => [...document.querySelectorAll(`.article ${one}`)].map((node) => node.outerHTML), selector);

test(':markdown renders a file, sanitised, follows links to others, and goes back', async ({ app, tab, site }) => {
  const serve = (path, type, text) =>
    site.route(path, (_, response) => response.writeHead(200, { 'content-type': type }).end(text()));
  let guide = GUIDE;
  const url = serve('guide.md', 'text/plain', () => guide);
  const next = serve('next.md', 'text/markdown', () => `# Next\n\n${PROSE}## The end\n\n${PROSE}`);
  await tab.open(url);
  await tab.burst(':markdown<CR>j');
  await expect.poll(() => tab.title()).toBe('Le café');
  await scrolledTo(tab, 60);
  expect(await all(tab, ':is(a, b, script)')).toEqual([
    `<a href="${next}#the-end">Next</a>`,
    '<a>script</a>',
    '<b>this</b>',
  ]);

  await tab.click('.article a');
  await expect
    .poll(() => tab.evaluate(() => Math.round(document.querySelector('h2')?.getBoundingClientRect().top)))
    .toBe(16);
  guide = GUIDE.replace('Le café', 'Changed');
  await tab.burst('H');
  await expect.poll(() => tab.title()).toBe('Changed');
  await ex(tab, 'markdown');
  await expect.poll(() => tab.url()).toBe(url);
  await allowErrors(app, REFUSED_SCRIPT);
});

test(':markdown renders a local file', async ({ tab, app }, info) => {
  if (app.name === 'firefox') await app.grant('internal:fileSchemeAllowed');
  await writeFile(info.outputPath('guide.md'), GUIDE);
  const url = pathToFileURL(info.outputPath('guide.md')).href;
  await tab.open(url);
  await ex(tab, 'markdown');
  await expect.poll(() => tab.title()).toBe('Le café');
  await ex(tab, 'markdown');
  await expect.poll(() => tab.url()).toBe(url);
  await allowErrors(app, REFUSED_SCRIPT);
});
