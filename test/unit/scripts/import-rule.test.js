import { readdirSync } from 'node:fs';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { readLibImports } from '../../../scripts/folder-imports.js';
import { GROUPS, importDirectionRule } from '../../../scripts/import-rule.js';

function lint(file, code, otherImports = []) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { vimana: { rules: { direction: importDirectionRule(() => otherImports) } } },
    rules: { 'vimana/direction': 'error' },
  };
  return new Linter().verify(code, config, file);
}

test.each([
  ['lib/core/keys/a.ts', "import '@/lib/core/ex/b'", []],
  ['lib/core/keys/a.ts', "import '@/lib/page/hints/b'", ['order']],
  ['lib/core/keys/a.ts', "import type { B } from '@/lib/ui/overlay/b'", ['order']],
  ['lib/core/keys/a.ts', "export * from '../../page/hints/b'", ['order']],
  ['lib/page/hints/a.ts', "import('~/lib/help/manual/b')", ['order']],
  ['lib/page/hints/a.ts', "import '@/lib/browser/tabs/b'", []],
  ['lib/core/keys/a.ts', "import '@/lib/extras/b'", ['unknownGroup']],
  ['lib/extras/a.ts', "import '@/lib/core/keys/b'", ['unknownGroup']],
  ['lib/loose.ts', '', ['unknownGroup']],
  ['lib/core/keys/a.ts', "import('@/entrypoints/frame')", ['wiring']],
  ['lib/page/hints/a.ts', "import type { B } from '../../../options/b'", ['wiring']],
  ['entrypoints/a.ts', "import '@/options/b'", []],
  ['lib/page/hints/a.frame.ts', "import * as z from 'zod/mini'", ['heavy']],
  ['lib/page/hints/a.frame.ts', "import type { b } from './a.background'", []],
  ['lib/page/hints/a.frame.ts', "import { type b } from './a.background'", ['heavy']],
  ['lib/page/hints/a.overlay.ts', "export { b } from './a.commands'", ['heavy']],
])('%s: %s', (file, code, faults) => {
  expect(lint(file, code).map(({ messageId, message }) => messageId ?? message)).toEqual(faults);
});

test.each(['lib/page', 'lib/page/hints', 'lib/page/hints/scan'])('a circle through three folders of %s', (parent) => {
  const others = [
    [`${parent}/b/deep/x.ts`, `${parent}/c/x`],
    [`${parent}/c/x.ts`, `${parent}/a/y`],
  ];
  const messages = (code, imports) => lint(`${parent}/a/x.ts`, code, imports).map(({ message }) => message);
  expect(messages("import '../b/x'", others)).toEqual([
    `These folders import each other in a circle: ${parent}/a → ${parent}/b → ${parent}/c → ${parent}/a.`,
  ]);
  expect(messages("import '../b/x'", others.slice(1))).toEqual([]);
  expect(messages("import type { X } from '../b/x'", others)).toEqual([]);
});

test('the imports of lib/ are read from its files', () => {
  const imports = readLibImports();
  expect(imports).toContainEqual(['lib/core/keys/engine.ts', 'lib/core/keys/expand']);
  expect(imports).not.toContainEqual(['lib/core/keys/engine.ts', 'lib/core/keys/trie']);
});

test('the folders of a group in test/unit are those that it has in lib', () => {
  const folders = (path) =>
    readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  expect(folders('lib').sort()).toEqual([...GROUPS].sort());
  for (const group of folders('test/unit').filter((name) => GROUPS.includes(name))) {
    expect(folders(`lib/${group}`)).toEqual(expect.arrayContaining(folders(`test/unit/${group}`)));
  }
});
