import { existsSync, readdirSync } from 'node:fs';
import { commandLine, notice } from './support/helpers.js';
import { labelTexts, showHints } from './support/hints.js';
import { expect, test } from './support/index.js';

const paths = async (app) => (await app.tabs()).map(({ url, active }) => url.replace(/.*\//, '') + (active ? '*' : ''));

/** Runs in a page of the extension. */
function pastedFileType() {
  let type;
  document.addEventListener('paste', ({ clipboardData }) => (type = clipboardData.files[0]?.type), { once: true });
  document.execCommand('paste');
  return type;
}

test('a click is the whole sequence of a mouse, and a hover its beginning', async ({ tab }) => {
  await tab.html(`<button><b>press</b></button><p title="tip">other</p><script>
    seen = [];
    for (const type of 'pointerover pointerenter mouseover mouseenter pointermove mousemove pointerdown mousedown focus pointerup mouseup click mouseleave'.split(' '))
      document.querySelector('button').addEventListener(type, () => seen.push(type));
  </script>`);
  const seen = () => tab.evaluate(() => window.seen.join(' '));
  await tab.keys('fa');
  const sequence =
    'pointerover pointerenter mouseover mouseenter pointermove mousemove pointerdown mousedown focus pointerup mouseup click';
  await expect.poll(seen).toBe(sequence);
  await tab.keys(';hs');
  await expect.poll(seen).toBe(`${sequence} mouseleave`);
});

test('form controls can be worked by keyboard', async ({ tab }) => {
  await tab.html(`<input value="ab"> <label><input type="checkbox" hidden>box</label>
    <select><option>one<option>two<option>three</select>`);
  const state = () =>
    tab.evaluate(() => [...document.querySelectorAll('input, select')].map((one) => one.checked || one.value));
  await tab.burst('fac<Esc>fs');
  await expect.poll(state).toEqual(['abc', true, 'one']);
  await tab.keys('fd');
  await expect.poll(() => tab.evaluate(() => document.activeElement.localName)).toBe('select');
  // Typed into the browser's own list, which takes a moment to open.
  await expect
    .poll(async () => {
      await tab.keys('<End><CR>');
      return (await state())[2];
    })
    .toBe('three');
});

test('links open in tabs, in order, and in windows @quick', async ({ app, tab }) => {
  await tab.html('<a href="/1">1</a> <a href="/2">2</a> <a href="/3">3</a> <a href="file:///">file</a>', {
    path: 'home',
  });
  await tab.keys('Fa<A-f>ds<Esc>');
  await expect.poll(() => paths(app)).toEqual(['home*', '1', '3', '2']);
  await tab.keys('Ff');
  await expect.poll(() => notice(tab)).toBe('A web page may not lead to file:///.');
  await tab.keys(';ta');
  await expect.poll(() => paths(app)).toEqual(['home', '1*', '1', '3', '2']);
  await tab.activate();
  await tab.keys(';ws');
  await expect.poll(async () => new Set((await app.tabs()).map(({ windowId }) => windowId)).size).toBe(2);
});

test('a link opens in a private window', async ({ app, tab }) => {
  await tab.html('<a href="/3">3</a>');
  await tab.keys(';pa');
  await expect.poll(async () => (await app.tabs()).find(({ incognito }) => incognito)?.url).toMatch(/\/3$/);
});

test('the popup blocker stops no new tab, even from a cross-origin frame', async ({ app, tab, site }) => {
  const inner = site.page('<a href="/framed" target="_blank">framed</a>', { host: 'b.test' });
  await tab.html(`<a href="/own" target="_blank">own</a><iframe src="${inner}"></iframe>`, { path: 'home' });
  await tab.keys('fs');
  await expect.poll(() => paths(app)).toEqual(['home', 'framed*']);
  await tab.activate();
  await tab.keys('fa');
  await expect.poll(async () => (await paths(app)).sort()).toEqual(['framed', 'home', 'own*']);
});

test('yanks', async ({ app, tab, site }) => {
  const url = await tab.html('<a href="/a_(b)">A [link]</a><p id="é">Some<br>text</p><a href="/2">two</a>');
  const yanks = {
    yfa: site.url('/a_(b)'),
    ';ma': `[A \\[link\\]](${site.url('/a_')}\\(b\\))`,
    ';#a': `${url}#%C3%A9`,
    ';Ys': 'Some\ntext',
    '2yfsa': `${site.url('/2')}\n${site.url('/a_(b)')}`,
  };
  for (const [keys, text] of Object.entries(yanks)) {
    await tab.keys(keys);
    await expect.poll(() => app.clipboard()).toBe(text);
  }
  await tab.keys(':hint yank');
  await expect.poll(() => commandLine(tab)).toBe('hint yank');
  await tab.keys('<CR>s');
  await expect.poll(() => app.clipboard()).toBe(site.url('/2'));
});

test('image yanks, saving and opening, and downloads', async ({ app, tab }) => {
  await app.grant('downloads');
  await tab.html(`<div style="position: relative; width: 150px"><img src="/hints/picture.svg"><div style="position: absolute; inset: 0"></div></div>
    <img src="{{other}}/python/_static/py.png"> <a href="/hints/catalogue.css" download="../my:styles.css">file</a>`);
  await tab.keys(';Ca');
  await expect.poll(() => notice(tab)).toBe('Copied an image of 150×60 pixels');
  await tab.keys(';Cs');
  await expect.poll(() => notice(tab)).toBe('Copied an image of 16×16 pixels');
  if (app.name === 'chromium') expect(await app.api(pastedFileType)).toBe('image/png');
  await tab.keys(';Ss;sa');
  const saved = () => (existsSync(app.downloads) ? readdirSync(app.downloads) : []);
  await expect.poll(saved).toEqual(expect.arrayContaining(['_my_styles.css', 'py.png']));
  await tab.keys(';ia');
  await expect.poll(() => tab.url()).toMatch(/picture\.svg$/);
});

test('panes, text, elements and media', async ({ tab }) => {
  await tab.html(`<body style="height: 3000px"><p>A paragraph</p><div style="height: 99px; overflow: auto"><div style="height: 999px"></div></div>
    <video muted width="200" height="100"></video>`);
  await tab.keys(';fsj');
  await expect.poll(() => tab.evaluate(() => [scrollY, document.querySelector('div').scrollTop])).toEqual([0, 60]);
  await tab.keys(';Ma');
  await expect.poll(() => tab.evaluate(() => document.querySelector('video').paused)).toBe(false);
  const shows = () => tab.evaluate(() => document.querySelector('p').checkVisibility());
  await tab.keys(';ka');
  await expect.poll(shows).toBe(false);
  await tab.keys(';K');
  await expect.poll(shows).toBe(true);
  await tab.keys(';va');
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toBe('A paragraph');
});

test('a command gets the URL and the text as data', async ({ app, tab, site }) => {
  await app.setRc(`nnoremap s <Cmd>hint run echo '<lt>text> at <lt>url>'<CR>\nnnoremap S <Cmd>hint run<CR>`);
  await tab.html(`<a href="/x#'|quit">it's | quit</a>`);
  await tab.keys('sa');
  await expect.poll(() => notice(tab)).toBe(`it's | quit at ${site.url("/x#'|quit")}`);
  await tab.keys('S');
  await expect.poll(() => notice(tab)).toContain('needs a command');
  await showHints(tab, ';O', 1);
  await tab.keys('a');
  await expect.poll(() => commandLine(tab)).toBe(`open ${site.url("/x#'|quit")}`);
  expect(await labelTexts(tab)).toEqual([]);
});
