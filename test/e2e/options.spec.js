import { commandLine, scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts, typeInto } from './support/pages.js';

const rcIs = (app, text) => expect.poll(async () => (await stored(app, 'rc')) ?? '').toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);
const isFocused = (tab, selector) => tab.evaluate((selector) => document.activeElement.matches(selector), selector);
const focusIsOn = (tab, selector) => expect.poll(() => isFocused(tab, selector), selector).toBe(true);

const backgroundIs = (target, selector, colour) =>
  expect
    .poll(() =>
      target.evaluate((selector) => getComputedStyle(document.querySelector(selector)).backgroundColor, selector),
    )
    .toBe(colour);

/** Presses Tab, or another key, until the element has the focus. */
async function tabTo(tab, selector, key = '<Tab>') {
  await shown(tab, selector);
  for (let presses = 0; presses < 30 && !(await isFocused(tab, selector)); presses++) await tab.burst(key);
  await focusIsOn(tab, selector);
}

test('by keyboard alone, a site is switched off and a theme is picked, and each is undone @quick', async ({
  tab,
  app,
  site,
}) => {
  await tab.html(TALL);
  const options = await app.newTab(app.extensionUrl('options.html'));
  await reads(options, 'h1', 'General');
  await tabTo(options, 'nav [href="#sites"]');
  await options.keys('<CR>');
  await tabTo(options, '#new-site');
  await options.keys('a.test<CR>');
  await focusIsOn(options, '.site [name=enabled]');
  await options.keys('<Space>');
  await reads(options, '#undo-notice', 'Vimana is off for a.test');
  await rcIs(app, 'site a.test set noenabled\n');

  await tabTo(options, '#settings-search input', '<S-Tab>');
  await options.keys('theme<CR>');
  await focusIsOn(options, '.themes [value=default]');
  await options.keys('<Right><Right>');
  await rcIs(app, 'site a.test set noenabled\nset colorscheme=dark\n');
  await backgroundIs(options, 'body', 'rgb(21, 23, 28)');
  await reads(options, '#undo-notice', 'Theme: Dark');

  await options.keys('<C-z>');
  await backgroundIs(options, 'body', 'rgb(244, 245, 248)');
  await shown(options, '.themes [value=default]:checked');
  await rcIs(app, 'site a.test set noenabled\n');

  const page = await app.newTab(site.page(`${TALL}<script>onkeydown = ({ key }) => (document.title = key)</script>`));
  await page.keys('j');
  await expect.poll(() => page.title()).toBe('j');
  expect(await page.scrollY()).toBe(0);

  await options.activate();
  await tabTo(options, '#undo-notice .undo');
  await options.keys('<CR>');
  await reads(options, '#undo-notice', 'Undone: Vimana is off for a.test');
  await page.activate();
  await page.keys('j');
  await scrolledTo(page, 60);
});

test('settings are checked as one types, edit the rc in place, and are reset and undone', async ({ tab, app }) => {
  await app.setRc('set noautosave scrollstep=70\n" mine\n');
  await tab.open(app.extensionUrl('options.html'));
  await typeInto(tab, '#setting-scrollstep-input', 'x');
  await reads(tab, '#setting-scrollstep-status', '"x" is not a whole number');
  await tab.burst('<BS>90<CR>');
  await rcIs(app, 'set noautosave scrollstep=90\n" mine\n');
  await pressOn(tab, '#setting-complete [value=b]', '<Space>');
  await rcIs(app, 'set noautosave scrollstep=90\n" mine\nset complete=thsS\n');
  await pressOn(tab, '#setting-scrollstep .reset');
  await rcIs(app, 'set noautosave\n" mine\nset complete=thsS\n');
  await focusIsOn(tab, '#setting-scrollstep [type=range]');

  // Undoing keeps what was changed elsewhere meanwhile, and refuses to overwrite it.
  await app.setRc('set noautosave\n" mine\nset complete=t\n');
  await tab.burst('<C-z>');
  await rcIs(app, 'set noautosave scrollstep=90\n" mine\nset complete=t\n');
  await tab.burst('<C-z>');
  await reads(tab, '#undo-notice', 'cannot be undone');

  await app.setRc('');
  await tab.open(app.extensionUrl('options.html#options/option-followhints'));
  await focusIsOn(tab, '#option-followhints [value="0"]');
  await tab.burst('<Down>');
  await reads(tab, '#undo-notice', 'Only on Enter, or by its number');
  await rcIs(app, 'set followhints=1\n');
});

