import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import upng from '@pdf-lib/upng';
import { PNG } from 'pngjs';
import { parse } from 'yaml';
import { ROOT } from '../scripts/browsers.js';
import { labelBy } from './e2e/support/hints.js';
import { until } from './e2e/support/wait.js';

const SIZE = { width: 1000, height: 620 };
const COLOURS = 256;
const MAX_BYTES = 600_000;
const HOST = 'fieldnotes.test';

const DEMO = readFileSync(path.join(ROOT, 'assets/demo.html'), 'utf8');
const TEXTS = parse(readFileSync(path.join(ROOT, 'locales/en/tutorial.yml'), 'utf8'));

/** The demo page with one of the tutorial's guides as its article. */
function guidePage(name) {
  const text = (key) => TEXTS[`practice.${name}.${key}`];
  const sections = ['first', 'second', 'third'].map((part) => `<h2>${text(part)}</h2><p>${text(`${part}.text`)}</p>`);
  const contents = ['first', 'second', 'third'].map((part) => `<a href="#${part}">${text(part)}</a>`);
  return DEMO.replace(/<title>.*<\/title>/, `<title>Field Notes: ${text('title').toLowerCase()}</title>`)
    .replace(/<main>.*<\/main>/s, `<main><h1>${text('title')}</h1><p>${text('lead')}</p>${sections.join('')}</main>`)
    .replace(/<aside>.*<\/aside>/s, `<aside><b>On this page</b>${contents.join('')}</aside>`);
}

/** Runs in the page. Draws the keys that were pressed, and what they do, along its bottom edge. */
function showCaption(keys, text) {
  const { document } = globalThis;
  const styled = (tag, style, textContent) => Object.assign(document.createElement(tag), { style, textContent });
  const bar = styled(
    'div',
    `position: fixed; inset: auto 0 0; display: flex; gap: 8px; justify-content: center; align-items: center;
    height: 64px; background: #1c2029; color: #fff; font: 22px system-ui, sans-serif`,
  );
  const chip = 'padding: 2px 12px; border-radius: 6px; background: #ffd84d; color: #1c1600; font: bold 24px monospace';
  bar.id = 'caption';
  bar.append(...keys.map((key) => styled('kbd', chip, key)), styled('span', 'margin-left: 10px', text));
  document.querySelector('#caption')?.remove();
  document.body.append(bar);
}

/** Types keys into the built extension, and saves what the browser shows as an animated PNG. */
export async function recordAnimation(app, site, file) {
  const frames = [];
  async function frame(milliseconds, keys, text) {
    const tab = await app.activeTab();
    // Each tab is fitted, because a bar of the browser's can make one shorter than the others.
    await app.driver.resize(tab.page, SIZE);
    await tab.evaluate(showCaption, keys, text);
    // Nothing tells when the last frame has been painted.
    await sleep(400);
    frames.push({ milliseconds, image: PNG.sync.read(Buffer.from(await tab.page.screenshot(), 'base64')) });
  }
  const overlayShows = (selector) =>
    until(selector, async () =>
      (await app.activeTab()).overlay.evaluate((one) => !!globalThis.document.querySelector(one), selector),
    );
  const pageIs = (title) => until(title, async () => (await (await app.activeTab()).title())?.includes(title));

  const { tab } = app;
  const [clouds, , stars] = Object.entries({
    clouds: DEMO,
    tides: guidePage('tides'),
    'night-sky': guidePage('stars'),
  }).map(([name, html]) => site.page(html, { host: HOST, path: name }));
  await tab.open(clouds);
  await app.newTab(stars);
  await app.newTab(clouds);
  await tab.activate();
  await tab.colorScheme('light');
  await frame(1200, [], 'Browse without the mouse');

  const label = await labelBy(tab, 'f', 'nav a', 'Tides');
  await frame(2000, ['f'], 'labels every link');
  await tab.keys(label);
  await pageIs('tides');
  await frame(1600, ['f', label], 'Type a label to follow its link');

  await tab.keys('T');
  await overlayShows('[role=option]');
  await frame(1500, ['T'], 'lists your tabs');
  await tab.keys('sky');
  await frame(1300, ['T', 'sky'], 'Type to narrow the list');
  await tab.keys('<CR>');
  await pageIs('night sky');
  await frame(1200, ['T', 'sky', 'Enter'], 'switches to the tab');

  await app.keys(':');
  await overlayShows('[role=option]');
  await frame(1500, [':'], 'finds any action by its name');
  await app.keys('copy');
  await frame(2400, [':', 'copy'], 'and shows its key and its command');
  await app.keys('<Esc>?');
  await overlayShows('.sheet li');
  await frame(3000, ['?'], 'shows the keys that matter');
  await app.keys('<Esc>');

  if (frames.some(({ image }) => image.width !== SIZE.width || image.height !== SIZE.height))
    throw new Error('The window did not take the size of the animation.');
  const pixels = frames.map(({ image }) => new Uint8Array(image.data).buffer);
  const delays = frames.map(({ milliseconds }) => milliseconds);
  const animation = Buffer.from(upng.default.encode(pixels, SIZE.width, SIZE.height, COLOURS, delays));
  if (animation.length > MAX_BYTES) throw new Error(`The animation has ${animation.length} bytes, over ${MAX_BYTES}.`);
  writeFileSync(file, animation);
}
