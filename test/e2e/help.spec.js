import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { commandLine, completions, ex, says, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts, typeInto } from './support/pages.js';

test(':help finds commands, options, keys and subjects, and links them', async ({ tab, app }) => {
  await app.setRc('command -desc "Goes :back twice" Twice 2back');
  await tab.html(TALL);
  await says(tab, 'help zomm', 'There is no help on "zomm". Did you mean "zoom"?');
  await ex(tab, 'help Twice');
  await expect.poll(async () => (await app.activeTab()).url()).toContain('help.html');
  const help = await app.activeTab();
  const heading = (text) => expect.poll(() => texts(help, 'h1')).toEqual([text]);
  await heading(':Twice');
  await pressOn(help, '.lead a');
  await heading(':back');
  for (const [topic, title] of [
    ['tm', "'timeoutlen'"],
    ['gg', 'gg'],
    ['presets', 'Configuration'],
  ]) {
    await ex(help, `help ${topic}`);
    await heading(title);
  }
  await expect.poll(() => help.scrollY()).toBeGreaterThan(0);
  expect(await seriousFindings(help)).toEqual([]);
  await pressOn(help, 'article [href$="%3Amkrc"]');
  await heading(':mkrc');
  await shown(help, 'main [href$="configuration%2Fsaving"]');
  expect(await app.tabs()).toHaveLength(2);
});

test('the help is searched by words, shows examples, and is read in order, also at 400 px', async ({ tab, app }) => {
  await tab.html(TALL);
  await tab.burst(':help copy link');
  await expect.poll(async () => (await completions(tab))?.[0]).toBe('yf');
  await tab.keys('<CR>');
  await expect.poll(async () => (await app.activeTab()).url()).toContain('help.html');
  const help = await app.activeTab();
  const heading = (text) => expect.poll(() => texts(help, 'h1')).toEqual([text]);
  await expect
    .poll(() => texts(help, '.results li:first-child > div :is(a, mark, kbd)'))
    .toEqual(["Copy a link's address", 'Copy', 'link', 'yf', ';y']);
  expect(await texts(help, '.results p mark')).toContain('link');
  await expect.poll(() => help.evaluate(() => document.querySelector('nav input').value)).toBe('copy link');
  expect(await seriousFindings(help)).toEqual([]);

  await typeInto(help, 'nav input', 'sort my tabs<CR>');
  await heading(':tabsort');
  expect(await texts(help, '.examples li > *')).toEqual([':tabsort title', 'Sort the tabs by title']);

  expect((await texts(help, 'nav .chapter')).slice(0, 2)).toEqual(['Start here', 'In the page']);
  await pressOn(help, 'nav a');
  await heading('Getting started');
  await help.keys(']]');
  await heading('Installing');

  const overflowing = await help.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { src: '/help.html', width: 400 });
    document.body.append(frame);
    const until = async (isDone) => {
      while (!isDone()) await new Promise(requestAnimationFrame);
    };
    const inFrame = (selector) => frame.contentDocument.querySelector(selector);
    await until(() => inFrame('main h1'));
    const hashes = [...document.querySelectorAll('nav a[href*="help.html#"]')].map(({ hash }) => hash);
    const tooWide = [];
    for (const hash of hashes) {
      frame.contentWindow.location.replace(`/help.html${hash}`);
      await until(() => inFrame('nav [aria-current]')?.hash === hash);
      if (inFrame('html').scrollWidth > inFrame('html').clientWidth) tooWide.push(hash);
    }
    return tooWide;
  });
  expect(overflowing).toEqual([]);
});

test('a colour scheme and highlights reach the overlay, the page and our own pages', async ({ tab, app }) => {
  const DUSK = 'rgb(37, 31, 53)';
  const style = (target, selector, property) =>
    target.evaluate(
      (selector, property) => getComputedStyle(document.querySelector(selector))[property],
      selector,
      property,
    );
  const tutorial = await app.newTab(app.extensionUrl('tutorial.html'));
  await shown(tutorial, '.coach');
  expect(await seriousFindings(tutorial)).toEqual([]);
  await tab.activate();
  await tab.html(TALL);
  await says(tab, 'colorscheme', 'colorscheme default');
  await ex(tab, 'colorscheme dusk | highlight StatusLine width: 300px; box-sizing: border-box');
  await tab.burst(':highlight CmdLine width: 444px<CR>:');
  await expect.poll(() => commandLine(tab)).toBe('');
  await expect.poll(() => style(tab.overlay, '.line', 'width')).toBe('444px');
  expect(await style(tab.overlay, '.line', 'backgroundColor')).toBe(DUSK);
  expect(await style(tab.overlay, ':root', 'colorScheme')).toBe('light dark');
  await expect.poll(() => style(tutorial, '.coach', 'backgroundColor')).toBe(DUSK);
  await tab.burst('<Esc>i');
  await expect.poll(async () => (await tab.ui('.status'))[0]?.rect.width).toBe(300);
});

test("hint labels and find's matches take the theme's colours", async ({ tab, app }, info) => {
  async function shows(colour) {
    await tab.screenshot(info.outputPath('page.png'));
    return PNG.sync
      .read(readFileSync(info.outputPath('page.png')))
      .data.includes(Buffer.from(`${colour}ff`.repeat(4), 'hex'));
  }
  await app.setRc('colorscheme dusk\nhighlight Search background-color: #00ee11');
  await tab.html('<p><a href="#x">a link</a><h1>word word</h1>');
  await tab.keys('f');
  await expect.poll(() => shows('e5c2ff')).toBe(true);
  await tab.burst('<Esc>/word');
  await expect.poll(() => shows('00ee11')).toBe(true);
  expect(await shows('ffab70')).toBe(true);
});
