import { describe, expect, test } from 'vitest';
import { readExamples } from '@/build/examples';
import { builtinCommands } from '@/lib/core/ex/registry';
import { examplesIn } from '@/lib/help/manual/examples';
import { ExChecker } from './check-ex.js';

const byLanguage = readExamples('locales');

test('every command that takes arguments has an example in locales/en/examples.yml', () => {
  const takingArguments = builtinCommands().filter(({ args }) => Object.keys(args).length > 0);
  const lacking = takingArguments.filter(({ name }) => Object.keys(byLanguage.en[name] ?? {}).length === 0);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('every example is valid Ex, and uses its command', () => {
  const problems = Object.entries(byLanguage.en).flatMap(([name, examples]) =>
    Object.keys(examples).flatMap((line) => {
      const checker = new ExChecker();
      const problem = checker.errorIn(line) ?? (!checker.commands.has(name) && `It does not use :${name}.`);
      return problem ? `${line}  ${problem}` : [];
    }),
  );
  expect(problems).toEqual([]);
});

describe.each(Object.entries(byLanguage))('locales/%s/examples.yml', (_, examples) => {
  const linesOf = (all) => Object.entries(all).map(([name, effects]) => [name, Object.keys(effects)]);

  test("has English's lines, and says what each does", () => {
    expect(linesOf(examples)).toEqual(linesOf(byLanguage.en));
    const effects = Object.values(examples).flatMap(Object.entries);
    expect(effects.filter(([, effect]) => typeof effect !== 'string' || !effect)).toEqual([]);
  });
});

test.each([
  ['es', 'es'],
  ['es-419', 'es'],
  ['en-GB', 'en'],
  ['de', 'en'],
])('a browser in %s gets the examples in %s', (browserLanguage, language) => {
  expect(examplesIn(browserLanguage, byLanguage)).toBe(byLanguage[language]);
});
