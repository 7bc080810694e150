import { expect, test } from 'vitest';
import { comingFromPages } from '@/build/coming-from';

test.each(Object.entries(comingFromPages()))(
  'docs/moving-over/%s is up to date (else: npm run docs)',
  async (name, text) => {
    await expect(text).toMatchFileSnapshot(`../../../../docs/moving-over/${name}`);
  },
);
