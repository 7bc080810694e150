import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { ROOT } from '../../scripts/browsers.js';
import { scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { shown, texts } from './support/pages.js';

const { name, version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** One of the packages that `npm run zip` makes. */
const zipOf = (kind, product = name) =>
  JSZip.loadAsync(readFileSync(path.join(ROOT, `.output/${product}-${version}-${kind}.zip`)));

async function unpack(zip, folder) {
  for (const file of zip.file(/./)) {
    mkdirSync(path.dirname(path.join(folder, file.name)), { recursive: true });
    writeFileSync(path.join(folder, file.name), await file.async('nodebuffer'));
  }
  return folder;
}

test("the store's package installs, and opens its tutorial, where the keys work", async ({ launch }, info) => {
  const zip = await zipOf(info.project.name === 'firefox' ? 'firefox' : 'chrome');
  const app = await launch({ extension: await unpack(zip, info.outputPath('unpacked')), tutorial: true });
  await expect.poll(async () => (await app.activeTab()).title()).toBe('Welcome to Vimana');
  const tab = await app.activeTab();
  await shown(tab, '[data-step=scroll]');
  await tab.keys('jjj');
  await shown(tab, '[data-step=top]');

  await tab.html(TALL);
  await tab.keys('j');
  await scrolledTo(tab, 60);
});

test("Vimana New Tab's package installs, and says that Vimana is missing", async ({ launch }, info) => {
  const zip = await zipOf(info.project.name === 'firefox' ? 'firefox' : 'chrome', `${name}-newtab`);
  expect(JSON.parse(await zip.file('manifest.json').async('string'))).not.toHaveProperty('key');
  const app = await launch({ extension: await unpack(zip, info.outputPath('unpacked')) });
  await app.api((browser) => browser.tabs.create({}));
  await expect.poll(async () => String(await texts(await app.activeTab(), 'p'))).toMatch(/^Vimana is not installed/);
});
