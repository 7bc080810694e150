import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importDirection } from '../../scripts/import-rule.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { vimana: { rules: { direction: importDirection } } },
  rules: { 'vimana/direction': 'error' },
};

test.each([
  ['lib/keys/a.ts', "import '@/lib/ex/b'", []],
  ['lib/keys/a.ts', "import '@/lib/hints/b'", ['feature']],
  ['lib/keys/a.ts', "import '@/lib/export/b'", ['feature']],
  ['lib/keys/a.ts', "export * from '../hints/b'", ['feature']],
  ['lib/keys/a.ts', "import('@/entrypoints/frame')", ['wiring']],
  ['lib/hints/a.ts', "import '@/lib/scroll/b'", []],
  ['lib/hints/a.ts', "import type { B } from '../../options/b'", ['wiring']],
  ['entrypoints/a.ts', "import '@/options/b'", []],
  ['lib/hints/a.frame.ts', "import * as z from 'zod/mini'", ['heavy']],
  ['lib/hints/a.frame.ts', "import type { b } from './a.background'", []],
  ['lib/hints/a.frame.ts', "import { type b } from './a.background'", ['heavy']],
  ['lib/hints/a.overlay.ts', "export { b } from './a.commands'", ['heavy']],
])('%s: %s', (file, code, faults) => {
  const reports = new Linter().verify(code, config, file);
  expect(reports.map(({ messageId, message }) => messageId ?? message)).toEqual(faults);
});
