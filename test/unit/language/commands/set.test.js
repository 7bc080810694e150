import fc from 'fast-check';
import { expect, test } from 'vitest';
import { charlistOption, enumOption } from '@/lib/core/config/option';
import { assignedValue, invertedValue, settingWord } from '@/lib/core/ex/option-value';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { session } from './session.js';

test.each([
  ['set notimeout', 'timeout', false],
  ['set noto | set to', 'timeout', true],
  ['set invtimeout', 'timeout', false],
  ['set timeout! timeout! to!', 'timeout', false],
  ['se tm=5', 'timeoutlen', 5],
  ['set tm:5', 'timeoutlen', 5],
  ['set tm+=5', 'timeoutlen', 1005],
  ['set tm-=5', 'timeoutlen', 995],
  ['set tm^=5', 'timeoutlen', 5000],
  ['set tm=5 tm&', 'timeoutlen', 1000],
  ['set tm=5 noto | set all&', 'timeoutlen', 1000],
  ['set tm=5 " a comment', 'timeoutlen', 5],
  ['set tm!=1000,200', 'timeoutlen', 200],
  ['set pk=b pk+=c pk^=a', 'passkeys', 'abc'],
  ['set pk=abc pk-=b pk-=z', 'passkeys', 'ac'],
  ['set pk=a\\ b\\|c\\\\d\\e', 'passkeys', 'a b|c\\d\\e'],
  [`set pk="a | b"`, 'passkeys', 'a | b'],
  [`set pk='it''s'`, 'passkeys', "it's"],
  ['set pk=a pk=', 'passkeys', ''],
  ['set ei+=Enter', 'eventignore', ['Enter']],
  ['set ei=Enter ei+=TabNew,Enter ei^=all', 'eventignore', ['all', 'Enter', 'TabNew']],
  ['set ei=Enter,TabNew ei-=Enter ei-=all', 'eventignore', ['TabNew']],
  ['set ei=Enter,TabNew ei!=Enter,all', 'eventignore', ['TabNew', 'all']],
  ['set ei=Enter,TabNew invei=Enter,all', 'eventignore', ['TabNew', 'all']],
  ['set lmap=a\\,,bc', 'langmap', ['a,', 'bc']],
  ['let &tm = &tm / 4 + 1', 'timeoutlen', 251],
  ['let &timeout = 0', 'timeout', false],
  ['setlocal tm=1 | setglobal tm=2', 'timeoutlen', 1],
  ['setlocal tm=1 | set tm+=2', 'timeoutlen', 3],
  ['set tm=2 | setlocal tm=1 | setlocal tm&', 'timeoutlen', 2],
])('%s', async (line, name, value) => {
  const { run, option } = session();
  await run(line);
  expect(option(name)).toEqual(value);
});

test('a charlist holds each character once', () => {
  const flags = charlistOption({ name: 'flags', default: 'ab', values: [...'abc'] });
  expect(['=', '+=', '^=', '-=', '!='].map((operator) => assignedValue(flags, 'ab', operator, 'bcc'))).toEqual([
    'bc',
    'abc',
    'cab',
    'a',
    'ac',
  ]);
  expect(() => assignedValue(flags, 'ab', '+=', 'x')).toThrow(`Cannot set 'flags': "x" is not one of: a, b, c.`);
});

test('an enum rotates', () => {
  const size = enumOption({ name: 'size', default: 's', values: ['s', 'm', 'l'] });
  expect(['s', 'm', 'l'].map((value) => invertedValue(size, value))).toEqual(['m', 'l', 's']);
  expect(['s', 'm', 'l'].map((value) => assignedValue(size, value, '!=', 's,l'))).toEqual(['l', 's', 's']);
  expect(() => assignedValue(size, 's', '+=', 'm')).toThrow('takes no "+="');
});

test('asking for values', async () => {
  const { run } = session();
  expect(await run('set')).toBe('Every option has its default value.');
  expect(await run('set tm to? noto to?')).toBe('timeoutlen=1000  notimeout  notimeout');
  expect((await run('set')).map(([name, value]) => `${name} ${value}`)).toEqual(['timeout false']);
  expect(await run('set all')).toHaveLength(allOptions().length);
  await run('setlocal tm=1');
  expect([await run('set tm?'), await run('setlocal tm?'), await run('setglobal tm?')]).toEqual([
    'timeoutlen=1',
    'timeoutlen=1',
    'timeoutlen=1000',
  ]);
});

test.each([
  ['set timeoutln=3', 'Unknown option "timeoutln". Did you mean "timeoutlen"?'],
  ['set notimout', 'Unknown option "timout". Did you mean "timeout"?'],
  ['set tm=0x10', `Cannot set 'timeoutlen': "0x10" is not a whole number.`],
  ['set tm-=2000', `Cannot set 'timeoutlen': -1000 is not between 0 and 60000.`],
  ['set notm', `'timeoutlen' is not a switch`],
  ['set tm!', `'timeoutlen' has no opposite`],
  ['set to+=1', 'takes no "+="'],
  ['set ei=PageLod', 'Did you mean "PageLoad"?'],
  ['set lmap=abc', '"abc" does not pair'],
  ['set =3', '"=3" is not a setting'],
  ['set pk="a', 'The quote in "a is not closed.'],
  ['setlocal noautosave', "'autosave' is the same on every site"],
])('%s fails', async (line, message) => {
  const { run, option } = session();
  await expect(run(line)).rejects.toThrow(message);
  expect(option('timeoutlen')).toBe(1000);
});

test('the settings before a bad one hold, and are saved', async () => {
  const typed = session();
  await expect(typed.run('set tm=5 bogus noto')).rejects.toThrow('bogus');
  expect([typed.option('timeoutlen'), typed.option('timeout'), typed.rc]).toEqual([5, true, 'set timeoutlen=5\n']);
});

test('any value that is printed is read back the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,|"\'\\=\n\t<é') });
  fc.assert(
    fc.property(text, (value) => {
      const { option, problems } = session(`set ${settingWord(findOption('passkeys'), value)}`);
      expect([option('passkeys'), problems]).toEqual([value, []]);
    }),
    { numRuns: 1000 },
  );
  for (const known of allOptions())
    expect(session(`set ${settingWord(known, known.default)}`).option(known.name)).toEqual(known.default);
});
