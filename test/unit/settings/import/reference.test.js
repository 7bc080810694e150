import { expect, test } from 'vitest';
import { comingFrom } from '@/build/coming-from';

test.each(Object.entries(comingFrom()))('docs/%s is up to date (else: npm run docs)', async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../../../../docs/${name}`);
});
