import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { BROWSERS } from '../../scripts/browsers.js';
import { says, scrolledTo, TALL } from './support/helpers.js';
import { expect, test } from './support/index.js';

/** Packs the build as a file that Firefox can install, under another version number. */
async function pack(file, version) {
  const { build } = BROWSERS.firefox;
  const zip = new JSZip();
  for (const entry of readdirSync(build, { recursive: true, withFileTypes: true }).filter((one) => one.isFile())) {
    const source = path.join(entry.parentPath, entry.name);
    zip.file(path.relative(build, source).replaceAll(path.sep, '/'), readFileSync(source));
  }
  const manifest = JSON.parse(readFileSync(path.join(build, 'manifest.json'), 'utf8'));
  zip.file('manifest.json', JSON.stringify({ ...manifest, version }));
  writeFileSync(file, await zip.generateAsync({ type: 'nodebuffer' }));
  return file;
}

/** Runs in the browser's own window, and does what "Install Add-on From File" does once the user has agreed. */
async function installFromFile(_, file) {
  const { AddonManager } = globalThis.ChromeUtils.importESModule('resource://gre/modules/AddonManager.sys.mjs');
  const install = await AddonManager.getInstallForFile(await globalThis.IOUtils.getFile(file));
  await install.install();
}

/** Runs in the browser's own window. */
async function describeInstalled(_, id) {
  const policy = globalThis.WebExtensionPolicy.getByID(id);
  await policy?.readyPromise;
  return policy && { version: policy.extension.version, temporary: policy.temporarilyInstalled };
}

test('a package that is installed for good keeps its settings across a restart and an update', async ({
  launch,
}, info) => {
  test.skip(info.project.name !== 'firefox', 'Chromium keeps an unpacked extension.');
  const prefs = {
    'xpinstall.signatures.required': false,
    'extensions.webextensions.keepStorageOnUninstall': false,
    'extensions.webextensions.keepUuidOnUninstall': false,
  };
  const app = await launch({ installed: false, prefs });
  const { driver, tab } = app;
  const runs = (version) =>
    expect.poll(() => driver.privileged(describeInstalled, driver.id)).toEqual({ version, temporary: false });

  async function expectSettings() {
    await tab.html(TALL);
    await tab.keys('s');
    await scrolledTo(tab, 154);
    await says(tab, 'echo @a', 'kept');
  }

  await driver.privileged(installFromFile, await pack(info.outputPath('first.xpi'), '1.0'));
  await runs('1.0');
  await expect.poll(async () => (await app.activeTab()).title()).toBe('Welcome to Vimana');
  await tab.activate();
  await tab.html(TALL);
  await tab.keys(':set scrollstep=77<CR>:nnoremap s 2j<CR>');
  await says(tab, 'let @a = "kept" | echo "stored"', 'stored');
  await expectSettings();

  // `app.restart()` would install a temporary add-on over the package.
  await driver.stop(true);
  await app.start(false);
  await runs('1.0');
  await expectSettings();

  await driver.privileged(installFromFile, await pack(info.outputPath('second.xpi'), '1.1'));
  await runs('1.1');
  await expectSettings();
});
