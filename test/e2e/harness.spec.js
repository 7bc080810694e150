import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from './support/index.js';
import { deliverKeys } from './support/key-delivery.js';
import { pressEvents, strokes } from './support/keyboard.js';

/** Code that fails in each way that the harness must notice. */
const faults = (context) => `
  setTimeout(() => { throw new Error('thrown in the ${context}'); });
  Promise.reject(new Error('rejected in the ${context}'));
  Promise.reject('refused in the ${context}');
  chrome.runtime.sendMessage('a'.repeat(32), 'to nobody', () => {});`;

function writeFaultyExtension(folder, browser) {
  const files = {
    'manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'Faulty',
      version: '1',
      permissions: ['storage'],
      host_permissions: ['<all_urls>'],
      browser_specific_settings: { gecko: { id: 'faulty@vimana.test' } },
      background: browser === 'firefox' ? { scripts: ['worker.js'] } : { service_worker: 'worker.js' },
      content_scripts: [{ matches: ['http://*/*'], js: ['frame.js'] }],
      web_accessible_resources: [{ matches: ['<all_urls>'], resources: ['overlay.html'] }],
    }),
    'worker.js': faults('worker'),
    'frame.js': `${faults('frame')}
      document.body.append(Object.assign(document.createElement('iframe'), { src: chrome.runtime.getURL('overlay.html') }));`,
    'overlay.html': '<!doctype html><meta charset="utf-8"><script src="overlay.js"></script>',
    'overlay.js': faults('overlay'),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  return folder;
}

test("errors are noticed in the worker, a frame and an embedded page, and a web page's own are not", async ({
  launch,
}, testInfo) => {
  const app = await launch({ extension: writeFaultyExtension(testInfo.outputPath('faulty'), testInfo.project.name) });
  await app.tab.html(`<script>throw new Error('thrown in the web page')</script><body>`);
  const errors = [];
  async function kinds() {
    errors.push(...(await app.takeErrors()));
    return errors.map((error) => /(thrown|rejected|refused) in the \w+|^Unchecked/.exec(error)?.[0] ?? error).sort();
  }
  const expected = ['worker', 'frame', 'overlay'].flatMap((context) => [
    `thrown in the ${context}`,
    `rejected in the ${context}`,
    `refused in the ${context}`,
    'Unchecked',
  ]);
  await expect.poll(kinds).toEqual(expected.sort());
});

test('keys for a tab that is not in front are refused', async ({ tab, app }) => {
  await app.newTab();
  await expect(tab.keys('j')).rejects.toThrow('not in front');
  await expect(tab.burst('j')).rejects.toThrow('not in front');
  await tab.close();
  await expect(deliverKeys(tab.page, strokes('j').flatMap(pressEvents))).rejects.toThrow();
});
