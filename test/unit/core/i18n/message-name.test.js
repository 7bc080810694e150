import { expect, test } from 'vitest';
import { readCatalog } from '@/build/catalog';
import { messageName } from '@/lib/core/i18n/message-name';

test('no two texts get one name in the browser, which ignores case', () => {
  const names = Object.keys(readCatalog('locales/en')).map((key) => messageName(key).toLowerCase());
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
