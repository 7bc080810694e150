import { expect, test } from './support/index.js';

const TEXT = 'thequickbrownfox';

/** Keys that bring the focus into the subframe's field. The second part is the one that crosses over. */
const WAYS = {
  'a hint': ['f', 's'],
  gi: ['g', 'i'],
  gf: ['g', 'fgi'],
  'a search': ['/needle', '<CR>gi'],
  'the pointer': [':pointer 100 100<CR>', '<CR>'],
};

for (const [way, [prepare, cross]] of Object.entries(WAYS)) {
  test(`typing keeps its order as ${way} takes the focus to another frame`, async ({ app, tab, site }) => {
    const inner = site.page('<input style="width: 200px; height: 120px"> needle', { host: 'b.test', path: 'in.html' });
    await tab.html(`<a href="#top">top</a><br><iframe src="${inner}"></iframe>`);
    const frame = tab.frame('in.html');
    const typed = () => frame.evaluate(() => document.querySelector('input').value);

    // Some keys wait before the focus moves, and the others come while those are on their way.
    await tab.keys(prepare);
    await tab.burst(cross + TEXT.slice(0, 3));
    app.patient = false;
    await tab.keys(TEXT.slice(3), { delay: 15 });
    await expect.poll(typed).toBe(TEXT);

    // None waits, and the frame is slow to take the focus.
    app.patient = true;
    await tab.html(`<a href="#top">top</a><br><iframe src="${inner}"></iframe>`);
    await tab.keys(prepare);
    await frame.evaluate(() => {
      setTimeout(() => {
        for (const end = Date.now() + 300; Date.now() < end;);
      }, 20);
    });
    app.patient = false;
    await tab.keys(cross + TEXT, { delay: 30 });
    await expect.poll(typed).toBe(TEXT);
  });
}
