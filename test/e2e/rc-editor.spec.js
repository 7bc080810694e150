import { ex, says, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts } from './support/pages.js';

const rcIs = (app, text) => expect.poll(() => stored(app, 'rc')).toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);
const editorLines = (tab) => texts(tab, '.cm-line');

test('the editor completes, and keeps unsaved text through a change elsewhere', async ({ tab, app }) => {
  await app.setRc('set timeoutlen=1\n');
  await tab.open(app.extensionUrl('options.html#rc'));
  await reads(tab, '.ex-keyword', 'set');
  await tab.click('.cm-scroller');
  await tab.keys('set scrollst');
  await reads(tab, '.cm-completionLabel', 'scrollstep');
  await tab.keys('<Tab>=3');
  await app.setRc('set timeoutlen=2\n');
  await expect.poll(() => editorLines(tab)).toEqual(['set timeoutlen=2', 'set scrollstep=3']);
  await tab.keys('<C-s>');
  await rcIs(app, 'set timeoutlen=2\nset scrollstep=3');

  await tab.keys('3');
  await app.setRc('set timeoutlen=2\nset scrollstep=4');
  await shown(tab, '#conflict');
  expect(await editorLines(tab)).toEqual(['set timeoutlen=2', 'set scrollstep=33']);
  await pressOn(tab, '#keep-mine');
  await rcIs(app, 'set timeoutlen=2\nset scrollstep=33');

  await tab.evaluate(() => void (window.prompt = () => 'extra'));
  await pressOn(tab, '#new-script');
  await expect.poll(() => editorLines(tab)).toEqual(['']);
  await tab.click('.cm-scroller');
  await tab.burst('" a script<C-s>');
  await expect.poll(() => stored(app, 'scripts')).toEqual({ extra: '" a script' });
});

test("warnings stop nothing, a key replaces Vimium's lines, and Vimana's :w and :wq save", async ({ tab, app }) => {
  const mistakes = 'nnoremap s :tabnxt<CR>\nnmap <C-t> j\n';
  await app.setRc(`${mistakes}map e scrollPageUp\nmapkey ç c\nunmap m\n`);
  const page = await app.newTab(app.extensionUrl('options.html#rc'));
  await expect
    .poll(() => texts(page, '#problems .warning .finding'))
    .toEqual(
      [
        /Line 1: s will fail .* Did you mean "tabnext"/,
        /Line 2: The browser keeps <C-t>/,
        /Line 3: .*write: nnoremap e <Cmd>scroll halfup<CR>/,
        /Line 4: .*write: set langmap\+=çc/,
        /Line 5: .*write: nunmap m<Any>/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  await page.keys('2gi');
  await page.keys('<A-CR>');
  await expect.poll(() => texts(page, '#problems .fix')).toHaveLength(2);
  await pressOn(page, '#fix-all');
  await expect.poll(() => texts(page, '#problems li')).toHaveLength(2);
  await page.keys('<Esc>');
  await says(page, 'w', 'Saved.');
  const fixed = `${mistakes}nnoremap e <Cmd>scroll halfup<CR>\nset langmap+=çc\nnunmap m<Any>\n`;
  await rcIs(app, fixed);

  await pressOn(page, 'nav [href="#keys"]');
  await says(page, 'wq', /only in the rc editor/);
  await pressOn(page, 'nav [href="#rc"]');
  await page.keys('gi');
  await page.keys('<C-End>" done.<Esc>:x<CR>');
  await rcIs(app, `${fixed}" done.`);
  await expect.poll(() => app.tabs()).toMatchObject([{ url: await tab.url() }]);
});

test("Vim's keys are chosen, remembered, and can be left", async ({ app }) => {
  await app.setRc('set scrollstep=70\n');
  const page = await app.newTab(app.extensionUrl('options.html#rc'));
  const modeIs = (mode) => expect.poll(() => texts(page, '.cm-vim-panel')).toEqual([`--${mode}--`]);
  await reads(page, '.cm-line', 'scrollstep');
  expect(await texts(page, '.cm-vim-panel')).toEqual([]);
  await pressOn(page, '#vim-keys', '<Space>');
  await rcIs(app, 'set scrollstep=70\nset vimeditor\n');
  await modeIs('NORMAL');

  await page.open(app.extensionUrl('options.html?again#rc'));
  await modeIs('NORMAL');
  await page.keys('2giggO');
  await modeIs('INSERT');
  await page.keys('set timeoutl');
  await reads(page, '.cm-completionLabel', 'timeoutlen');
  await page.keys('<Esc>');
  await modeIs('NORMAL');
  await expect.poll(() => texts(page, '.cm-completionLabel')).toEqual([]);
  // The second Escape stays in the editor, so `j` and `x` edit the text and do not close the tab.
  await page.keys('<Esc>j$x:');
  expect(await seriousFindings(page)).toEqual([]);
  await page.keys('q<CR>');
  await reads(page, '#state', 'The text is not saved');
  await page.keys(':wq<CR>');
  await rcIs(app, 'set timeoutl\nset scrollstep=7\nset vimeditor\n');
  await reads(page, '#state', 'Every line applies but');
  await page.keys('ggdd:w<CR>');
  await rcIs(app, 'set scrollstep=7\nset vimeditor\n');

  await page.keys(':w other<CR>');
  await reads(page, '.cm-vim-panel', 'takes no file name');
  await page.keys('i');
  await modeIs('INSERT');
  await page.keys('<Tab>');
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('save');
  await page.keys('<S-Tab><S-Esc>');
  await says(page, 'set vimeditor?', 'vimeditor');
  await ex(page, 'set novimeditor');
  await expect.poll(() => texts(page, '.cm-vim-panel')).toEqual([]);
  await page.keys('2gi<Esc>');
  await ex(page, 'set vimeditor');
  await modeIs('NORMAL');
  await page.keys('2giggdd:q!<CR>');
  await expect.poll(() => app.tabs()).toHaveLength(1);
  expect(await stored(app, 'rc')).toContain('scrollstep');
});
