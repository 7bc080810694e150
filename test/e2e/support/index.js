import { expect as baseExpect, test as base } from '@playwright/test';
import { launch } from './app.js';
import { startSite } from './site.js';
import { within } from './wait.js';

const INTERVALS = [10, 10, 20, 20, 40, 40, 80];

const poll = (probe, options) =>
  baseExpect.poll(probe, { intervals: INTERVALS, ...(typeof options === 'string' ? { message: options } : options) });

/** Playwright's `expect`, but polling at once: its first wait is longer than most of our tests. */
export const expect = new Proxy(baseExpect, { get: (target, name) => (name === 'poll' ? poll : target[name]) });

/** Keeps one browser for all tests, and replaces it when it cannot be reset. */
function sharedBrowser(name) {
  let app;
  return {
    async take() {
      try {
        if (app) await within(10_000, 'resetting the browser', app.reset());
      } catch (error) {
        console.warn(`Starting ${name} again: ${error.message}`);
        await app.close();
        app = undefined;
      }
      if (!app) await (app = await launch(name, { watchErrors: true })).reset();
      return app;
    },
    close: () => app?.close(),
  };
}

/** A message that would explain a failure has usually left the screen by then. */
async function showMessages(app) {
  const read = async (browser) => (await browser.storage.session.get('messages')).messages?.value.slice(-5);
  console.log("Vimana's last messages:", await within(2000, 'the messages', app.api(read)).catch(String));
}

/** Fails the test if the extension threw, in any context. A test that provokes an error takes it with `app.takeErrors()`. */
export async function expectNoErrors(app) {
  baseExpect(
    await within(10_000, "the extension's errors", app.takeErrors()),
    "The extension's uncaught errors",
  ).toEqual([]);
}

/** A port of its own gives each test empty web storage and an empty cache. */
export async function siteFixture({}, use) {
  const site = await startSite();
  await use(site);
  site.close();
}

export const test = base.extend({
  // Spec files that give another name get another browser, for what no reset can undo.
  profile: ['common', { scope: 'worker', option: true }],

  sharedBrowser: [
    async ({}, use, { project }) => {
      const shared = sharedBrowser(project.name);
      await use(shared);
      await shared.close();
    },
    { scope: 'worker' },
  ],

  site: siteFixture,

  app: [
    async ({ sharedBrowser, site }, use, testInfo) => {
      const app = await sharedBrowser.take();
      Object.assign(app, { site, patient: true });
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) await showMessages(app);
      await expectNoErrors(app);
    },
    { timeout: 90_000 },
  ],

  tab: ({ app }, use) => use(app.tab),

  async launch({ site }, use, testInfo) {
    const apps = [];
    await use(async (options) => {
      testInfo.setTimeout(testInfo.timeout + 30_000);
      apps.push(await launch(testInfo.project.name, { site, watchErrors: true, ...options }));
      return Object.assign(apps.at(-1), { patient: true });
    });
    try {
      for (const app of apps) await expectNoErrors(app);
    } finally {
      await Promise.all(apps.map((app) => app.close()));
    }
  },
});
