import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { manifest } from '@/build/manifest';
import { storePolicies } from '@/build/store-policies';
import { DATA_CATEGORIES } from '@/lib/core/dispatch/data-categories';
import { t, textOf } from '@/lib/core/i18n/text';
import { chromiumScriptsOffText } from '@/lib/integrations/scripting/why-off';
import { withHiddenCharactersShown } from '@/options/review/visible-text';

const BROWSERS = ['chrome', 'firefox'];
const fullManifest = (browser) => manifest(browser, storePolicies(browser, false));
const storeManifest = (browser) => manifest(browser, storePolicies(browser, true));
const all = (key) => BROWSERS.flatMap((browser) => fullManifest(browser)[key]);

test('docs/reference/privacy.md gives a reason for each permission, and for no other', () => {
  const rows = readFileSync('docs/reference/privacy.md', 'utf8').matchAll(/^\| (`.*?`) \|/gm);
  const explained = [...rows].flatMap(([, names]) => names.replaceAll('`', '').split(', '));
  expect(new Set(explained)).toEqual(new Set(['permissions', 'optional_permissions', 'host_permissions'].flatMap(all)));
});

test.for(BROWSERS)(
  "the listing gives a reason for each permission of %s's package, and when it is asked for",
  (browser) => {
    const listing = readFileSync('docs/development/store-listing.md', 'utf8');
    const rows = [...listing.matchAll(/^\| `(.*?)` \|(.*?)\|(.*?)\| .{40,1000} \|$/gm)];
    const listed = (when) =>
      new Set(rows.filter((row) => row[2 + BROWSERS.indexOf(browser)].trim() === when).map(([, name]) => name));
    const { permissions, host_permissions: hosts, optional_permissions: optional } = storeManifest(browser);
    expect(listed('at install')).toEqual(new Set([...permissions, ...hosts]));
    expect(listed('on first use')).toEqual(new Set(optional));
  },
);

test('each optional permission, and each consent to sending data, has a title and says what it unlocks', () => {
  const names = [...all('optional_permissions'), ...Object.keys(DATA_CATEGORIES)];
  expect(names.filter((name) => !textOf(`permission.${name}`) || !textOf(`permissionTitle.${name}`))).toEqual([]);
});

test("a store's manifest differs from the full build's only as its policies demand", () => {
  expect(storeManifest('chrome')).toEqual({ ...fullManifest('chrome'), key: undefined });
  const expected = fullManifest('firefox');
  expect(expected.optional_permissions).toContain('userScripts');
  expected.optional_permissions = expected.optional_permissions.filter((name) => name !== 'userScripts');
  const data = expected.browser_specific_settings.gecko.data_collection_permissions;
  data.optional = ['browsingActivity', 'websiteContent', 'bookmarksInfo', 'authenticationInfo', 'searchTerms'];
  expect(storeManifest('firefox')).toEqual(expected);
});

test("the description fits the Chrome Web Store's 132 characters, and the tile has its size", () => {
  expect(t('extension.description').length).toBeLessThanOrEqual(132);
  expect(PNG.sync.read(readFileSync('docs/images/tile.png'))).toMatchObject({ width: 440, height: 280 });
});

test.for([
  [128, /too old/],
  [134, /too old/],
  [135, /Developer mode/],
  [137, /Developer mode/],
  [138, /Allow user scripts/],
])('Chromium %i gets advice on allowing JavaScript that it can follow', ([version, advice]) => {
  const userAgent = `Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/${version}.0.0.0 Safari/537.36 Edg/200.0`;
  expect(t(chromiumScriptsOffText(userAgent))).toMatch(advice);
});

test('a script under review can hide neither a line nor a character', () => {
  expect(withHiddenCharactersShown('" é\rquit\r\n\ta\u202eb\0\u200b\ue041')).toBe(
    '" é\nquit\n\ta<202e>b<0000><200b><e041>',
  );
});
