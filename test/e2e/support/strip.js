import { expect } from '@playwright/test';

const letterOf = ({ url, pendingUrl }) => {
  const address = pendingUrl ?? url;
  return address.endsWith('/start.html') ? '+' : (/\/tab-(\w)/.exec(address)?.[1] ?? '?');
};

/** The URL of a page that `strip` shows as this letter. */
export const lettered = (site, letter, html = '', options = {}) =>
  site.page(`<title>Page ${letter}</title>${html}`, { path: `tab-${letter}`, ...options });

/** Turns the one blank tab into a tab for each letter, with the first in front. */
export async function openStrip({ app, tab, site }, letters) {
  const [first, ...others] = [...letters].map((letter) => lettered(site, letter));
  await tab.open(first);
  await app.api(async (browser, urls) => {
    for (const url of urls) await browser.tabs.create({ url, active: false });
  }, others);
  await settled(app);
}

/** Waits until every tab has loaded its page. */
export const settled = (app) =>
  expect
    .poll(async () =>
      (await app.tabs()).every((tab) => tab.discarded || (tab.status === 'complete' && tab.url !== 'about:blank')),
    )
    .toBe(true);

/** The tabs as text, such as `^a [b] + | [c]`: `^` pinned, `[]` in front, `+` the start page, `|` the next window. */
export async function strip(app) {
  const windows = new Map();
  for (const tab of await app.tabs()) {
    const name = (tab.pinned ? '^' : '') + letterOf(tab);
    windows.set(tab.windowId, [...(windows.get(tab.windowId) ?? []), tab.active ? `[${name}]` : name]);
  }
  return [...windows.values()].map((names) => names.join(' ')).join(' | ');
}

/** Types keys all at once into the tab in front, and waits for this strip. */
export async function leaves(app, keys, expected) {
  await (await app.activeTab()).burst(keys);
  await expect.poll(() => strip(app), { message: `after ${keys}`, intervals: [30] }).toEqual(expected);
}
