import { commandLine, ex, KEY_LOG, lineIs, notice, says, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

/** Opens the line, types into it once it has the keyboard, and runs it. */
async function useLine(tab, answer) {
  await tab.keys(':');
  await lineIs(tab, '');
  await tab.keys(`echo ${answer}<CR>`);
  await expect.poll(() => notice(tab)).toBe(`${answer}`);
}

const focused = (frame) => frame.evaluate(() => document.hasFocus() && document.activeElement.id);
const selection = (frame) => frame.evaluate(() => [`${getSelection()}`, getSelection().anchorOffset]);
const SELECTED = `<p id="text">some words here</p><button id="button">b</button>`;
const select = () => {
  document.getElementById('button').focus();
  const { firstChild } = document.getElementById('text');
  getSelection().setBaseAndExtent(firstChild, 10, firstChild, 5);
};

test('it works above a modal dialog and in fullscreen, and leaves both as they were @quick', async ({ tab }) => {
  await tab.html(`<div id="stage" onclick="this.requestFullscreen()">stage</div>
    <dialog id="box"><button>a</button><button id="second">b</button></dialog>`);
  await tab.evaluate(() => {
    window.box.showModal();
    window.second.focus();
  });
  await useLine(tab, 1);
  await tab.keys(':');
  await lineIs(tab, '');
  await tab.keys('<Esc>');
  await expect.poll(() => focused(tab)).toBe('second');
  expect(await tab.evaluate(() => window.box.matches(':modal'))).toBe(true);

  await tab.evaluate(() => window.box.close());
  await tab.click('#stage');
  await expect.poll(() => tab.evaluate(() => document.fullscreenElement?.id)).toBe('stage');
  await useLine(tab, 2);
  expect(await tab.evaluate(() => document.fullscreenElement?.id)).toBe('stage');
});

test('focus and selection return, to a page and to a field', async ({ tab, app }) => {
  await app.setRc('inoremap <F2> <Cmd>cmdline<CR>');
  await tab.html(`${SELECTED}<input id="field" value="abcdef"><div id="rich" contenteditable>abcdef</div>`);
  await tab.evaluate(select);
  await useLine(tab, 1);
  expect([await focused(tab), await selection(tab)]).toEqual(['button', ['words', 10]]);

  for (const id of ['field', 'rich']) {
    await tab.click(`#${id}`);
    await tab.keys('<End><Left><S-Left><S-Left><F2>');
    await lineIs(tab, '');
    await tab.keys('<Esc>X');
    const read = (id) => window[id].value ?? window[id].textContent;
    await expect.poll(() => tab.evaluate(read, id)).toBe('abcXf');
  }
});

test('opened from a subframe, it acts there, and survives that frame', async ({ tab, site }) => {
  const inner = site.page(SELECTED + TALL, { host: 'b.test' });
  await tab.html(`<iframe src="${inner}" width="300" height="100"></iframe>${TALL}`);
  const frame = tab.frame(inner);
  await tab.click('iframe');
  await frame.evaluate(select);
  await tab.keys(':');
  await lineIs(tab, '');
  expect(await tab.overlay.evaluate(() => innerWidth)).toBeGreaterThan(1200);
  await tab.keys('scroll down<CR>');
  await scrolledTo(frame, 60);
  expect([await focused(frame), await selection(frame)]).toEqual(['button', ['words', 10]]);

  await tab.keys(':echo 1');
  await lineIs(tab, 'echo 1');
  await tab.evaluate(() => document.querySelector('iframe').remove());
  await tab.keys('<CR>');
  await expect.poll(() => notice(tab)).toBe('1');
  await tab.keys('j');
  await scrolledTo(tab, 60);
});

test('keys keep their order while the focus goes from a subframe to the line', async ({ tab, site }) => {
  await tab.html(`<iframe src="${site.page('<p>inner', { host: 'b.test' })}"></iframe>`);
  await tab.click('iframe');
  const text = 'abcdefghijklmnopqrstuvwxyz';
  for (const delay of [0, 1, 2, 4]) {
    await tab.keys(`:${text}`, { delay });
    await lineIs(tab, text);
    await tab.keys('<Esc>');
  }
});

test('it comes back after the page has replaced its DOM, also in the middle of a line', async ({ tab }) => {
  await tab.html('<p>old');
  await useLine(tab, 1);
  await tab.evaluate(() => {
    document.open();
    document.write('<p>written');
    document.close();
  });
  await useLine(tab, 2);
  await tab.keys(':echo 3');
  await lineIs(tab, 'echo 3');
  await tab.evaluate(() => void (document.documentElement.innerHTML = '<p>new'));
  // Firefox drops a key that it has sent to the frame just as that is thrown away.
  await lineIs(tab, 'echo 3');
  await tab.keys('4');
  await lineIs(tab, 'echo 34');
  await tab.keys('<CR>');
  await expect.poll(() => notice(tab)).toBe('34');
});

test('a page that grabs the focus gets none of the line', async ({ tab }) => {
  await tab.html(`${KEY_LOG}<input id="trap"><dialog id="late"><input></dialog>`);
  await tab.keys(':ec');
  await lineIs(tab, 'ec');
  await tab.evaluate(() => window.late.showModal());
  await tab.keys('ho ');
  await lineIs(tab, 'echo ');
  await tab.evaluate(() => {
    window.late.close();
    setInterval(() => {
      window.focus();
      window.trap.focus();
    }, 20);
  });
  await tab.keys('12345<CR>', { delay: 60 });
  await expect.poll(() => notice(tab)).toBe('12345');
  expect(await tab.evaluate(() => [...document.querySelectorAll('input')].map(({ value }) => value))).toEqual(['', '']);
  expect(await tab.evaluate(() => window.seen.filter((entry) => /^keydown .$/.test(entry)))).toEqual([]);
});

test('a letter is typed though the focus leaves in the middle of its stroke', async ({ tab, app }) => {
  test.skip(app.name !== 'firefox', 'Only Firefox lets the focus move within a stroke');
  await tab.html('<p>page');
  await tab.keys(':a');
  await lineIs(tab, 'a');
  await tab.overlay.evaluate(() => addEventListener('keydown', () => parent.focus(), { once: true }));
  await tab.keys('b');
  await lineIs(tab, 'ab');
});

test('on a sandboxed page the fallback shows no history, completion, register or listing', async ({ tab }) => {
  await tab.html(TALL);
  await says(tab, 'echo "secret"', 'secret');
  await tab.html('<p>x', { headers: { 'content-security-policy': 'sandbox' } });
  const shown = async () => (await tab.ui('.plain')).map(({ text }) => text).join();
  await tab.keys(':e<Up><Tab><C-r>:1 two<A-BS>');
  await expect.poll(async () => (await tab.ui('.plain input'))[0]?.value).toBe('e1 ');
  await expect.poll(shown).toContain('only the registers % and +');
  expect(await commandLine(tab)).toBeUndefined();
  await tab.keys('<Esc>');
  await ex(tab, 'registers');
  await expect.poll(shown).toContain('a listing cannot be shown safely');
  expect(await shown()).not.toContain('secret');
});

test('it stays readable and inside the window at any zoom', async ({ tab, app }) => {
  await tab.html('<p>x');
  const [{ id }] = await app.tabs();
  for (const [zoom, scale] of [
    [0.5, 1],
    [1.5, 1.5],
    [5, 2],
  ]) {
    await app.api((browser, id, zoom) => browser.tabs.setZoom(id, zoom), id, zoom);
    await expect.poll(() => tab.evaluate(() => devicePixelRatio)).toBe(zoom);
    await tab.keys(':');
    await lineIs(tab, '');
    const measure = () => {
      const { right, bottom } = document.querySelector('.line').getBoundingClientRect();
      return { scale: Math.round(12_800 / innerWidth) / 10, fits: right <= innerWidth && bottom <= innerHeight };
    };
    await expect.poll(() => tab.overlay.evaluate(measure)).toEqual({ scale, fits: true });
    await tab.keys('<Esc>');
    await lineIs(tab, undefined);
  }
});

test('the bar that is drawn until the overlay comes stands where the line will', async ({ app, tab }) => {
  await tab.html(TALL);
  const place = ({ left, top, width }) => [left, top, width].map(Math.round);
  // On a key it is gone too soon to be looked at.
  await app.api(async (browser) => {
    const [{ id }] = await browser.tabs.query({ active: true });
    await browser.tabs.sendMessage(id, { to: 'frame', chunk: 'overlay', name: 'setPlaceholderBar', input: ':' });
  });
  const [bar] = await tab.ui('.placeholder-bar');
  expect(bar).toMatchObject({ text: ':', visible: true });
  await tab.keys(':');
  await lineIs(tab, '');
  const line = () => tab.overlay.evaluate(() => document.querySelector('.line').getBoundingClientRect().toJSON());
  await expect.poll(async () => place(await line())).toEqual(place(bar.rect));
  await expect.poll(() => tab.ui('.placeholder-bar')).toEqual([]);
});

test('after much use it is replaced by a fresh one, with no key lost @long', async ({ tab }) => {
  await tab.html('');
  await tab.burst(':macro a :echo 1<lt>CR><CR>205@a:echo 2<CR>');
  await expect.poll(() => notice(tab)).toBe('2');
  const worn = await tab.overlay.url();
  await expect.poll(() => notice(tab)).toBe('');
  await tab.keys(':echo 3');
  await lineIs(tab, 'echo 3');
  expect(await tab.overlay.url()).not.toBe(worn);
});

test('it opens in the visible part of a pinch-zoomed page, and does not move that', async ({ tab }) => {
  await tab.html(TALL);
  await tab.pinchAt(1000, 200);
  await expect.poll(() => tab.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.5);
  const place = () => tab.evaluate(() => [visualViewport.pageLeft, visualViewport.pageTop].map(Math.round));
  const before = await place();
  expect(before[0]).toBeGreaterThan(100);
  await tab.keys(':abc');
  await lineIs(tab, 'abc');
  const [{ rect }] = await tab.ui('iframe');
  expect(rect.left).toBeGreaterThanOrEqual(before[0] - 1);
  expect(rect.right).toBeLessThanOrEqual(before[0] + 1 + (await tab.evaluate(() => visualViewport.width)));
  await tab.keys('<Esc>');
  await lineIs(tab, undefined);
  expect(await place()).toEqual(before);
});

test('the first opening loads the overlay once', async ({ tab, app }) => {
  await tab.html('<p>A page');
  // Each load of the overlay asks for the theme.
  await app.api((browser) => {
    window.overlayLoads = 0;
    window.countLoad = ({ name }, { url }) => {
      if (name === 'theme.read' && url.includes('/overlay.html')) window.overlayLoads++;
    };
    browser.runtime.onMessage.addListener(window.countLoad);
  });
  await tab.keys(':abc');
  await lineIs(tab, 'abc');
  const loads = await app.api((browser) => {
    browser.runtime.onMessage.removeListener(window.countLoad);
    return window.overlayLoads;
  });
  expect(loads).toBe(1);
});
