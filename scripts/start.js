import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { BROWSERS, findBrowser, requireBrowser, ROOT, SANDBOX_FLAGS } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { main, runScript } from './run.js';

const WEB_EXT_OPTIONS = {
  chromium: (program, profile) => ({
    target: ['chromium'],
    chromiumBinary: program,
    chromiumProfile: profile,
    args: SANDBOX_FLAGS,
  }),
  firefox: (program, profile) => ({
    firefox: program,
    firefoxProfile: profile,
    // Firefox removes an unsigned extension on quitting, and would take its settings along.
    pref: {
      'extensions.webextensions.keepStorageOnUninstall': true,
      'extensions.webextensions.keepUuidOnUninstall': true,
    },
  }),
};

await main(async () => {
  const { values, positionals } = parseArgs({ options: { firefox: { type: 'boolean' } }, allowPositionals: true });
  const name = values.firefox || (!findBrowser('chromium') && findBrowser('firefox')) ? 'firefox' : 'chromium';
  const program = requireBrowser(name);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('There is no display to open a browser on: neither DISPLAY nor WAYLAND_DISPLAY is set.');
  }
  installDependencies();
  if (!runScript('build')) throw new Error('The build failed: see above.');

  const profile = path.join(ROOT, '.profiles', name);
  mkdirSync(profile, { recursive: true });
  // web-ext can load an extension into branded Chrome, which ignores --load-extension.
  const { default: webExt } = await import('web-ext');
  const runner = await webExt.cmd.run({
    sourceDir: BROWSERS[name].build,
    startUrl: positionals.length > 0 ? positionals : undefined,
    keepProfileChanges: true,
    noReload: true,
    noInput: true,
    ...WEB_EXT_OPTIONS[name](program, profile),
  });
  console.log(`Vimana is running in ${program}, with the profile ${path.relative(ROOT, profile)}.`);
  runner.registerCleanup(() => process.exit());
});
