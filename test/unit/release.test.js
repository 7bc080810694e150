import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manifest } from '@/build/manifest';
import { t, textOf } from '@/lib/core/i18n/text';

const manifests = ['chrome', 'firefox'].map(manifest);
const all = (key) => manifests.flatMap((each) => each[key]);

test('docs/reference/privacy.md gives a reason for each permission, and for no other', () => {
  const rows = readFileSync('docs/reference/privacy.md', 'utf8').matchAll(/^\| (`.*?`) \|/gm);
  const explained = [...rows].flatMap(([, names]) => names.replaceAll('`', '').split(', '));
  expect(new Set(explained)).toEqual(new Set(['permissions', 'optional_permissions', 'host_permissions'].flatMap(all)));
});

test('each optional permission says what it unlocks', () => {
  expect(all('optional_permissions').filter((name) => !textOf(`permission.${name}`))).toEqual([]);
});

test("the description fits the Chrome Web Store's 132 characters", () => {
  expect(t('extension.description').length).toBeLessThanOrEqual(132);
});
