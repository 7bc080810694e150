import { readFileSync } from 'node:fs';
import { lexer } from 'marked';
import { ex, KEY_LOG, status, stored, TALL } from './support/helpers.js';
import { labelTexts } from './support/hints.js';
import { expect, test } from './support/index.js';

/** The recipes of the manual by heading: the lines for the rc, and what the first column of the table says to type. */
function readRecipes() {
  const recipes = new Map();
  let recipe;
  for (const token of lexer(readFileSync('docs/guide/recipes.md', 'utf8'))) {
    if (token.type === 'heading' && token.depth === 2) recipes.set(token.text, (recipe = { rc: '', steps: [] }));
    if (token.type === 'code') recipe.rc += `${token.text}\n`;
    if (token.type === 'table') recipe.steps.push(...token.rows.map(([typed]) => typed.tokens[0].text));
  }
  return recipes;
}

/** The tests reach no outside host, so the hosts in a recipe become those of the test server. */
const withTestHosts = (text, site) =>
  text
    .replace('https://web.archive.org', site.origin('c.test'))
    .replace('https://example.com', site.origin('b.test'))
    .replace(/example(\\?)\.com/, 'b$1.test');

const ON_THE_SITE = { host: 'b.test' };
const clipboardIs = (app, text) => expect.poll(() => app.clipboard()).toBe(text);
const urls = async (app) => (await app.tabs()).map(({ url }) => url);

/** For each recipe, a page to try it on and what must come of it. `type(n)` types its next n steps, or all that are left. */
const CHECKS = {
  async 'Collect the titles of many pages'({ tab, app, site, type }) {
    const chapters = [1, 2, 3, 4, 5, 6].map((number) =>
      site.page(`<title>Chapter ${number}</title><a href="/chapter/${number + 1}">Next</a>`, {
        path: `/chapter/${number}`,
      }),
    );
    await tab.open(chapters[0]);
    await ex(tab, 'setregister a stale');
    await type(4);
    await expect.poll(() => tab.title()).toBe('Chapter 2');
    await expect.poll(() => status(tab)).toBe('recording @q');
    await type(2);
    await expect.poll(() => tab.title(), { timeout: 15_000 }).toBe('Chapter 6');
    await type();
    await clipboardIs(app, 'Chapter 1\nChapter 2\nChapter 3\nChapter 4\nChapter 5');
    expect((await stored(app, 'macros')).q).toBe('"AyT]]');
  },

  async 'Copy all tabs as Markdown links'({ tab, app, site, type }) {
    const first = await tab.html('<title>Apples</title>');
    const second = site.page('<title>Pears</title>');
    await app.newTab(second);
    await type();
    await clipboardIs(app, `[Apples](${first})\n[Pears](${second})`);
  },

  async 'Quote a sentence with its source'({ tab, app, type }) {
    const url = await tab.html('<title>Birds</title><p>Owls hunt at night. A kestrel can hover. Swifts rarely land.');
    await type();
    await clipboardIs(app, `> A kestrel can hover.\n>\n> — [Birds](${url})`);
  },

  async 'Close every tab of one site'({ tab, app, site, type }) {
    const kept = await tab.html('<title>About b.test</title>');
    await app.newTab(site.page('one', ON_THE_SITE));
    await app.newTab(site.page('two', ON_THE_SITE));
    await type();
    await expect.poll(() => urls(app)).toEqual([kept]);
  },

  async 'Search one site by a keyword'({ tab, site, type }) {
    const search = site.page('Results', { ...ON_THE_SITE, path: '/search' });
    await tab.html('<p>Text');
    await type();
    await expect.poll(() => tab.url()).toBe(`${search}?q=list%20comprehension`);
  },

  async 'Open the archived copy of a page'({ tab, app, site, type }) {
    const url = await tab.html('<p>Text');
    const archived = site.page('The copy', { host: 'c.test', path: `/web/${url}` });
    await type();
    await expect.poll(() => urls(app)).toEqual([url, archived]);
  },

  async 'Hide a banner for good'({ tab }) {
    await tab.html('<p class="cookie-banner">Cookies<p>Article<p class="newsletter">Subscribe', ON_THE_SITE);
    await expect.poll(() => tab.evaluate(() => document.body.innerText)).toBe('Article');
  },

  async 'Label only the headlines'({ tab, type }) {
    await tab.html('<a href="#menu">Menu</a><h2><a href="#story">Story</a></h2><a href="#more">More</a>', ON_THE_SITE);
    await type();
    await expect.poll(() => labelTexts(tab)).toHaveLength(1);
    await tab.keys('a');
    await expect.poll(() => tab.url()).toMatch(/#story$/);
  },

  async "Keep a site's own j and k"({ tab, type }) {
    await tab.html(TALL + KEY_LOG, ON_THE_SITE);
    await type();
    await expect.poll(() => tab.scrollY()).toBeGreaterThan(19_000);
    expect(await tab.evaluate(() => window.seen.filter((event) => /^keydown .$/.test(event)))).toEqual(['keydown j']);
  },

  async 'Type your email address with three letters'({ tab, type }) {
    await tab.html('<input>');
    await type();
    await expect.poll(() => tab.evaluate(() => document.querySelector('input').value)).toBe('me@mail.example.org ');
  },
};

for (const [heading, { rc, steps }] of readRecipes()) {
  test(`recipe: ${heading}`, async ({ tab, app, site }) => {
    expect(Object.keys(CHECKS), 'Each recipe needs a check in this file.').toContain(heading);
    const stepsLeft = steps.map((step) => withTestHosts(step, site));
    async function type(count = stepsLeft.length) {
      for (const step of stepsLeft.splice(0, count)) {
        const active = await app.activeTab();
        await (step.startsWith(':') ? ex(active, step.slice(1)) : active.keys(step));
      }
    }
    if (rc) await app.setRc(withTestHosts(rc, site));
    await CHECKS[heading]({ tab, app, site, type });
    expect(stepsLeft).toEqual([]);
  });
}
