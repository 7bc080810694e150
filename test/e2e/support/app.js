import { mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BROWSERS } from '../../../scripts/browsers.js';
import { Chromium } from './chromium.js';
import { Firefox } from './firefox.js';
import { deliverKeys } from './key-delivery.js';
import { pressEvents, strokes } from './keyboard.js';
import { callSource } from './protocol.js';
import { quiet } from './quiet.js';
import { clearBrowsingData, clearStorage, closeOtherTabs, closeTutorial, resetZoom } from './reset.js';
import { Tab } from './tab.js';
import { until, within } from './wait.js';

const VIEWPORT = { width: 1280, height: 800 };
const JITTER = Number(process.env.VIMANA_JITTER ?? 0);

/** Starts a browser with an unpacked extension in a new profile. README.md lists the options. */
export async function launch(name, { extension = BROWSERS[name].build, installed = true, site, env, ...rest } = {}) {
  const manifest = JSON.parse(readFileSync(path.join(extension, 'manifest.json'), 'utf8'));
  const profile = mkdtempSync(path.join(tmpdir(), `vimana-${name}-`));
  const driver = new { chromium: Chromium, firefox: Firefox }[name]({
    extension: realpathSync(extension),
    manifest,
    profile,
    downloads: path.join(profile, 'downloads'),
    env: { ...process.env, ...env },
    headless: !process.env.VIMANA_HEADED,
    privateWindows: true,
    args: [],
    ...rest,
  });
  const app = new App(name, driver, site);
  try {
    await within(60_000, `starting ${name}`, app.start(installed));
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}

/** A browser that the test has made quit cannot be asked for its errors. */
function noneIfQuit(error) {
  if (!error.message.endsWith('the browser has quit')) throw error;
  return [];
}

/** A running browser. */
class App {
  /** Whether each step waits for the browser to finish with the one before, as a person would. */
  patient = false;
  #errorsBeforeRestart = [];

  constructor(name, driver, site) {
    this.name = name;
    this.driver = driver;
    this.site = site;
    this.downloads = driver.options.downloads;
  }

  async start(installed) {
    await this.driver.start(installed);
    if (installed) await this.#skipTutorial().then(() => this.#allowClipboard());
    const { page } = await this.activeTab();
    if (this.tab) this.tab.page = page;
    else this.tab = new Tab(this, page);
    await page.activate();
    if (!this.driver.options.desktop) await this.#fitViewport();
  }

  /** A first install opens the tutorial, and notes that it has. Tests want their own tab in front. */
  async #skipTutorial() {
    const { manifest, tutorial } = this.driver.options;
    if (manifest.name !== 'Vimana') return;
    await until('the install to be noted', () =>
      this.api(async (browser) => (await browser.storage.local.get('welcomed')).welcomed),
    );
    if (!tutorial) await until('the tutorial to close', () => this.api(closeTutorial));
  }

  /** `clipboard()` reads through the extension, so it needs the permission as much as `p` does. */
  async #allowClipboard() {
    const { manifest, clipboardRead = true } = this.driver.options;
    if (!clipboardRead || !manifest.optional_permissions?.includes('clipboardRead')) return;
    if (!(await this.api((browser) => browser.permissions.contains({ permissions: ['clipboardRead'] }))))
      await this.grant('clipboardRead');
  }

  async #fitViewport() {
    await until('the window to take its size', async () => {
      if (await this.tab.evaluate(({ width, height }) => innerWidth === width && innerHeight === height, VIEWPORT))
        return true;
      await this.driver.resize(this.tab.page, VIEWPORT);
      await sleep(50);
    });
  }

  async settle() {
    if (this.patient) await quiet(this.driver.pid);
  }

  async restart() {
    await this.settle();
    if (this.driver.options.watchErrors) this.#errorsBeforeRestart = await this.takeErrors().catch(noneIfQuit);
    await this.driver.stop(true);
    await this.start(true);
  }

  /** The extension's uncaught exceptions and unchecked `runtime.lastError`s since the last call, from all its contexts. */
  async takeErrors() {
    await this.settle();
    return [...this.#errorsBeforeRestart.splice(0), ...(await this.driver.takeErrors())];
  }

  async close() {
    await this.driver.stop(false);
    await rm(this.driver.options.profile, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Leaves one blank tab, empty storage and a stopped worker. */
  async reset() {
    this.patient = false;
    await this.api(resetZoom);
    this.tab = new Tab(this, await this.driver.newPage({ alone: true }));
    await until('the other tabs to close', () => this.api(closeOtherTabs));
    await this.tab.page.activate();
    await Promise.all([this.#fitViewport(), this.api(clearBrowsingData), this.driver.forget()]);
    await this.#allowClipboard();
    // Closing and clearing can wake the worker, which can write again: go on until a whole round finds nothing.
    await until('the worker to rest', async () => {
      const empty = await this.api(clearStorage);
      if (!(await this.workerRunning())) return empty;
      await this.stopWorker();
    });
  }

  async install() {
    const { page } = await this.activeTab();
    await this.driver.install();
    await this.#skipTutorial();
    await this.#allowClipboard();
    if (!this.driver.options.tutorial) await page.activate();
  }

  async reloadExtension() {
    await this.driver.install();
    await this.#skipTutorial();
  }

  /** Installs another unpacked extension, by default the one that replaces the browser's new tab. */
  installOther(folder = BROWSERS[this.name].newtabBuild) {
    return this.driver.installOther(realpathSync(folder));
  }

  /** Gives one of the manifest's shortcuts a key, such as `Alt+Shift+1`, as the user does in the browser's settings. */
  setShortcutKey(name, key) {
    return this.driver.setShortcutKey(name, key);
  }

  async api(fn, ...args) {
    await this.settle();
    return this.driver.api(callSource(fn, args, ['globalThis.browser ?? chrome']));
  }

  extensionUrl(file) {
    return `${this.driver.origin}/${file.replace(/^\//, '')}`;
  }

  async tabs() {
    const tabs = await this.api((browser) => browser.tabs.query({}));
    return tabs.sort((a, b) => a.windowId - b.windowId || a.index - b.index);
  }

  async activeTab() {
    await this.settle();
    return this.#inFront();
  }

  async #inFront() {
    return new Tab(this, await until('an active tab', () => this.driver.activePage()));
  }

  async newTab(pathOrUrl, options) {
    await this.settle();
    const tab = new Tab(this, await this.driver.newPage());
    await tab.page.activate();
    if (pathOrUrl) await tab.open(pathOrUrl, options);
    return tab;
  }

  async keys(notation, { delay = 0 } = {}) {
    await this.settle();
    for (const [index, stroke] of strokes(notation).entries()) {
      if (index > 0 && (delay || JITTER)) await sleep(delay + (Math.random() < 0.3 ? Math.random() * JITTER : 0));
      const { page } = await this.#inFront();
      await deliverKeys(page, pressEvents(stroke));
    }
  }

  workerRunning() {
    return this.driver.workerRunning();
  }

  async stopWorker() {
    await this.settle();
    return until('the worker to stop', async () => {
      await this.driver.stopWorker();
      return !(await this.workerRunning());
    });
  }

  grant(...permissions) {
    return this.driver.grant(permissions);
  }

  clipboard() {
    return this.api((browser) => {
      // Firefox refuses a read during which the clipboard changes.
      const read = () => navigator.clipboard.readText();
      if (browser.runtime.getBrowserInfo) return read().catch(read);
      const field = document.body.appendChild(document.createElement('textarea'));
      field.focus();
      document.execCommand('paste');
      field.remove();
      return field.value;
    });
  }

  setClipboard(text) {
    return this.api((browser, text) => {
      if (browser.runtime.getBrowserInfo) return navigator.clipboard.writeText(text);
      document.oncopy = (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
      };
      document.execCommand('copy');
    }, text);
  }

  async setRc(text) {
    const message = { to: 'background', name: 'rc.save', input: { text } };
    const reply = await this.api((browser, message) => browser.runtime.sendMessage(message), message);
    if (!reply || reply.error) throw new Error(`rc.save failed: ${JSON.stringify(reply?.error ?? 'no reply')}`);
    return reply.value;
  }
}
