import { scrolledTo, stored, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts, typeInto } from './support/pages.js';

const rcIs = (app, text) => expect.poll(() => stored(app, 'rc')).toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);

async function goTo(tab, section, ready) {
  await pressOn(tab, `nav [href="#${section}"]`);
  await shown(tab, ready);
}

test('forms check as one types, and edit the rc in place whatever autosave says @quick', async ({ tab, app, site }) => {
  await app.setRc('set noautosave scrollstep=70\n" mine\n');
  await tab.open(app.extensionUrl('options.html#options'));
  await typeInto(tab, '#option-scrollstep', 'x');
  await reads(tab, '#option-scrollstep-status', '"x" is not a whole number');
  await tab.burst('<BS>90<CR>');
  await rcIs(app, 'set noautosave scrollstep=90\n" mine\n');
  await pressOn(tab, '#option-timeout', '<Space>');
  await rcIs(app, 'set noautosave scrollstep=90\n" mine\nset notimeout\n');

  await app.setRc('site a.test set scrollstep=5\nsite b.test map s j\n');
  await goTo(tab, 'sites', '.edit-table');
  await expect.poll(() => texts(tab, '.edit-table .remove')).toHaveLength(2);
  await typeInto(tab, '.edit-table form input + input', 'set scrolstep=7<CR>');
  await reads(tab, '.edit-table [role=status]', 'Unknown option "scrolstep"');
  await typeInto(tab, '.edit-table form input + input', 'set scrollstep=7<CR>');
  await rcIs(app, 'site a.test set scrollstep=7\nsite b.test map s j\n');
  await pressOn(tab, '.edit-table form + form .remove');
  await typeInto(tab, '.edit-table .new input', 'c.test<Tab>set noenabled<CR>');
  await rcIs(app, 'site a.test set scrollstep=7\nsite c.test set noenabled\n');
  await tab.open(site.page(TALL));
  await tab.keys('j');
  await scrolledTo(tab, 7);
});

test('axe-core finds nothing serious in any section, light or dark @long', async ({ tab, app }) => {
  await app.setRc('set scrollstep=1\n');
  await app.setRc('" note\nnmap <C-w> 2j\nsite a.test set passkeys="a"\nset scrollstep=2 | wrong\n');
  await tab.open(app.extensionUrl('options.html'));
  await shown(tab, 'nav a');
  const sections = await tab.evaluate(() =>
    [...document.querySelectorAll('nav [href^="#"]')].map(({ hash }) => hash.slice(1)),
  );
  for (const section of sections) {
    await goTo(tab, section, `[data-section=${section}] > :nth-child(3)`);
    if (section === 'rc') await shown(tab, '#problems li');
    // The rows are all alike, and axe takes seconds for hundreds.
    if (section === 'keys' || section === 'options')
      await typeInto(tab, `[data-section=${section}] [type=search]`, section === 'keys' ? 'scroll' : 'mode');
    expect(await seriousFindings(tab), section).toEqual([]);
  }
});
