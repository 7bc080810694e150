import { commandLine, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { texts } from './support/pages.js';

test('? shows the keys that work on this page, and searches them @quick', async ({ tab, app }) => {
  await app.setRc(
    'nmap -desc "Two steps" s 2j\nunmap k\nsite a.test nmap -desc "Only here" S 3j\nsite a.test set passkeys=h',
  );
  await tab.html(TALL);
  const keys = () => texts(tab.overlay, '.sheet kbd');
  await tab.keys('?');
  await expect.poll(keys).toEqual(expect.arrayContaining(['j', 'gg', 's', 'S', '?']));
  await expect.poll(() => commandLine(tab)).toBe('');
  const scrolling = await texts(tab.overlay, '.sheet div:first-child > section:first-child kbd');
  expect(['j', 'k', 'h'].filter((key) => scrolling.includes(key))).toEqual(['j']);
  await tab.keys('only here');
  await expect.poll(() => texts(tab.overlay, '.sheet li')).toEqual(['SOnly here']);
  await tab.burst('<Esc>j');
  await scrolledTo(tab, 60);
  expect(await texts(tab.overlay, '.sheet li')).toEqual([]);
});
