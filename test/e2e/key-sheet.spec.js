import { commandLine, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { seriousFindings, texts } from './support/pages.js';

test('? shows the everyday keys of this page on one screen, Space shows all, and typing searches @quick', async ({
  tab,
  app,
}) => {
  await app.setRc(`nmap -desc "Two steps" s 2j
    nnoremap J K
    nnoremap K J
    unmap X
    site a.test nmap -desc "Only here" S 3j
    site a.test set passkeys=hk`);
  await tab.html(TALL);
  const rows = () => texts(tab.overlay, '.sheet li');
  await tab.keys('?');
  await expect.poll(rows).toHaveLength(20);
  await expect.poll(() => commandLine(tab)).toBe('');
  expect(await rows()).toEqual(
    expect.arrayContaining([
      'oOpen an address or search the web',
      'xClose the tab',
      'JGo to the next tab',
      '<C-y>Scroll up',
      ':undoReopen a closed tab',
    ]),
  );
  const bottomAndOverflow = () => {
    const { scrollHeight, clientHeight } = document.querySelector('.groups');
    return [document.querySelector('.sheet').getBoundingClientRect().bottom, scrollHeight - clientHeight];
  };
  const [bottom, overflow] = await tab.overlay.evaluate(bottomAndOverflow);
  expect(bottom).toBeLessThan(600);
  expect(overflow).toBe(0);

  await tab.keys('<Space>');
  await expect.poll(rows).toEqual(expect.arrayContaining(['lScroll right', 'sTwo steps', '?Show the keys']));
  expect(await rows()).not.toContain('hScroll left');
  await tab.keys('<PageDown>');
  await expect.poll(() => tab.overlay.evaluate(() => document.querySelector('.groups').scrollTop)).toBeGreaterThan(300);
  expect(await seriousFindings(tab.overlay)).toEqual([]);
  await tab.keys('<BS>');
  await expect.poll(rows).toHaveLength(20);

  await tab.keys('only here');
  await expect.poll(rows).toEqual(['SOnly here']);
  await tab.burst('<Esc>j');
  await scrolledTo(tab, 60);
  expect(await rows()).toEqual([]);
});
