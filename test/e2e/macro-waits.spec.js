import { ex, lineIs, messages, notice, says, scrolledTo, status, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { rowKeys } from './support/picker.js';

const statusMatches = (tab, pattern) => expect.poll(() => status(tab)).toMatch(pattern);

test(':wait and :sleep hold a macro or a chain across a page load, fail clearly, and can be ended', async ({
  app,
  tab,
  site,
}) => {
  const next = site.page(`${TALL}<p hidden>Ready now</p><div id="host"></div><i class="spinner">wait</i>`);
  await app.setRc('set nosmoothscroll');
  await tab.html(TALL);
  // The browser is never idle while a command waits.
  app.patient = false;
  await tab.burst(':macro a :wait ready now<lt>CR>j:wait! -selector=.spinner<lt>CR>j<CR>@a');
  await statusMatches(tab, /^playing @a · waiting for "ready now", \d+ s · Esc stops$/);
  await tab.evaluate((url) => void setTimeout(() => location.assign(url)), next);
  await expect.poll(() => tab.url()).toBe(next);
  await statusMatches(tab, /^playing @a · waiting for "ready now"/);
  expect(await tab.scrollY()).toBe(0);
  await tab.evaluate(() => {
    document.querySelector('#host').attachShadow({ mode: 'closed' }).innerHTML = 'Ready <b>now</b>';
  });
  await statusMatches(tab, /waiting for .spinner to go/);
  expect(await tab.scrollY()).toBe(60);
  await tab.evaluate(() => document.querySelector('.spinner').remove());
  await scrolledTo(tab, 120);
  await statusMatches(tab, /^$/);

  await says(tab, 'wait -timeout=200m never | scroll down', '"never" did not appear within 0.2 s.');
  await says(tab, 'wait -selector=a[ | scroll down', '"a[" is not a CSS selector.');
  for (const key of ['<Esc>', '<C-c>']) {
    await ex(tab, 'sleep 600 | scroll down');
    await statusMatches(tab, /^sleeping, \d+ s/);
    await tab.keys(key);
    await statusMatches(tab, /^$/);
  }
  await says(tab, 'wait | sleep 50m | echo "slept"', 'slept');
  expect(await tab.scrollY()).toBe(120);
  await expect.poll(async () => (await messages(app)).filter((text) => text === 'Interrupted.').length).toBe(2);
});

test(':play! goes to the last page, and stops at Escape and at its limit', async ({ app, tab, site }) => {
  let first;
  for (const number of [3, 2, 1])
    first = site.page(`<title>${number}</title>${TALL}${first ? `<a rel="next" href="${first}">next</a>` : ''}`);
  await app.setRc('set nosmoothscroll');
  await tab.open(first);
  await tab.burst(':macro t "AyT]]<CR>:play! t<CR>');
  await expect.poll(async () => (await messages(app))?.at(-1)).toMatch(/next page/);
  expect((await stored(app, 'registers')).a).toBe('1\n2\n3');

  await tab.burst(':macro d j<CR>:3play! d<CR>j');
  await scrolledTo(tab, 240);
  await says(tab, 'set countlimit=5 | play! d', /^Macro "d" has stopped after 5 rounds/);
  await scrolledTo(tab, 540);
  app.patient = false;
  await ex(tab, 'set countlimit=1000000 | play! d');
  await statusMatches(tab, /^@d, round \d\d+ · Esc stops$/);
  await tab.keys('<Esc>');
  await expect.poll(() => notice(tab)).toBe('Interrupted.');
  await tab.keys('ggj');
  await scrolledTo(tab, 60);
});

test('the list of macros edits one, and page text in it stays as it was', async ({ app, tab }) => {
  const pageText = [...`a|b'<CR>\nc`].map((character) => String.fromCodePoint(0xf0000 + character.charCodeAt(0)));
  const keys = `<Space>:echo 'it''s' "${pageText.join('')}"<CR> `;
  await app.api((browser, a) => browser.storage.local.set({ macros: { format: 1, value: { a } } }), keys);
  await app.stopWorker();
  await tab.html(TALL);
  await ex(tab, 'macros');
  await expect.poll(() => rowKeys(tab)).toContain('Ctrl+I edit');
  await tab.keys('<C-i>');
  await lineIs(tab, `macro a <Space>:echo 'it''s' "a|b'<CR><Char-10>c"<CR> `);
  await tab.keys('j<CR>');
  await expect.poll(() => stored(app, 'macros')).toEqual({ a: `${keys}j` });
});
