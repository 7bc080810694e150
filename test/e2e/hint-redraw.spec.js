import { notice, stored } from './support/helpers.js';
import { labelTexts, showHints } from './support/hints.js';
import { expect, test } from './support/index.js';

/** A page that draws `window.rows` again every 50 ms. */
const redrawing = (rows) => `<div id="list"></div><script>
  window.rows = ${JSON.stringify(rows)};
  window.draws = 0;
  const draw = () => (draws++, (list.innerHTML = rows.join('')));
  draw();
  setInterval(draw, 50);
</script>`;
const row = (name) => `<p>${name} <button onclick="top.postMessage('${name}', '*')">Delete</button></p>`;
const NOTE_CLICKS = '<script>onmessage = ({ data }) => (document.title += data)</script>';

/** Waits for enough redraws that the full scan is over too. */
async function redraws(frame) {
  const before = await frame.evaluate(() => window.draws);
  await expect.poll(() => frame.evaluate(() => window.draws)).toBeGreaterThan(before + 8);
}

test.beforeEach(({ app }) => {
  app.patient = false;
});

test('a hint follows a link that the page keeps redrawing, on a long page too', async ({ tab }) => {
  for (const paragraphs of [0, 15_000]) {
    const text = `<div style="contain: strict; height: 300px">${'<p>text</p>'.repeat(paragraphs)}</div>`;
    await tab.html(redrawing(['<a href="#followed">Next</a>']) + text);
    await showHints(tab, 'f', 1);
    await redraws(tab);
    await tab.keys((await labelTexts(tab))[0]);
    await expect.poll(() => tab.url()).toMatch(/#followed$/);
  }
});

test('redrawn buttons keep their labels and their rows, in a frame too', async ({ site, tab }) => {
  const rows = redrawing(['Ann', 'Bob', 'Eve'].map(row));
  await tab.html(`${NOTE_CLICKS}<iframe src="${site.page(rows, { host: 'b.test', path: '/rows.html' })}"></iframe>`);
  const frame = tab.frame('rows.html');
  const [, bob] = (await showHints(tab, 'f', 3)).toSorted((a, b) => a.rect.y - b.rect.y);
  await redraws(frame);
  await frame.evaluate(() => window.rows.push(window.rows.shift()));
  await redraws(frame);
  await tab.keys(bob.text);
  await expect.poll(() => tab.title()).toBe('Bob');
});

test('no other row is clicked for one that is gone', async ({ tab }) => {
  await tab.html(NOTE_CLICKS + redrawing(['Ann', 'Bob'].map(row)));
  await showHints(tab, 'f', 2);
  await redraws(tab);
  await tab.evaluate(() => window.rows.shift());
  await redraws(tab);
  await tab.keys('a');
  await expect.poll(() => notice(tab)).toBe('The page has removed or changed that target. Try again.');
  expect(await tab.title()).toBe('');
});

test('a macro records and replays a hint on a page that keeps redrawing', async ({ app, tab }) => {
  await tab.html(NOTE_CLICKS + redrawing(['Ann', 'Bob'].map(row)));
  await showHints(tab, 'qaf', 2);
  await redraws(tab);
  await tab.keys('sq');
  await expect
    .poll(() => stored(app, 'macros'))
    .toEqual({ a: 'f<Target kind="button" text="Delete" near="Bob Delete">' });
  await tab.keys('9@a');
  await expect.poll(() => tab.title()).toBe('Bob'.repeat(10));
});
