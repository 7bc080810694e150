import { notice, says, status } from './support/helpers.js';
import { chooseHint, labelTexts, showHints } from './support/hints.js';
import { expect, test } from './support/index.js';

const copied = (app, text) => expect.poll(() => app.clipboard()).toBe(text);

/** Shows `count` labels, and types the one with this index in the order of the page. */
async function choose(tab, keys, count, index) {
  await tab.keys((await showHints(tab, keys, count))[index].text);
}

test('words and matches are copied or selected by their labels, also in a frame', async ({ app, tab, site }) => {
  await tab.html(`<p>Un<b>bro</b>ken café, order 4711 of café</p><p hidden>hidden</p>
    <p style="position: relative">covered<span style="position: absolute; inset: 0; background: gray"></span></p>
    <p style="height: 0; overflow: hidden">clipped</p>
    <x-part><template shadowrootmode="closed">shadow</template></x-part><br>
    <iframe src="${site.page('framed 815', { host: 'b.test' })}"></iframe><p style="margin-top: 2000px">below</p>`);
  const labels = await showHints(tab, '2yw', 8);
  expect(labels[1].text).toBe(labels[4].text);
  await tab.keys(labels[0].text);
  await copied(app, 'Unbroken');
  await tab.keys(labels[6].text);
  await copied(app, 'Unbroken\nframed');

  await choose(tab, 'y/\\v\\d+|cafe, \\w+<CR>', 3, 0);
  await copied(app, 'café, order');
  await choose(tab, 'qq;e', 8, 2);
  await expect.poll(() => status(tab)).toContain('VISUAL');
  await tab.keys('eyq');
  await copied(app, 'order 4711');
  await app.setClipboard('');
  await tab.keys('@q');
  await copied(app, 'order 4711');

  await says(tab, 'hintword yank below', 'Nothing on screen matches below');
  await says(tab, 'hintword yank \\v(a', /missing closing \)/);
  await app.setRc('set hintmode=filter');
  await showHints(tab, 'yw', 8);
  await tab.keys('shad<CR>');
  await copied(app, 'shadow');
});

test('in one long text, only the lines on screen get labels', async ({ app, tab }) => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `line${index}`).join('\n');
  await tab.html(`<body style="margin: 0"><pre style="margin: 0; line-height: 40px">${lines}</pre>`);
  await tab.evaluate(() => scrollTo(0, 400_000));
  await choose(tab, 'yw', 20, 0);
  await copied(app, 'line10000');
});

test('tables and columns are copied as the user sees them, and hold no formula', async ({ app, tab }) => {
  await tab.html(`<table role="presentation"><tr><td>Layout<tr><td>
    <table><col><col style="visibility: collapse"><tfoot><tr><td>Sum<td>x<td colspan="2">-3</tfoot>
      <thead><tr><th id="name">Name<th>Collapsed<th hidden>Key<th id="value">Value<th>Note</thead>
      <tr><td rowspan="2">a|b<td>x<td hidden>1<td> =1+1<td>one<br>*two*<span hidden>key</span>
      <tr hidden><td>filtered
      <tr><td>x<td><input value="-5"><input type="password" value="secret"><td><table><tr><td>in<td>ner</table>
    </table></table>
    <div role="grid" style="margin-top: 40px"><style>[role=row] { display: flex; gap: 80px }</style>
      <div role="row" aria-rowindex="1"><div role="columnheader" id="grid">Pet</div><div role="columnheader">Age</div></div>
      <div role="row" aria-rowindex="3"><div role="gridcell" aria-colindex="2">@9</div></div>
      <div role="row" aria-rowindex="2"><div role="gridcell"><select><option>cat<option selected>dog</select></div></div>
    </div>`);
  await choose(tab, 'ys', 2, 0);
  await copied(app, "Name\tValue\tNote\na|b\t'=1+1\tone *two*\na|b\t-5\tin ner\nSum\t-3\t");
  await choose(tab, 'yS', 2, 0);
  await copied(
    app,
    '| Name | Value | Note |\n| --- | --- | --- |\n| a\\|b | =1+1 | one<br>\\*two\\* |\n| a\\|b | -5 | in ner |\n| Sum | -3 |  |',
  );
  await chooseHint(tab, 'yc', '#value');
  await copied(app, "Value\n'=1+1\n-5\n-3");
  await choose(tab, 'ys', 2, 1);
  await copied(app, "Pet\tAge\ndog\t\n\t'@9");
  await chooseHint(tab, '"ayC', '#grid');
  await expect.poll(() => notice(tab)).toBe('Yanked to register a: 4 lines: | Pet | | --- | | dog | | |');
  expect(await labelTexts(tab)).toEqual([]);
  await tab.evaluate(() => document.body.replaceChildren('text'));
  await says(tab, 'hinttable tsv', 'There is no table on screen.');
});
