import { completions, ex, lineIs, stored, TALL } from './support/helpers.js';
import { chooseHint } from './support/hints.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts } from './support/pages.js';

/** Waits for a step in the tab in front, and gives the keys that it teaches and the words that it says to type. */
async function step(app, name) {
  const read = () => ({
    name: document.querySelector('.coach')?.dataset.step,
    keys: [...document.querySelectorAll('.coach kbd')].map((key) => key.textContent),
    words: document.querySelector('.coach samp')?.dataset.text,
  });
  let found;
  await expect.poll(async () => (found = await (await app.activeTab()).evaluate(read))?.name).toBe(name);
  return found;
}

test("the tutorial is done with the user's keys, survives leaving it, and changes no setting", async ({ app, tab }) => {
  const rc = 'nnoremap e <Cmd>back<CR>\nunmap H\n';
  await app.setRc(rc);
  await tab.html(TALL);
  await ex(tab, 'tutor');
  const firstKey = async (name) => (await step(app, name)).keys[0];
  const down = await firstKey('scroll');
  const tutorial = await app.activeTab();
  const heading = async () => texts(await app.activeTab(), 'h1');

  await tutorial.keys(down.repeat(3));
  await tutorial.keys(await firstKey('top'));
  await chooseHint(tutorial, await firstKey('hint'), 'nav a', 'Reading the clouds');
  expect(await firstKey('back')).toBe('e');
  expect(await heading()).toEqual(['Reading the clouds']);
  await tutorial.keys('e');

  const open = await step(app, 'open');
  await tutorial.keys(open.keys[0] + open.words);
  await expect.poll(() => completions(tutorial)).toEqual(['Tides and the shore']);
  await lineIs(tutorial, 'open tides');
  await tutorial.keys('<Tab><CR>');
  await chooseHint(tutorial, await firstKey('newTab'), 'nav a', 'The night sky');
  await tutorial.keys(await firstKey('switchTab'));
  const close = await firstKey('closeTab');
  expect(await heading()).toEqual(['The night sky']);
  await app.keys(close);
  await step(app, 'find');
  expect(await heading()).toEqual(['Tides and the shore']);

  // One `x` too many closes the tutorial itself.
  await app.keys(close);
  await expect.poll(() => app.tabs()).toHaveLength(1);
  await app.stopWorker();
  await ex(tab, 'tutor');
  const find = await step(app, 'find');
  const reopened = await app.activeTab();
  expect(await seriousFindings(reopened)).toEqual([]);
  await reopened.keys(`${find.keys[0]}${find.words}<CR>`);
  await reopened.keys(`${await firstKey('field')}bring tea<Esc>`);
  const command = await step(app, 'command');
  await reopened.keys(`${command.keys[0]}${command.words}<CR>`);
  expect((await step(app, 'done')).keys).toEqual(['?', ':']);
  expect(await stored(app, 'rc')).toBe(rc);

  await pressOn(reopened, '.coach button');
  await shown(reopened, '[data-step=scroll]');
});

test('skipping the new tab also skips closing it, and an action without a key is taught as a command', async ({
  app,
}) => {
  await app.setRc('preset vieb');
  await app.api((browser) => browser.storage.local.set({ tutorial: { format: 1, value: { step: 'open' } } }));
  await app.stopWorker();
  const tutorial = await app.newTab(app.extensionUrl('tutorial.html'));
  expect((await step(app, 'open')).keys[0]).toBe(':open<Space>');
  await pressOn(tutorial, '.coach button');
  await step(app, 'newTab');
  await pressOn(tutorial, '.coach button');
  await step(app, 'find');
});
