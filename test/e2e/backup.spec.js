import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ex, stored } from './support/helpers.js';
import { expect, test } from './support/index.js';
import { pressOn, seriousFindings, shown, texts } from './support/pages.js';

const rcIs = (app, text) => expect.poll(() => stored(app, 'rc')).toBe(text);
const reads = (tab, selector, text) => expect.poll(async () => (await texts(tab, selector)).join('\n')).toContain(text);

async function chooseFile(tab, bytes) {
  await tab.evaluate(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'backup.json'));
      Object.assign(document.querySelector('#backup-file'), { files: transfer.files }).dispatchEvent(
        new Event('change'),
      );
    },
    [...bytes],
  );
}

async function trust(tab, app) {
  // The harness allows user scripts in Chromium only.
  const mayRunCode = app.name === 'chromium';
  expect(await texts(tab, '#restore-backup:disabled')).toHaveLength(Number(mayRunCode));
  if (mayRunCode) await pressOn(tab, '#trusted', '<Space>');
}

test('everything goes out as one file and comes back, and a damaged file changes nothing', async ({ tab, app }) => {
  await app.setRc('set scrollstep=11\n');
  await tab.open(app.extensionUrl('options.html#backup'));
  await shown(tab, '#export');
  await ex(tab, 'let @a = "kept"');
  await expect.poll(async () => JSON.stringify((await stored(app, 'registers')) ?? '')).toContain('kept');
  await pressOn(tab, '#export');
  const exported = () => {
    const name = existsSync(app.downloads) && readdirSync(app.downloads).find((file) => /^vimana-.*\.json$/.test(file));
    return name ? readFileSync(path.join(app.downloads, name), 'utf8') : '';
  };
  await expect.poll(exported).toMatch(/\n}$/);
  const backup = JSON.parse(exported());
  await app.setRc('set scrollstep=22\n');
  await ex(tab, 'let @a = "lost"');
  await expect.poll(async () => (await stored(app, 'registers')).a).toBe('lost');

  // The browser's file chooser would stay open, so the click that opens it is noted and cancelled.
  await tab.evaluate(() =>
    document.querySelector('#backup-file').addEventListener('click', (event) => {
      event.preventDefault();
      document.title = 'chooser';
    }),
  );
  await pressOn(tab, '#backup-file-zone');
  await expect.poll(() => tab.title()).toBe('chooser');
  await chooseFile(tab, Buffer.from(JSON.stringify({ ...backup, stores: { ...backup.stores, scripts: { x: 1 } } })));
  await reads(tab, '#backup-status', 'Nothing was changed. The backup is damaged at "scripts.x".');
  await chooseFile(tab, Buffer.from(`\ufeff${exported()}`, 'utf16le'));
  await reads(tab, '#backup-preview ins', 'set scrollstep=11');
  expect(await stored(app, 'rc')).toBe('set scrollstep=22\n');
  await trust(tab, app);
  await pressOn(tab, '#restore-backup:enabled');
  await rcIs(app, 'set scrollstep=11\n');
  expect((await stored(app, 'registers')).a).toBe('kept');
});

const OLD_BACKUP = Buffer.from(
  JSON.stringify({
    vimanaBackup: 1,
    stores: { rc: 'set scrollstep=11\n', macros: { a: 'j', b: 'gg' }, quickmarks: { o: { url: 'https://old.test/' } } },
  }),
);
const NEWER_RC = 'set scrollstep=22\nnnoremap s G\n';

const userData = async (app) => [
  await stored(app, 'rc'),
  await stored(app, 'macros'),
  Object.keys(await stored(app, 'quickmarks')).sort(),
];
const listedChanges = async (tab) => (await texts(tab, '.entry-change > p')).sort();

async function previewOldBackup(tab, app) {
  await app.setRc(NEWER_RC);
  await tab.html('');
  await tab.keys('qakqqnGqMn');
  await expect.poll(() => stored(app, 'quickmarks')).toHaveProperty('n');
  await tab.open(app.extensionUrl('options.html#backup'));
  await shown(tab, '#export');
  await chooseFile(tab, OLD_BACKUP);
  await shown(tab, '#backup-summary');
  await trust(tab, app);
}

test('a restore merges, and undoing it after a stopped worker keeps later edits', async ({ tab, app }) => {
  await previewOldBackup(tab, app);
  expect(await listedChanges(tab)).toEqual(['Added: b', 'Added: o', 'Overwritten: a']);
  expect(await texts(tab, '#backup-preview del')).toEqual(['- set scrollstep=22', '- k']);
  expect((await texts(tab, '#backup-kept p')).sort()).toEqual(['Macros: n', 'Quickmarks: n']);
  expect(await seriousFindings(tab)).toEqual([]);
  await pressOn(tab, '#restore-backup:enabled');
  await reads(tab, '#backup-status', 'Restored.');
  expect(await userData(app)).toEqual(['set scrollstep=11\nnnoremap s G\n', { a: 'j', b: 'gg', n: 'G' }, ['n', 'o']]);

  await tab.keys('qbkkq:set timeoutlen=900<CR>');
  await rcIs(app, 'set scrollstep=11\nnnoremap s G\nset timeoutlen=900\n');
  await app.stopWorker();
  await pressOn(tab, '#preview-undo');
  await reads(tab, '#backup-spared', 'Macros: b');
  expect(await listedChanges(tab)).toEqual(['Overwritten: a', 'Removed: o']);
  await pressOn(tab, '#undo-restore');
  await reads(tab, '#backup-status', 'The restore is undone.');
  expect(await userData(app)).toEqual([`${NEWER_RC}set timeoutlen=900\n`, { a: 'k', b: 'kk', n: 'G' }, ['n']]);
  await expect.poll(() => texts(tab, '#preview-undo')).toEqual([]);
});

test('replacing lists all that goes, even what is newer than the preview, and can be undone', async ({ tab, app }) => {
  await previewOldBackup(tab, app);
  await pressOn(tab, '#mode-replace', '<Space>');
  await reads(tab, '#backup-summary', 'removed: 2, overwritten: 1, added: 2');
  await tab.keys('qzjjq');
  await expect.poll(() => stored(app, 'macros')).toHaveProperty('z');
  const before = await userData(app);
  await pressOn(tab, '#restore-backup:enabled');
  await reads(tab, '#backup-status', 'your data has changed since the preview');
  expect(await userData(app)).toEqual(before);
  expect(await listedChanges(tab)).toContain('Removed: z');

  await pressOn(tab, '#restore-backup:enabled');
  await reads(tab, '#backup-status', 'Restored.');
  expect(await userData(app)).toEqual(['set scrollstep=11\n', { a: 'j', b: 'gg' }, ['o']]);
  await pressOn(tab, '#preview-undo');
  await pressOn(tab, '#undo-restore');
  await expect.poll(() => userData(app)).toEqual(before);
});

test('what :sanitize deletes does not stay in the record of a restore', async ({ tab, app }) => {
  await previewOldBackup(tab, app);
  await pressOn(tab, '#restore-backup:enabled');
  await reads(tab, '#backup-status', 'Restored.');
  const recordedStores = async () => (await stored(app, 'restores'))[0].changes.map(({ store }) => store).sort();
  expect(await recordedStores()).toEqual(['macros', 'macros', 'quickmarks']);
  await ex(tab, 'sanitize! macros');
  await expect.poll(recordedStores).toEqual(['quickmarks']);
});
