import { frameAnswers, hasFocus, KEY_LOG, scrolledTo, status, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

const value = (tab, id = 'field') => tab.evaluate((name) => document.getElementById(name).value, id);

test('typing in anything editable is typing @quick', async ({ tab, app }) => {
  await app.setRc('');
  await tab.html(`${KEY_LOG}<style>div { min-height: 30px }</style>${TALL}
    <input id="input"><textarea id="textarea"></textarea><div id="rich" contenteditable></div>
    <div id="aria" role="textbox" tabindex="0"></div><div id="open"></div><div id="closed"></div><div id="context"></div>
    <script>
      for (const mode of ['open', 'closed']) document.getElementById(mode).attachShadow({ mode }).innerHTML = '<input style="width: 100%; height: 30px">';
      if (window.EditContext) document.getElementById('context').editContext = new EditContext();
    </script><style>div { width: 300px }</style>`);
  const hasEditContext = await tab.evaluate(() => 'EditContext' in window);
  for (const id of ['input', 'textarea', 'rich', 'aria', 'open', 'closed', ...(hasEditContext ? ['context'] : [])]) {
    await tab.click(`#${id}`);
    await expect.poll(() => status(tab), id).toBe('INSERT');
    await tab.keys('jx<Esc>');
    expect(await tab.evaluate(() => window.seen.splice(0).filter((entry) => entry.startsWith('keydown'))), id).toEqual([
      'keydown j',
      'keydown x',
    ]);
    await expect.poll(() => status(tab), id).toBe('');
  }
  expect(await value(tab, 'input')).toBe('jx');
  await tab.keys('j');
  await scrolledTo(tab, 60);
});

test('gi goes to a field, and what is typed right behind it arrives', async ({ tab }) => {
  await tab.html('<input hidden><input disabled><input id="field"><input id="second">');
  await tab.burst('gihello x<BS>y<Esc>2gitwo');
  await expect.poll(() => value(tab, 'second')).toBe('two');
  expect(await value(tab)).toBe('hello y');
});

test('a composition keeps its keys, Escape too', async ({ tab }) => {
  await tab.html('<input id="field">');
  await tab.keys('gi');
  await expect.poll(() => status(tab)).toBe('INSERT');
  await tab.compose('に');
  await tab.keys('<Esc>');
  await tab.commit('日');
  await tab.keys('j');
  await expect.poll(() => value(tab)).toBe('日j');
});

test('a field that the page focuses does not capture the keys, even if it insists', async ({ tab, app }) => {
  await tab.html(
    `${TALL}<input id="field" autofocus style="position: fixed" onblur="this.focus(); setTimeout(() => this.focus())">`,
  );
  await expect.poll(() => tab.evaluate(() => document.activeElement.id)).toBe('field');
  await tab.keys('jaj');
  await scrolledTo(tab, 120);
  expect(await value(tab)).toBe('');
  await tab.keys('gija');
  await expect.poll(() => value(tab)).toBe('ja');

  await app.setRc('set nofocuscontent');
  await tab.html('<input id="field" autofocus>');
  await expect.poll(() => status(tab)).toBe('INSERT');
  await tab.keys('jx');
  expect(await value(tab)).toBe('jx');
});

test('a field that the user asked for gets the keys, however it comes', async ({ tab, site }) => {
  const far = site.page('<input id="field"><script>onmessage = () => field.focus()</script>', {
    host: 'b.test',
    path: '/pay.html',
  });
  await tab.html(`<button id="later" onclick="setTimeout(() => field.focus(), 300)">later</button>
    <input id="field"><input id="code" oninput="next.focus()"><input id="next"><iframe src="${far}"></iframe>
    <script>addEventListener('keyup', (e) => e.key === 's' && e.target === document.body && code.focus())</script>`);
  await tab.click('#later');
  await expect.poll(() => status(tab)).toBe('INSERT');
  await tab.keys('jx<Esc>');
  expect(await value(tab)).toBe('jx');
  // The site's own shortcut, then a field that moves on by itself, then Tab into another origin.
  await tab.keys('sjx<Tab>');
  const inFrame = (read) => tab.frame('pay.html').evaluate(read);
  await expect.poll(() => inFrame(() => document.hasFocus() && document.activeElement.id)).toBe('field');
  await tab.keys('jx');
  await expect.poll(() => inFrame(() => document.activeElement.value)).toBe('jx');
  expect([await value(tab, 'code'), await value(tab, 'next')]).toEqual(['j', 'x']);
});

/** Longer than the time for which a click or a key makes a change of focus count as the user's. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 5200));

test('typing goes on in a field that the page replaces during a pause', async ({ tab }) => {
  await tab.html('<input id="field"><button onmousedown="return false">Bold</button>');
  await tab.click('#field');
  await tab.click('button');
  await tab.keys('a');
  await pause();
  await tab.evaluate(() => {
    const old = document.getElementById('field');
    const copy = old.cloneNode();
    old.replaceWith(copy);
    copy.focus();
    copy.setSelectionRange(1, 1);
  });
  await tab.keys('jk');
  await expect.poll(() => value(tab)).toBe('ajk');
});

test('a draft in a subframe goes on after Vimana was updated behind its tab @long', async ({ launch, site }) => {
  const app = await launch();
  const { tab } = app;
  const editor = site.page('<body style="margin: 0"><input id="field" style="width: 300px; height: 150px">', {
    host: 'b.test',
    path: '/editor.html',
  });
  await tab.html(`<iframe src="${editor}"></iframe>`);
  await tab.click('iframe');
  await hasFocus(tab.frame('editor.html'));
  await tab.keys('a');
  await app.newTab(site.page('other'));
  await app.reloadExtension();
  await frameAnswers(app);
  await pause();
  await tab.activate();
  await frameAnswers(app);
  await tab.keys('jk');
  await expect.poll(() => value(tab.frame('editor.html'))).toBe('ajk');
});
