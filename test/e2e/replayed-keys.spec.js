import { scrolledTo, status, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

const FIELDS = {
  input: '<input id="field">',
  textarea: '<textarea id="field"></textarea>',
  'rich text': '<div id="field" contenteditable style="white-space: pre-wrap"></div>',
};
const text = (tab) =>
  tab.evaluate(() => {
    const field = document.getElementById('field');
    return field?.value ?? field?.textContent;
  });
const textIs = (tab, expected) => expect.poll(() => text(tab)).toBe(expected);

/** Opens a slow page and goes to its field. The keys are typed at once, so they all wait. */
async function typeAhead({ app, site, tab }, html, keys) {
  await app.setRc(`nnoremap s <Cmd>open ${site.page(html, { delay: 300 })}<CR><Cmd>focusinput<CR>`);
  await tab.html('');
  await tab.burst(`s${keys}`);
}

for (const [name, html] of Object.entries(FIELDS)) {
  test(`the clipboard's keys take effect after waiting: ${name}`, async ({ app, site, tab }) => {
    await app.setClipboard('one');
    const page = `${html}<script>document.onpaste = (event) => (document.title = event.clipboardData.getData('text'))</script>`;
    await typeAhead({ app, site, tab }, page, '<C-v>-<M-v>-<S-Insert>-<C-S-v>.<C-a><C-x>[<C-v>]<C-S-Home><C-c><End>!');
    await textIs(tab, '[one-one-one-one.]!');
    expect([await app.clipboard(), await tab.title()]).toEqual(['[one-one-one-one.]', 'one-one-one-one.']);
  });

  test(`keys that move, select and undo take effect after waiting: ${name}`, async ({ app, site, tab }) => {
    const keys = 'one<S-Space>two<C-S-Left>2<C-Home><S-Right><S-Right><S-Left>O<C-End>xy<S-BS><S-Left><S-Left><Left>-';
    await typeAhead({ app, site, tab }, html, `${keys}<End><S-Left>`);
    await textIs(tab, 'One -2x');
    // A real key goes on from the end of the selection that the replayed one moved.
    await tab.keys('<S-Left>3');
    await textIs(tab, 'One -3');
  });
}

test('Ctrl+V waits for the command before it, also when no other key is waiting', async ({ app, tab }) => {
  await app.setClipboard('pasted');
  await tab.html(FIELDS.input);
  await tab.burst('gi<C-v>');
  await textIs(tab, 'pasted');
});

test('undo and redo take effect after waiting', async ({ app, site, tab }) => {
  const html = '<input id="field" value="kept" oninput="document.title += `(${value})`">';
  await typeAhead({ app, site, tab }, html, '<C-a><Del><C-z><C-S-z><C-z><C-y>');
  await expect.poll(() => tab.title()).toBe('()(kept)()(kept)()');
});

test('Tab follows the order of tabindex after waiting, as a real Tab does', async ({ app, tab }) => {
  const html = `<input id="c"><input id="b" tabindex="2"><input tabindex="-1"><input id="a" tabindex="1">
    <div inert><input></div><fieldset disabled><input></fieldset><input style="visibility: hidden">
    <div><template shadowrootmode="open"><input id="d"></template></div>
    <input type="radio" name="r"><input id="e" type="radio" name="r" checked><input type="radio" name="r">
    <details><summary id="f">more</summary><input></details><input id="g">
    <script>addEventListener('focusin', (event) => (document.title += event.composedPath()[0].id || '?'))</script>`;
  const keys = `${'<Tab>'.repeat(6)}${'<S-Tab>'.repeat(5)}`;
  await app.setRc(`inoremap <F2> ${keys}`);
  for (const typed of [keys, '<F2>']) {
    await tab.html(html);
    await tab.click('#a');
    await tab.keys(typed);
    await expect.poll(() => tab.title(), typed).toBe('abcdefgfedcb');
  }
});

test('a replayed Tab goes on from an element that is no tab stop, and stays in a modal dialog', async ({
  app,
  tab,
}) => {
  await app.setRc('nnoremap s <Tab>');
  await tab.html(`<button>outside</button><dialog><button id="first">1</button><h1 tabindex="-1">Title</h1>
    <div id="host"><template shadowrootmode="closed"><button>2</button></template></div></dialog><button>outside</button>
    <script>document.querySelector('dialog').showModal()</script>`);
  await tab.click('h1');
  for (const id of ['host', 'first']) {
    await tab.keys('s');
    await expect.poll(() => tab.evaluate(() => document.activeElement.id)).toBe(id);
  }
});

test("the keyless key events of Chromium's autofill break nothing", async ({ app, site, tab }) => {
  test.skip(app.name === 'firefox', "Firefox's autofill sends no key events.");
  const names = ['name', 'street-address', 'address-level2', 'postal-code'];
  const inputs = names.map((name) => `<input id="${name}" name="${name}" autocomplete="${name}">`);
  await tab.open(
    site.page(
      `${TALL}<form>${inputs.join('')}</form>
      <script>addEventListener('keydown', (event) => (window.keyless ||= event.isTrusted && !('key' in event)))</script>`,
      { host: 'localhost' },
    ),
  );
  await tab.click('#name');
  await expect.poll(() => status(tab)).toBe('INSERT');
  await expect(async () => {
    await tab.autofill('#name', { NAME_FULL: 'Ann Lee', ADDRESS_HOME_CITY: 'Leeds', ADDRESS_HOME_ZIP: '12345' });
    await expect.poll(() => tab.evaluate(() => window.keyless), { timeout: 1000 }).toBe(true);
  }).toPass();
  await tab.keys('<Esc>j');
  await scrolledTo(tab, 60);
});