test("a site's other rules are shown and edited, and come back with the site", async ({ tab, app }) => {
  await app.setRc('site a.test set scrollstep=5\nsite a.test map s j\n');
  await tab.open(app.extensionUrl('options.html#sites'));
  await typeInto(tab, '.rule input', 'set scrolstep=7<CR>');
  await reads(tab, '.site [role=status]', 'Unknown option "scrolstep"');
  await typeInto(tab, '.rule input', 'set scrollstep=7<CR>');
  await typeInto(tab, '.site [name=passkeys]', 'jk<CR>');
  const rc = 'site a.test set scrollstep=7\nsite a.test map s j\nsite a.test set passkeys=jk\n';
  await rcIs(app, rc);
  await reads(tab, '#undo-notice', 'a.test gets these keys: jk');
  await pressOn(tab, '.site .remove');
  await rcIs(app, '');
  await reads(tab, '#undo-notice', 'Removed a.test');
  await tab.burst('<C-z>');
  await rcIs(app, rc);

  await pressOn(tab, '.site .add-rule');
  await focusIsOn(tab, 'form.rule input');
  await tab.keys('nunmap f<CR>');
  await rcIs(app, `${rc}site a.test nunmap f\n`);
  await pressOn(tab, '.rule [aria-label="Remove nunmap f"]');
  await rcIs(app, rc);

  await typeInto(tab, '#new-site', 'two words<CR>');
  await reads(tab, '#new-site-status', 'two words');
  await pressOn(tab, '#site-key-sets [data-pattern="github.com"]');
  await shown(tab, '.site [name=sitekeys]:checked');
  expect(await stored(app, 'rc')).toContain(`${rc}site github.com set passkeys=`);
});

test('one search finds settings, sections and keys, and each address leads to its section', async ({ tab, app }) => {
  await tab.open(app.extensionUrl('options.html'));
  for (const [query, best] of [
    ['dark', 'Dark mode'],
    ['backup', 'Backup'],
    ['hint letters', 'Hint letters'],
    ['disable site', 'Switch Vimana off for a site'],
    ['close tab', 'Close the tab'],
    ['wildmode', 'What Tab does in completion'],
  ]) {
    await typeInto(tab, '#settings-search input', query);
    await reads(tab, '#settings-search li:first-child', best);
  }
  await tab.burst('<Down><CR>');
  await focusIsOn(tab, '#option-wildmode input');

  await tab.click('#settings-search input');
  await tab.keys('no such thing');
  await reads(tab, '#settings-search', 'Nothing matches');
  await tab.keys('<Esc>hint letters<CR>');
  await focusIsOn(tab, '#setting-hintchars-input');
  await tab.keys('<End>o<CR>');
  await rcIs(app, 'set hintchars=asdfghjklweruio\n');
  await typeInto(tab, '#settings-search input', 'link as markdown<CR>');
  await reads(tab, '[data-section=keys] [data-revealed]:focus-within', 'Copy a link as Markdown');

  const sections = 'keys shortcuts options sites engines rc plugins permissions versions import sync backup';
  for (const id of sections.split(' ')) {
    await tab.evaluate((id) => void (location.hash = id), id);
    await shown(tab, `[data-section=${id}], [data-section=data] #${id}[data-revealed]`);
  }
});

