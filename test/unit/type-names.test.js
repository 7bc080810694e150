import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const SOURCE_FOLDERS = ['lib', 'options', 'companion', 'entrypoints', 'build'];

test('one name means one type', () => {
  const filesByName = new Map();
  for (const folder of SOURCE_FOLDERS) {
    for (const name of readdirSync(folder, { recursive: true }).filter((each) => /\.tsx?$/.test(each))) {
      const file = path.join(folder, name);
      const declarations = /^(?:export )?(?:abstract )?(?:interface|type|class) (\w+)/gm;
      for (const [, type] of readFileSync(file, 'utf8').matchAll(declarations))
        filesByName.set(type, [...(filesByName.get(type) ?? []), file]);
    }
  }
  expect(filesByName.get('Engine')).toHaveLength(1);
  expect([...filesByName].filter(([, files]) => files.length > 1)).toEqual([]);
});
