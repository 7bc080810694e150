import { scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

test('a dropped file in a legacy code page is previewed and added to the rc, its keys work, and it is undone @quick', async ({
  app,
  tab,
}) => {
  await app.setRc('set nosmoothscroll\n');
  await tab.html(TALL);
  const options = await app.newTab(app.extensionUrl('options.html#import'));
  const text = (selector) =>
    options.evaluate(
      (query) => ((element) => element?.value ?? element?.textContent)(document.querySelector(query)),
      selector,
    );
  await expect.poll(() => text('#import-text')).toBe('');
  const bytes = [...Buffer.from('# größer\r\nmap s scrollDown count=3\r\nmap z noSuchThing\r\n', 'latin1')];
  await options.evaluate((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], 'keys.txt'));
    document.querySelector('#import-file-zone').dispatchEvent(new DragEvent('drop', { dataTransfer: transfer }));
  }, bytes);
  await expect.poll(() => text('#import-status')).toMatch(/^Vimium: .* 1 kept/);
  expect(await text('#import-assumed')).toContain('windows-1252');
  const preview = await text('#import-rc');
  expect(preview).toContain('" größer\n');
  expect(await stored(app, 'rc')).toBe('set nosmoothscroll\n');

  await options.click('#import-append');
  await expect.poll(() => text('#import-status')).toMatch(/^Imported/);
  expect(await stored(app, 'rc')).toBe(`set nosmoothscroll\n\n${preview}`);
  await tab.activate();
  await tab.keys('s');
  await scrolledTo(tab, 180);

  await options.activate();
  await options.keys('<C-z>');
  await expect.poll(() => stored(app, 'rc')).toBe('set nosmoothscroll\n');
});

test('the keys of an imported file do what they did in the other program', async ({ app, tab }) => {
  await tab.html(TALL);
  const options = await app.newTab(app.extensionUrl('options.html#import'));
  const status = () => options.evaluate(() => document.querySelector('#import-status')?.textContent);
  await expect.poll(() => options.evaluate(() => !!document.querySelector('#import-text'))).toBe(true);
  const lines = [
    'set scroll-step=50|set smooth-scrolling=off',
    'nnoremap <C-n> 2<Down>',
    'nnoremap ,m ma',
    "nnoremap ,j 'a",
    'nmap ,o :open ',
    ...Array.from({ length: 3000 }, (_, index) => `set webgl=${index}`),
  ];
  await options.evaluate((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'config.vimb'));
    document.querySelector('#import-file-zone').dispatchEvent(new DragEvent('drop', { dataTransfer: transfer }));
  }, lines.join('\n'));
  await expect.poll(status).toBe('vimb: 5 translated, 1 with a note, 0 switched off, 3000 kept as comments.');
  await options.click('#import-replace');
  await expect.poll(status).toMatch(/^Imported/);

  await tab.activate();
  await tab.keys('<A-n>');
  await scrolledTo(tab, 100);
  await tab.keys(',mgg');
  await scrolledTo(tab, 0);
  await tab.keys(',j');
  await scrolledTo(tab, 100);
  const target = `${await tab.evaluate(() => location.href)}#opened`;
  await tab.keys(`,o${target}<CR>`);
  await expect.poll(() => tab.evaluate(() => location.hash)).toBe('#opened');
});

test('a pasted vimrc is refused by name, and the keys of a pasted cVimrc work outside its site block', async ({
  app,
  tab,
}) => {
  await tab.html(TALL);
  const options = await app.newTab(app.extensionUrl('options.html#import'));
  const status = () => options.evaluate(() => document.querySelector('#import-status')?.textContent);
  const paste = (text) =>
    options.evaluate((value) => {
      Object.assign(document.querySelector('#import-text'), { value }).dispatchEvent(new InputEvent('input'));
    }, text);
  await expect.poll(() => options.evaluate(() => !!document.querySelector('#import-text'))).toBe(true);
  await paste('set number\nnnoremap J 5j\n');
  await expect.poll(status).toContain('Vim or Neovim');

  await paste(`let scrollstep = 90
site '*://video.example.org/*' {
  unmap s
}
map <C-j> 2s
map ,a :open @%#end<CR>`);
  await expect.poll(status).toMatch(/^cVim: 4 translated/);
  await options.click('#import-append');
  await expect.poll(status).toMatch(/^Imported/);
  await tab.activate();
  await tab.keys('s<C-j>');
  await scrolledTo(tab, 270);
  await tab.keys(',a');
  await expect.poll(() => tab.evaluate(() => location.hash)).toBe('#end');
});
