import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtinCommands } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { compile } from '@/lib/core/rc/compile';
import { session } from './session.js';

const names = ({ effects }) => effects.map(({ name }) => name);

test.each([
  ['echo 1 + 2 * 3', '7'],
  ['ec (1 + 2) * -3 7 / 2 7 % 4 1.5 * 2 0x10', '-9 3 3 3 16'],
  [`echo "a\\tb" . 'c''\\t' .. 1`, "a\tbc'\\t1"],
  ['echo "12 monkeys" + 1', '13'],
  ['echo " a | b" | echo "|"', '|'],
  [': :  echo 1', '1'],
  ['let x = 2 | let x += 3 | let x .= "!" | echo g:x', '5!'],
  [`let x = "it's" | let x`, "x = 'it''s'"],
  ['execute "echo" 1 "+" 2', '3'],
  ['let name = "tm" | exe "set " . name . "?"', 'timeoutlen=1000'],
  ['echo &tm &to', '1000 1'],
  ['silent echo 1', undefined],
  ['silent echo 1 | echo 2', '2'],
  ['silent! nonsense a b | echo 2', '2'],
  ['silent! unlet x | unlet! x | echo 2', '2'],
  ['" echo 1', undefined],
  ['set tm? " the time-out | echo 2', 'timeoutlen=1000'],
])('%s', async (line, output) => expect(await session().run(line)).toBe(output));

test.each([
  ['ecoh 1', 'Unknown command "ecoh". Did you mean "echo"?'],
  ['echo x', 'Unknown variable "x".'],
  ['echo 1 +', 'The expression is not complete.'],
  ['echo 1 / 0', 'Division by zero.'],
  ['echo! 1', ':echo takes no "!".'],
  ['3echo 1', ':echo takes no count.'],
  ['1,2echo 1', ':echo takes no range of tabs.'],
  ['comclear now', ':comclear does not understand "now".'],
  ['unmap', ':unmap needs the argument "lhs".'],
  ['unmap <F9>', '"<F9>" is not mapped.'],
  ['map <Nop> j', 'cannot be typed'],
  ['map -modes=x a b', '"x" is not one of'],
  ['let x = 1 | unlet x | echo x', 'Unknown variable "x".'],
  ['silent echoerr "mine"', 'mine'],
  ['finish', ':finish works only in a script.'],
  ['$%', 'No command in "$%".'],
  ["iabbrev a'b c", 'cannot be an abbreviation'],
  ['autocmd PageLod * echo 1', 'Did you mean "PageLoad"?'],
  ['site example.com tabclose', ':tabclose cannot be limited to a site.'],
  ['site /(/ set noenabled', 'is not a regular expression'],
  [`${'silent '.repeat(5000)}echo 1`, 'Nested more than 50 deep.'],
  [`echo ${'('.repeat(5000)}`, 'Nested more than 100 deep.'],
])('error %#', async (line, message) => await expect(session().run(line)).rejects.toThrow(message));

test('an error ends a chain', async () => {
  const typed = session();
  await expect(typed.run('reload | nonsense | tabclose')).rejects.toThrow('nonsense');
  expect(names(typed)).toEqual(['reload']);
});

test('counts, bangs and :tab reach the command', async () => {
  const { run, effects } = session();
  await run('3scroll down | re! | tab open a | b');
  expect(effects).toMatchObject([
    { name: 'scroll', count: 3 },
    { name: 'reload', bang: true },
    { name: 'open', modifiers: { newTab: true } },
  ]);
});

