import { ex, notice, says, scrolledTo } from './support/helpers.js';
import { expect, test } from './support/index.js';

const gap = (height) => `<div style="height: ${height}px"></div>`;
const HEADER =
  '<header style="position: sticky; top: 0; height: 60px; background: #ddd"><a id="home" href="/">Home</a></header>';

/** The id of the element that has the ring, and how far it is from the top of the window. */
async function ringed(tab) {
  const [ring] = await tab.ui('.ring');
  const find = ({ left, top }) => {
    const all = (root) =>
      [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? all(one.shadowRoot) : [])]);
    const isThere = (box) => box.height > 0 && Math.abs(box.left - left) < 1 && Math.abs(box.top - top) < 1;
    return all(document).findLast((one) => one.id && isThere(one.getBoundingClientRect()))?.id;
  };
  return ring && tab.evaluate(find, ring.rect);
}

async function moves(tab, keys, id) {
  await tab.keys(keys);
  await expect.poll(() => ringed(tab), keys).toBe(id);
}

const topOf = (tab, id) =>
  tab.evaluate((name) => {
    const found = document.getElementById(name) ?? document.querySelector('x-part').shadowRoot.getElementById(name);
    return Math.round(found.getBoundingClientRect().top);
  }, id);

/** The ring around a heading goes after a moment, so this looks at where the heading is. */
async function lands(tab, keys, id, top) {
  await tab.keys(keys);
  await expect.poll(() => topOf(tab, id), `${keys} ${id}`).toBe(top);
}

async function refuses(tab, keys, message) {
  await tab.keys(keys);
  await expect.poll(() => notice(tab)).toBe(message);
}

async function hold(tab, prefix, key, repeats) {
  await tab.keys(prefix);
  await tab.keyDown(key);
  for (let count = 0; count < repeats; count++) await tab.keyDown(key, { repeat: true });
  await tab.keyUp(key);
}

test(']h goes from heading to heading below a sticky header, to the very end @quick', async ({ tab }) => {
  await tab.html(`<body style="margin: 0">${HEADER}<nav><h2>Menu</h2></nav>${gap(200)}<h1 id="one">One</h1>${gap(900)}
    <h2 hidden>Hidden</h2><details><summary>More</summary><h2>Folded</h2></details>
    <div style="height: 0; overflow: hidden"><h2>Collapsed</h2></div><h2 style="position: absolute; left: -9999px">Aside</h2>
    <x-part><template shadowrootmode="open"><h2 id="two">Two</h2></template></x-part>${gap(900)}
    <section><h2 id="three" style="position: sticky; top: 60px">Three</h2><pre id="code">code</pre>${gap(900)}</section>
    <h2 id="four">Four</h2>${gap(900)}<h2>Five</h2><h2>Six</h2>`);
  await lands(tab, ']h', 'one', 72);
  await lands(tab, ']h', 'two', 72);
  await lands(tab, '2]h', 'four', 72);
  await lands(tab, "''", 'two', 72);
  await lands(tab, ']c', 'code', await tab.evaluate(() => 72 + document.getElementById('three').offsetHeight));
  await lands(tab, ']h', 'four', 72);
  await lands(tab, '[h', 'three', 72);
  await refuses(tab, '3]h]h', 'There are no more headings below.');
  await lands(tab, '2[h', 'four', 72);
  await hold(tab, '[', 'h', 2);
  await expect.poll(() => topOf(tab, 'one')).toBe(72);
  await refuses(tab, '[h', 'There are no more headings above.');
  await refuses(tab, ']t', 'This page shows no tables.');
});

