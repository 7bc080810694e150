import fc from 'fast-check';
import { expect, test } from 'vitest';
import { session } from '../../language/commands/session.js';

// Each line of a session runs in a worker that has just started, so every test here has a worker stop between its lines.

async function typeLines(typed, ...lines) {
  for (const line of lines) await typed.run(line);
}

test.each([
  ['a mapping', ['nmap s G']],
  ['a mapping that a later one partly replaces', ['map s G', 'nmap s gg']],
  ['a mapping that is partly removed', ['map s G', 'nunmap s']],
  ['two leaders', ['let mapleader = ","', 'nmap <Leader>a j', 'let mapleader = ";"', 'nmap <Leader>b k']],
  ['a mapping that a saved one partly replaces', ['map s G', 'set autosave', 'nmap s gg']],
])(':mkrc saves %s', async (_, lines) => {
  const typed = session();
  await typeLines(typed, 'set noautosave', ...lines);
  const { config } = typed;
  await typed.run('mkrc');
  await typed.restart();
  expect(typed.config.equals(config)).toBe(true);
});

test('a change that is never saved does not displace one that waits for :mkrc', async () => {
  const typed = session('set noautosave\n');
  await typeLines(typed, 'nmap s G', 'nmap -nopersist s j', 'mkrc');
  expect(typed.rc).toBe('set noautosave\nnmap s G\n');
});

test('a change that does not fit is reported once with the cause, applies, and is reported again by :mkrc', async () => {
  const typed = session('set noto\njs <<EOF\nalert(1)\n');
  await expect(typed.run('set tm=5')).rejects.toThrow(/^"set timeoutlen=5" could not be written.* line 2 .*EOF/);
  expect(typed.option('timeoutlen')).toBe(5);
  await typed.run('set to');
  expect(typed.rc).toBe('set timeout\njs <<EOF\nalert(1)\n');
  await expect(typed.run('mkrc')).rejects.toThrow('"set timeoutlen=5" could not be written');
});

const SETTINGS = [
  ...['set tm=1', 'set tm+=2 to!', 'set tm&', 'set all&', 'set ei!=Enter', 'exe "set tm=9"', 'silent set tm=3'],
  ...['set passkeys=j', 'set passkeys+=k', 'set passkeys&', 'set noautosave', 'set autosave'],
  ...['map a j', 'nmap a k', 'imap j <Leader>', 'nmap <Leader>b G', 'unmap a', 'nunmap a', 'nunmap j', 'mapclear'],
  ...['iab a b', 'abclear', 'au Enter * echo', 'au!', 'preset none'],
  ...['let mapleader = ","', 'let mapleader = ";"', 'unlet mapleader'],
];
const setting = fc.constantFrom(...SETTINGS);
const chain = fc.array(setting, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(' | '));
const line = fc.oneof(
  chain,
  chain.map((text) => `site a.com ${text}`),
);

/** Texts that no typed command is about. Each has its line's number, to be found again. */
const BYSTANDERS = [
  (text, number) => `${text}\n" kept${number}`,
  (text, number) => `${text} | set kept${number}=1`,
  (text, number) => `${text} | command Kept${number} echo`,
  (text, number) => (/set [^|"]*$/.test(text) && !/au /.test(text) ? `${text} " kept${number}` : text),
];
const rc = fc
  .array(fc.tuple(line, fc.constantFrom(...BYSTANDERS)), { maxLength: 6 })
  // `:autocmd` takes the rest of the line as its own.
  .filter((lines) => !lines.some(([text]) => /au[ !]/.test(text) && !/^au[^|]*$/.test(text)))
  .map((lines) =>
    lines.map(([text, add], number) => `${(/^au/.test(text) ? BYSTANDERS[0] : add)(text, number)}\n`).join(''),
  );

test('after any commands, :mkrc and a restart, the state is the same or the user was told, and unrelated text stays', async () => {
  let told = 0;
  const NUM_RUNS = 600;
  await fc.assert(
    fc.asyncProperty(
      rc,
      fc.array(fc.oneof({ arbitrary: line, weight: 6 }, fc.constant('mkrc')), { maxLength: 6 }),
      async (text, commands) => {
        const typed = session(text);
        const isUnfit = (error) => /could not be written/.test(error.message);
        const run = (command) => typed.run(command).then(() => false, isUnfit);
        for (const command of commands) {
          await run(command);
          expect(typed.config.equals(typed.configBeforeSaving)).toBe(true);
        }
        const { config } = typed;
        if (await run('mkrc')) told++;
        else await typed.restart();
        expect(typed.config.equals(config)).toBe(true);
        expect(typed.rc.match(/kept\d/gi)).toEqual(text.match(/kept\d/gi));
      },
    ),
    { numRuns: NUM_RUNS },
  );
  // Telling the user is the last resort.
  expect(told).toBeLessThan(NUM_RUNS / 50);
});