test('listing mappings', async () => {
  const { run } = session('map ab j\nnnoremap -d "Go up" ac k\nimap x y\nunmap k\nsite example.com nmap ad G');
  expect(await run('nmap a')).toEqual([
    ['n', 'ad', 'G', 'example.com', ''],
    ['n', 'ab', 'j', '', ''],
    ['n', 'ac', '* k', '', 'Go up'],
  ]);
  expect((await run('map')).map(([modes, keys]) => modes + keys)).toEqual(expect.arrayContaining(['nvab', 'ix']));
  expect(await run('imap')).toHaveLength(1);
  expect(await run('nmap gg')).toBe('No mapping found.');
  expect(await run('nmap! gg')).toMatchObject([['n', 'gg', '* <Cmd>scroll top<CR>', 'preset', expect.any(String)]]);
  await run('imapclear | vunmap ab');
  expect([await run('imap'), await run('vmap a')]).toEqual(['No mapping found.', 'No mapping found.']);
});

test('abbreviations are kept by mode', async () => {
  const { run } = session('ab teh the\nia ms my self\nca w write');
  const listed = async (line) => (await run(line)).map(([mode, text]) => mode + text);
  expect([await listed('ab'), await listed('ia'), await listed('ca t')]).toEqual([
    ['iteh', 'cteh', 'ims', 'cw'],
    ['iteh', 'ims'],
    ['cteh'],
  ]);
  await run('cuna teh | iuna my\\ self | cabc');
  expect(await listed('ab')).toEqual(['iteh']);
  await run('abclear');
  expect(await run('ab')).toBe('No abbreviation found.');
});

test.each([
  ['command Hi echo "hi"', 'Hi', 'hi'],
  ['command lower echo "hi"', 'low', 'hi'],
  ['command -nargs=* Say echo <q-args>', `Say it's "a" | b`, `it's "a" | b`],
  ['command -nargs=? Say echo "[<args>]"', 'Say', '[]'],
  ['command -nargs=1 Sum echo <args> + 1', 'Sum 2 * 3', '7'],
  ['command -bang Say echo "<bang>" . <q-bang>', 'Say!', '!!'],
  ['command -count Say echo <count>', '5Say', '5'],
  ['command -count Say echo <count>', 'Say', '0'],
  ['command -count=3 Say echo <count>', 'Say', '3'],
  ['command -nargs=1 Say echo "<lt>args>"', 'Say x', '<args>'],
  ['command -nargs=1 Say echo "<args>"', 'Say <bang>', '<bang>'],
  ['command Two echo 1 | echo 2', 'Two', '2'],
  ['command A echo 1\ncommand! A echo 2', 'A | A', '2'],
  ['command -nargs=* echo echo "mine" <args>', 'echo 1', 'mine 1'],
])('%s', async (rc, line, output) => expect(await session(rc).run(line)).toBe(output));

test.each([
  ['command A echo', 'A x', 'does not understand "x"'],
  ['command -nargs=+ A echo', 'A', 'needs the argument'],
  ['command A echo', 'A!', 'takes no "!"'],
  ['command A echo', '2A', 'takes no count'],
  ['command A echo', 'command A echo', 'exists'],
  ['', 'command set echo', 'exists'],
  ['', 'command -range A echo', 'Unknown attribute "-range"'],
  ['', 'command -complete=opton A echo', 'Did you mean "option"?'],
  ['', 'command 1a echo', 'cannot name a command'],
  ['command Ab echo\ncommand Ac echo', 'A', 'could be any of: Ab, Ac'],
  ['command A echo', 'delcommand A | A', 'Unknown command "A"'],
  ['command A echo', 'comclear | A', 'Unknown command "A"'],
  ['command A A | A', 'A', 'Nested more than 50 deep'],
  [
    Array.from({ length: 30 }, (_, n) => `command C${n} C${n + 1} | C${n + 1}`).join('\n') + '\ncommand C30 "',
    'C0',
    'more than 200000 commands',
  ],
])('user command error %#', async (rc, line, message) => await expect(session(rc).run(line)).rejects.toThrow(message));

test('listing user commands', async () => {
  const { run } = session('command -bang -count -nargs=* -description "Say it" Say echo <args>\ncommand Other echo');
  expect(await run('command S')).toEqual([['[count]Say[!]', '*', 'echo <args>', 'Say it']]);
});

