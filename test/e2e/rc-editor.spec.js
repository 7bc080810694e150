import { stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, shown, texts } from './support/pages.js';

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
