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
  const bytes = [
    ...Buffer.from('# größer\r\nmap s scrollDown count=3\r\nmap z noSuchThing\r\nmap <c-x:i> goBack\r\n', 'latin1'),
  ];
  await options.evaluate((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], 'keys.txt'));
    document.querySelector('#import-file-zone').dispatchEvent(new DragEvent('drop', { dataTransfer: transfer }));
  }, bytes);
  await expect.poll(() => text('#import-status')).toMatch(/^Vimium: .* 2 kept/);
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