test('autocommands are listed, replaced and removed', async () => {
  const { run } = session(
    'au pageload,DOMLoad a.com echo 1 | echo 2\nau PageLoad b.com echo 3\nau PageLoad b.com echo 3',
  );
  expect(await run('au PageLoad')).toEqual([
    ['PageLoad', 'a.com', 'echo 1 | echo 2'],
    ['PageLoad', 'b.com', 'echo 3'],
  ]);
  await run('au! PageLoad b.com echo 4');
  await run('au! * a.com');
  expect(await run('au')).toEqual([['PageLoad', 'b.com', 'echo 4']]);
  await run('au!');
  expect(await run('au')).toBe('No autocommand found.');
});

test('page text stays text through :execute, variables and <args>', async () => {
  const nasty = fc.string({
    unit: fc.constantFrom('|', ' tabclose', '"', "'", '\n', '<CR>', '\\', '<args>', ' '),
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(nasty, async (text) => {
      const typed = session('command -nargs=* Keep setregister b <args> | reload', { registers: { a: text } });
      await typed.run('let x = @a | execute "Keep " . x');
      await typed.run(`Keep ${protectText(text)}`);
      expect(names(typed)).toEqual(['setregister', 'reload', 'setregister', 'reload']);
      expect([typed.effects[0].args.text, typed.effects[2].args.text]).toEqual([text, text]);
    }),
  );
  await expect(session('', { registers: { a: 'tabclose' } }).run('execute @a')).rejects.toThrow(
    'No command in "tabclose".',
  );
});

test('any line is run or refused with a message, never with a crash', async () => {
  const word = fc.constantFrom(...builtinCommands().map(({ name }) => name));
  const sign = fc.constantFrom(...' |"\'\\!=<>-+,%/$.&@*(1a', '  ', '<CR>', '-ex', 'tm', '__proto__', 'constructor');
  await fc.assert(
    fc.asyncProperty(
      word,
      fc.array(fc.oneof({ arbitrary: sign, weight: 5 }, word), { maxLength: 8 }),
      async (name, rest) => {
        try {
          await session('', { scripts: new Proxy({}, { get: () => '' }) }).run(`${name} ${rest.join('')}`);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          expect(error.message).not.toBe('');
        }
      },
    ),
    { numRuns: 3000 },
  );
});

test('a bad line of the rc is named, and every other applies', () => {
  const { problems, option } = session(
    '\ufeffset tm=5\r\n\r\nset\r\n  \\ noto\r\n  "\\ why\r\n  \\ countlimit=7\r\nsett x\r\nset mmd=3',
  );
  expect(problems).toEqual([{ script: 'vimanarc', line: 7, message: 'Unknown command "sett". Did you mean "set"?' }]);
  expect(['timeoutlen', 'timeout', 'countlimit', 'maxmapdepth'].map((name) => option(name))).toEqual([5, false, 7, 3]);
});

test('scripts: :source, :finish and :scriptnames', async () => {
  const scripts = {
    one: 'set tm=1\nbad\nsource two\nset mmd=1',
    two: 'set noto\nfinish\nset to',
    loop: 'source loop\nsource loop',
  };
  const { problems, option, run } = session('source one\nsource! one\nsource loop\nsource none\nset countlimit=2', {
    scripts,
  });
  expect(problems.map(({ script, line }) => `${script}:${line}`)).toEqual(['one:2', 'vimanarc:3', 'vimanarc:4']);
  expect(['timeoutlen', 'timeout', 'maxmapdepth', 'countlimit'].map((name) => option(name))).toEqual([1, false, 1, 2]);
  expect((await run('scriptnames')).map(([, name]) => name)).toEqual(['vimanarc', 'one', 'two', 'loop']);
});

test('an rc over 1 MB is refused', () => {
  expect(compile('" é\n'.repeat(210_000)).problems).toMatchObject([{ message: 'A script can be at most 1 MB long.' }]);
});
