import { expect } from '@playwright/test';

export const TALL = '<body style="margin: 0; height: 20000px; width: 5000px">';

/** Markup that notes each key event that the page gets in `window.seen`, as `keydown j`. */
export const KEY_LOG = `<script>
  window.seen = [];
  for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, (e) => seen.push(type + ' ' + e.key), true);
</script>`;

const inOverlay = (tab, selector, read) => tab.overlay.evaluate(read, selector);

/** The message on screen. */
export const notice = (tab) => inOverlay(tab, '.notice', (selector) => document.querySelector(selector)?.textContent);

/** The rows of the listing on screen, each with its cells between ` | `. */
export const listing = (tab) =>
  inOverlay(tab, '.listing tbody tr', (selector) =>
    [...document.querySelectorAll(selector)].map((row) => [...row.cells].map((cell) => cell.textContent).join(' | ')),
  );

/** The text of the command line, while it is open and has the keyboard. */
export const commandLine = (tab) =>
  inOverlay(tab, '.line:not([hidden]) input', (selector) =>
    document.hasFocus() ? document.querySelector(selector)?.value : undefined,
  );

/** The labels of the completions, once the list is final. */
export const completions = (tab) =>
  inOverlay(tab, '[role=listbox][aria-busy=false]', (selector) => {
    const labels = document.querySelector(selector)?.querySelectorAll('.label');
    return labels && [...labels].map((label) => label.textContent);
  });

export const lineIs = (tab, text) => expect.poll(() => commandLine(tab)).toBe(text);

export const status = async (tab) => (await tab.ui('.status span')).map(({ text }) => text).join(' ');

export const stored = (app, key) =>
  app.api(async (browser, name) => (await browser.storage.local.get(name))[name]?.value, key);

/** The texts in the log of `:messages`. */
export const messages = (app) =>
  app.api(async (browser) => (await browser.storage.session.get('messages')).messages?.value.map(({ text }) => text));

/** Types an Ex line as it stands, with no key notation. */
export const ex = (tab, line) => tab.burst(`:${line.replaceAll('<', '<lt>')}<CR>`);

/** Types an Ex line and waits for this message. */
export async function says(tab, line, message) {
  await ex(tab, line);
  await expect.poll(() => notice(tab)).toEqual(typeof message === 'string' ? message : expect.stringMatching(message));
}

/** The focus takes a moment to reach a frame in another process. */
export const hasFocus = (frame) => expect.poll(() => frame.evaluate(() => document.hasFocus())).toBe(true);

export const scrolledTo = (tab, y) => expect.poll(() => tab.scrollY()).toBe(y);

/** Waits for a page that is still loading to show. Chromium drops the keys that come before that. */
export const firstPaint = (tab, url) =>
  expect.poll(() => tab.evaluate(() => performance.getEntriesByType('paint').length > 0 && location.href)).toBe(url);

/** Waits until the frame script is in the tab in front, as it is some time after an install. */
export function frameAnswers(app) {
  const answers = async (browser) => {
    const [{ id }] = await browser.tabs.query({ active: true });
    return browser.tabs.sendMessage(id, { to: 'frame', chunk: 'core', name: 'reload' }).then(Boolean, () => false);
  };
  return expect.poll(() => app.api(answers)).toBe(true);
}

/** Accepts the extension's errors so far that match `pattern`. Any other one fails the test. */
export async function allowErrors(app, pattern) {
  expect((await app.takeErrors()).filter((error) => !pattern.test(error))).toEqual([]);
}

/** How both browsers log a script that a test has put into a page, and that the extension's policy has stopped. */
export const REFUSED_SCRIPT = /Content.Security.Policy/;