test('the size and font of hints change in the sample and on pages', async ({ tab, app }) => {
  await app.setRc('set hintsize=21 hintchars=wm\n');
  await tab.open(app.extensionUrl('options.html#appearance'));
  await pressOn(tab, '#setting-hintsize [type=range]', '<Right>');
  await pressOn(tab, '#setting-hintfont :checked', '<Down>');
  await rcIs(app, 'set hintsize=22 hintchars=wm\nset hintfont=sans-serif\n');
  const sampleFont = () => tab.evaluate(() => getComputedStyle(document.querySelector('#sample .hint')).font);
  await expect.poll(sampleFont).toMatch(/22px.* sans-serif/);

  await tab.html('<p style="margin: 99px"><a href="#1">one</a><p style="margin: 99px"><a href="#2">two</a>');
  await tab.keys('f');
  await expect.poll(async () => (await tab.ui('.hint')).map(({ rect }) => rect.height)).toEqual([28, 28]);
  // In the monospace font the label would be 24 pixels wide, which is too narrow for this W.
  expect((await tab.ui('.hint')).find(({ text }) => text === 'w').rect.width).toBeGreaterThan(28);
});

test(':colorscheme shows the selected scheme without saving it', async ({ tab, app }) => {
  const [DUSK, WHITE] = ['rgb(37, 31, 53)', 'rgb(255, 255, 255)'];
  await tab.html(TALL);
  await tab.keys(':colorscheme du<Tab>');
  await expect.poll(() => commandLine(tab)).toBe('colorscheme dusk');
  await backgroundIs(tab.overlay, '.line', DUSK);
  await tab.keys('<Esc>:');
  await expect.poll(() => commandLine(tab)).toBe('');
  await backgroundIs(tab.overlay, '.line', WHITE);
  await rcIs(app, '');
  await tab.keys('colorscheme du<Tab><CR>');
  await rcIs(app, 'colorscheme dusk\n');
  await tab.keys(':');
  await backgroundIs(tab.overlay, '.line', DUSK);
});

/** Opens the page with something in each section, and gives the ids of the sections. */
async function openFilledPage(tab, app) {
  await app.setRc('set scrollstep=1\n');
  await app.setRc(
    '" note\nnmap <C-w> 2j\nsite github.com set passkeys="a" scrollstep=3\n' +
      'set scrollstep=2 complete=t hintfont=Arial notimeout hintmode=filter editor=vi | wrong\n',
  );
  await tab.open(app.extensionUrl('options.html'));
  await shown(tab, '.setting');
  // Each step waits for what it needs, and waiting for a quiet browser as well would double the time.
  app.patient = false;
  return tab.evaluate(() => [...document.querySelectorAll('nav [href^="#"]')].map(({ hash }) => hash.slice(1)));
}

async function goTo(tab, section) {
  await pressOn(tab, `nav [href="#${section}"]`);
  await shown(tab, `[data-section=${section}] > :nth-child(3)`);
}

test('axe-core finds nothing serious in any section, light or dark @long', async ({ tab, app }) => {
  for (const section of await openFilledPage(tab, app)) {
    await goTo(tab, section);
    if (section === 'general') {
      await pressOn(tab, '#setting-smoothscroll-input', '<Space>');
      await shown(tab, '#undo-notice .undo');
    }
    if (section === 'rc') await shown(tab, '#problems li');
    // The rows are all alike, and axe takes seconds for hundreds.
    if (section === 'keys') await typeInto(tab, '[data-section=keys] [type=search]', 'scroll');
    if (section === 'options') await pressOn(tab, '#changed-options', '<Space>');
    expect(await seriousFindings(tab), section).toEqual([]);
  }
  await typeInto(tab, '#settings-search input', 'hint');
  await shown(tab, '#settings-search li');
  expect(await seriousFindings(tab), 'search').toEqual([]);
});

test('in a window 400 pixels wide, the menu reaches every section and none is too wide', async ({ tab, app }) => {
  const sections = await openFilledPage(tab, app);
  const [{ id }] = await app.tabs();
  const zoomTo = (factor) => app.api((browser, id, factor) => browser.tabs.setZoom(id, factor), id, factor);
  try {
    await zoomTo(1280 / 400);
    for (const section of sections) {
      await expect.poll(() => texts(tab, 'nav a')).toEqual([]);
      await pressOn(tab, '.menu-toggle');
      await goTo(tab, section);
      const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
      expect(await tab.evaluate(overflow), section).toBeLessThanOrEqual(0);
    }
  } finally {
    await zoomTo(0);
  }
});
