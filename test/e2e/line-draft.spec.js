import { commandLine, hasFocus, lineIs, notice, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

/** The page goes to another one by itself, as after a slow link or a redirect. */
async function leaveFor(tab, url) {
  await tab.evaluate((url) => void (location.href = url), url);
  await expect.poll(() => tab.url()).toBe(url);
}

for (const host of ['a.test', 'b.test']) {
  test(`a half-typed line goes on in the next page, on ${host}`, async ({ tab, site }) => {
    await tab.html(TALL);
    await tab.keys(':echo "one');
    await lineIs(tab, 'echo "one');
    await leaveFor(tab, site.page(TALL, { host }));
    await tab.keys(' x');
    await lineIs(tab, 'echo "one x');
    await tab.keys('"<CR>');
    await expect.poll(() => notice(tab)).toBe('one x');
  });
}

test('a half-typed search goes on in the next page, also from a subframe', async ({ tab, site }) => {
  await tab.html(`<iframe src="${site.page('<p>inner', { host: 'b.test' })}"></iframe>`);
  await tab.click('iframe');
  await tab.keys('/ne');
  await lineIs(tab, 'ne');
  await leaveFor(tab, site.page('<p>the next page'));
  await lineIs(tab, 'ne');
  await tab.keys('xt<CR>');
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toBe('next');
});

test('a line that was closed, or left in another tab, does not come back', async ({ app, tab, site }) => {
  await tab.html(TALL);
  await tab.keys(':echo');
  await lineIs(tab, 'echo');
  await tab.keys('<Esc>');
  await lineIs(tab, undefined);
  await leaveFor(tab, site.page(TALL));
  await tab.keys('j:echo');
  await scrolledTo(tab, 60);
  await lineIs(tab, 'echo');
  const other = await app.newTab(site.page(TALL));
  await hasFocus(other);
  await leaveFor(tab, site.page(TALL));
  await other.keys('j');
  await scrolledTo(other, 60);
  expect(await notice(other)).toBeUndefined();
  await tab.activate();
  await tab.keys('2j');
  await scrolledTo(tab, 120);
  expect(await commandLine(tab)).toBeUndefined();
});

test(':normal ends after its last key, also when its line needs the overlay', async ({ tab }) => {
  await tab.html(TALL);
  await tab.burst(':execute "normal :scroll bottox<lt>BS>m<lt>CR>" | scroll top | 2scroll down<CR>j');
  await scrolledTo(tab, 180);
});