test("jumps keep to the scrolling pane, take a site's selectors, and lead to a field or a link", async ({
  app,
  tab,
}) => {
  await app.setRc(`site a.test set jumptags+=result:.hit,price://b,broken:p:nope
    site b.test set jumptags+=result:.other`);
  await tab.html(`<body style="margin: 0; display: flex; height: 100vh"><aside style="width: 200px"><h2>Side</h2></aside>
    <main style="flex: 1; overflow: auto">${gap(900)}<h2 id="title">Title</h2><article>Not listed</article>${gap(900)}
    <b id="price" style="display: block">9</b>${gap(900)}<input id="field" value="a"><input disabled>${gap(900)}
    <div class="hit" id="hit"><a href="#vote">vote</a><h3><a href="#story">Story</a></h3></div>${gap(900)}</main>`);
  await lands(tab, ']h', 'title', 12);
  await ex(tab, 'jumpto price');
  await expect.poll(() => topOf(tab, 'price')).toBe(12);
  await says(tab, 'jumpto prise', /^"prise" is not a kind of element here. Did you mean "price"\?/);
  await says(tab, 'jumpto broken', /^"p:nope" in 'jumptags' is neither CSS nor XPath/);
  await tab.burst(']f<CR>jk<Esc>');
  await expect.poll(() => tab.evaluate(() => document.getElementById('field').value)).toBe('ajk');
  await moves(tab, 'gg]r', 'hit');
  await tab.keys('<CR>');
  await expect.poll(() => tab.url()).toMatch(/#story$/);
});

test('jumps pass over icons and layout, keep to a dialog, and get clear of a header that comes late', async ({
  tab,
}) => {
  await tab.html(`<body style="margin: 0"><div id="bar" style="position: fixed; inset: 0 0 auto; background: #ddd"></div>
    ${gap(100)}<svg width="16" height="16"></svg><table><tr><td>Layout</table>${gap(900)}
    <svg id="picture" width="90" height="90"></svg>${gap(900)}<table id="data"><tr><th>Head<tr><td>1</table>${gap(900)}
    <article id="post"><pre><span class="comment"># code</span></pre>${gap(900)}</article>
    <div class="comment" id="comment"><p id="text">First</p>${gap(900)}</div>
    <dialog><button>Close</button>${gap(900)}<p id="inside">Inside</p>${gap(900)}</dialog>`);
  await lands(tab, ']t', 'data', 12);
  await lands(tab, '2]r', 'comment', 12);
  await tab.evaluate(() => addEventListener('scroll', () => (document.getElementById('bar').style.height = '50px')));
  await lands(tab, '[i', 'picture', 62);
  await refuses(tab, '[i', 'There are no more images above.');
  await tab.evaluate(() => document.querySelector('dialog').showModal());
  await tab.keys(']p');
  await expect.poll(() => topOf(tab, 'inside')).toBeLessThan(60);
  expect(await topOf(tab, 'picture')).toBe(62);
});

test('the reader has the same jumps', async ({ tab }) => {
  const prose = '<p>The river runs past the mill, and the miller, who has seen it before, takes no notice.</p>'.repeat(
    40,
  );
  await tab.html(`<title>The mill</title><article>${prose}<pre id="code">grind()</pre>${prose}</article>`);
  await tab.keys('gR');
  await expect.poll(() => tab.evaluate(() => !!document.querySelector('.article pre'))).toBe(true);
  await tab.keys(']c');
  const top = () => tab.evaluate(() => Math.round(document.querySelector('pre').getBoundingClientRect().top));
  await expect.poll(top).toBe(12);
});

test('zj and its kin move the focus past fields, scroll, and Enter acts @quick', async ({ tab }) => {
  await tab.html(`<body style="margin: 0"><style>:focus { outline: none } td { width: 200px }</style>${HEADER}
    <form onsubmit="return false"><table>
    <tr><td><a id="a" href="#a">a</a><td><button disabled>off</button><td><a id="b" href="#b">b</a>
    <tr><td><input id="field" onfocus="focused = true"><td><td><input id="box" type="checkbox">
    <tr><td><x-part><template shadowrootmode="open"><button id="inner">in</button></template></x-part>
      <td><a href="#hidden" style="visibility: hidden">hidden</a><td><a id="c" href="#c">c</a>
    </table></form>${gap(1000)}<a id="far" href="#far">far</a>${gap(100)}`);
  await moves(tab, 'zj', 'a');
  await moves(tab, 'zl', 'b');
  await refuses(tab, 'zl', 'There is no link or control to the right.');
  await moves(tab, 'zj<CR>', 'box');
  await expect.poll(() => tab.evaluate(() => document.getElementById('box').checked)).toBe(true);
  await moves(tab, 'zh', 'field');
  await moves(tab, 'zj', 'inner');
  expect(await tab.evaluate(() => window.focused)).toBeFalsy();
  await moves(tab, 'zj', 'far');
  // The header is nearer than the button, but the page goes on upward.
  await tab.keys('zk');
  await scrolledTo(tab, 0);
  await moves(tab, 'zk', 'field');
  await tab.keys('j<CR>zj<Esc>');
  await expect.poll(() => tab.evaluate(() => document.getElementById('field').value)).toBe('zj');
  await tab.keys('gg');
  await scrolledTo(tab, 0);
  await moves(tab, '2zk', 'home');
  await hold(tab, 'z', 'j', 2);
  await moves(tab, 'zl', 'c');
  await tab.keys('<CR>');
  await expect.poll(() => tab.url()).toMatch(/#c$/);
});
