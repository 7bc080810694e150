import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { recordAnimation } from './animation.js';
import { launch } from './e2e/support/app.js';
import { startSite } from './e2e/support/site.js';
import { until } from './e2e/support/wait.js';
import { ROOT } from '../scripts/browsers.js';

const RC = `" Comments and order are kept.
set scrollstep=80
let mapleader = ","
nnoremap <Leader>w :tabopen w<Space>
searchengine -description=Wikipedia w https://en.wikipedia.org/w/index.php?search=%s
site mail.example.com set passkeys=jkx
command Top scroll top
`;

/** Each has the page to open, the keys to type, and an element of the page, a surface or the overlay to wait for. */
const SHOTS = {
  hints: { keys: 'f', surface: '.hint' },
  'command-line': { keys: ':copy', overlay: '[role=option]', scheme: 'dark' },
  keys: { keys: '?', overlay: '.sheet li' },
  options: { page: 'options.html#keys', element: '.key-button' },
  vimanarc: { page: 'options.html#rc', element: '.ex-keyword', scheme: 'dark' },
};

const has = (selector) => !!globalThis.document.querySelector(selector);
const site = await startSite();
const app = await launch('chromium', { site });
try {
  const { tab } = app;
  const demo = site.page(readFileSync(path.join(ROOT, 'assets/demo.html'), 'utf8'));
  await app.setRc(RC);
  for (const [name, { page, keys = '', surface, overlay, element, scheme = 'light' }] of Object.entries(SHOTS)) {
    await tab.open(page ? app.extensionUrl(page) : demo);
    await tab.colorScheme(scheme);
    await tab.keys(keys);
    await until(`the picture "${name}"`, async () =>
      surface ? (await tab.ui(surface)).length : (overlay ? tab.overlay : tab).evaluate(has, overlay ?? element),
    );
    // Nothing tells when the last frame has been painted.
    await sleep(500);
    await tab.screenshot(path.join(ROOT, `docs/images/${name}.png`));
    // A half-typed line would open again on the next picture's page.
    await tab.keys('<Esc>');
  }
  await recordAnimation(app, site, path.join(ROOT, 'docs/images/demo.png'));
} finally {
  await app.close();
  site.close();
}
