import { test as base } from '@playwright/test';
import { launch } from '../../e2e/support/app.js';
import { expect, expectNoErrors, siteFixture } from '../../e2e/support/index.js';
import { startDisplay } from './display.js';

export { expect };

/** Waits until a new page is on screen. Browsers drop the keys before that: Firefox for three frames and 100 ms. */
export const isDrawn = (tab) =>
  tab.evaluate(async () => {
    for (let frames = 0; frames < 4 || Date.now() < performance.timing.domLoading + 120; frames++)
      await new Promise(requestAnimationFrame);
  });

export const test = base.extend({
  site: siteFixture,

  async display({}, use) {
    const display = await startDisplay();
    await use(display);
    await display.close();
  },

  // Each test gets a new browser: resetting a shared one would mean repairing its focus.
  app: [
    async ({ display, site }, use, { project }) => {
      const options = { site, env: display.env, headless: false, desktop: true, watchErrors: true };
      const app = await launch(project.name, options);
      try {
        await use(app);
        await expectNoErrors(app);
      } finally {
        await app.close();
      }
    },
    { timeout: 90_000 },
  ],

  /** `visit(html)` types the address of a new page into the address bar, and gives the tab once the page has the focus. */
  visit: ({ app, display, site }, use) =>
    use(async (html) => {
      const url = site.page(html);
      await display.keys(`<C-l>${url}<CR>`, { gap: 20 });
      const loaded = () => document.readyState === 'complete' && document.hasFocus() && location.href;
      await expect.poll(async () => (await app.activeTab()).evaluate(loaded)).toBe(url);
      const tab = await app.activeTab();
      await isDrawn(tab);
      return tab;
    }),
});
