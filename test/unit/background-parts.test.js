import { expect, test } from 'vitest';
import { cut } from '../../build/background-parts';

function partsOf(imports) {
  const modules = [...'abcdefghij'].map((id) => ({ id, size: 10, imports: imports[id] ?? [] }));
  return [...cut(modules, 5).values()].join('');
}

test('the worker is cut into parts of like size, in its running order', () => {
  expect(partsOf({ c: ['a'], j: ['b', 'library'] })).toBe('1122334455');
});

test('modules that import each other stay in one part', () => {
  expect(partsOf({ b: ['d'], d: ['b'] })).toBe('1111234455');
});
