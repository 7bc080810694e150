import { expect, test } from 'vitest';
import { reference } from '@/build/reference';
import { compile } from '@/lib/core/rc/compile';
import { buildHelpIndex } from '@/lib/help/manual/entries';

test.each(Object.entries(reference()))('docs/reference/%s is up to date (else: npm run docs)', async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../../../../docs/reference/${name}`);
});

test('every command, flag and option has its text and its subject', () => {
  const { commands, options } = buildHelpIndex(compile('').config);
  const flags = commands.flatMap(({ name, flags }) => flags.map((flag) => ({ ...flag, name: `${name} ${flag.name}` })));
  const lacking = [...commands, ...flags, ...options].filter(
    ({ description, subject }) => !description || subject === 'other',
  );
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
