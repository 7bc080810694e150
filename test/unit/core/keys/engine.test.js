import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Engine } from '@/lib/core/keys/engine';
import { parseKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { toStrokes } from '@/lib/core/keys/types';
import { makeLayers } from '@/lib/core/rc/make-snapshot';
import { session } from '../../language/commands/session.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const NORMAL = { name: 'normal', maps: 'n', counts: true, limitsRepeats: true };
const INSERT = { name: 'insert', maps: 'i', typing: true };

const compiledByRc = new Map();

/** Cached, because a property-based test starts hundreds of engines with the same rc. */
function compileRc(rc) {
  if (!compiledByRc.has(rc)) {
    const { config, option, problems } = session(rc);
    expect(problems).toEqual([]);
    compiledByRc.set(rc, { option, layers: makeLayers(config) });
  }
  return compiledByRc.get(rc);
}

/** Starts an engine with an rc. `log` lists the commands that ran, and in brackets the keys that went to the page. */
function startEngine(rc, { mode = NORMAL, delay = () => 0, work } = {}) {
  const { option, layers } = compileRc(rc);
  const log = [];
  const engine = new Engine({
    settings: () => ({
      timeout: option('timeout') ? option('timeoutlen') : Infinity,
      maxmapdepth: option('maxmapdepth'),
      countlimit: option('countlimit'),
      langmap: Object.fromEntries(
        layers.find((layer) => layer.options?.langmap).options.langmap.map((pair) => [...pair]),
      ),
    }),
    baseMode: () => mode,
    mappings: (name, builtinOnly) => layers.slice(builtinOnly ? -1 : 0).flatMap(({ maps }) => maps?.[name] ?? []),
    run({ ex }, { count = '' }) {
      log.push(`${count}${unprotectText(ex)}`);
      if (ex === 'bad') throw new Error('bad');
      if (work) return work();
      const wait = delay();
      return wait ? new Promise((resolve) => setTimeout(resolve, wait)) : undefined;
    },
    replay: ({ key }) => void log.push(`[${key}]`),
    failed: (_, runaway) => log.push(runaway ? 'runaway' : 'error'),
  });
  const type = (keys) => {
    for (const stroke of toStrokes(parseKeys(keys), { from: 'user' }))
      if (!engine.press(stroke)) log.push(`[${stroke.key}]`);
    return log;
  };
  return { engine, log, type };
}

const DOWN = 'scroll down';
const UP = 'scroll up';

test.each([
  ['a count', '', '12j0', [`12${DOWN}`, '[0]']],
  ['a count is capped', 'set countlimit=50', '999j', [`50${DOWN}`]],
  ['a count goes before the right side', 'nmap s jk', '3s', [`3${DOWN}`, UP]],
  ['<count> says where it goes', 'nmap s j<count>k', '3ss', [DOWN, `3${UP}`, DOWN, UP]],
  ['<count> in a command', 'nmap s <Cmd>echo <count><CR>', '7s', ['echo 7']],
  ['flags after the left side', 'map -count j -builtin <count>8j', '2j', [`28${DOWN}`]],
  ['a mapped digit is no count', 'nmap 1 k', '121j', [UP, `21${DOWN}`]],
  ['map looks at mappings again', 'nmap a b\nnmap b j', 'a', [DOWN]],
  ['noremap swaps two keys', 'noremap j k\nnoremap k j', 'jk', [UP, DOWN]],
  ['a right side that starts with the left side', 'nmap j jk', 'j', [DOWN, UP]],
  ['two mappings of each other', 'nmap a b\nnmap b a', 'aj', ['runaway', DOWN]],
  ['maxmapdepth', 'set maxmapdepth=3\nnmap a ja', 'a', [DOWN, DOWN, 'runaway']],
  ['<Nop> swallows', 'nmap j <Nop>', '3jk', [UP]],
  ['unmap gives a key back', 'unmap j', 'j', ['[j]']],
  ['noremap still reaches an unmapped key', 'unmap j\nnoremap s j', 's', [DOWN]],
  ['a prefix with nothing left is given back', 'mapclear!', 'g', ['[g]']],
  ['unmap uncovers the built-in key', 'map j k\nunmap j', 'j', [DOWN]],
  ['mapclear leaves the built-in keys', 'map j k\nmapclear', 'j', [DOWN]],
  ['the leader at the time of mapping', 'map <Leader>a j\nlet mapleader = ","\nmap <Leader>a k', '\\a,a', [DOWN, UP]],
  ['an empty leader is a backslash', 'let mapleader = ""\nmap <Leader>a j', '\\a', [DOWN]],
  ['<Any>', 'nmap s<Any> <Cmd>mark <Any><CR>', 's|', ['mark |']],
  ['a specific key wins over <Any>', 'nmap s<Any> <Any>\nnmap sj k', 'sjsk', [UP, UP]],
  ['Escape is no <Any>', 'nmap s<Any> j', 's<Esc><Esc>', ['[<Esc>]']],
  [
    'Escape cancels a count, a prefix and an ambiguous one',
    'nmap <Esc> G\nnmap a k\nnmap ab k',
    '3<Esc>g<Esc>a<Esc>j',
    [DOWN],
  ],
  ['a long sequence', 'nmap abcdefghijklmnop j', 'abcdefghijklmnop', [DOWN]],
  ['a sequence that leads nowhere', 'nmap ab k', 'aj', [DOWN]],
  ['the shorter mapping, once the longer is out', 'nmap a k\nnmap abc G', 'aj', [UP, DOWN]],
  ['<nowait>', 'nmap <nowait> g j', 'g', [DOWN]],
  ['-ex', 'nmap -ex s :echo "<CR>"', 's', ['echo "<CR>"']],
  ['<:command>', 'nmap s <:tabnext>j', 's', ['tabnext', DOWN]],
  ['an error drops the rest of a mapping, not what was typed', 'nmap s <Cmd>bad<CR>j', 'sk', ['bad', 'error', UP]],
  ['an escaped space on the left', 'nmap \\ \\  j', '  ', [DOWN]],
  ['a backslash on the left', 'nmap \\ <Cmd>scroll down<CR>', '\\', [DOWN]],
  ['a bar ends a mapping', 'nmap a j | nmap \\| k', 'a|', [DOWN, UP]],
  ['langmap', 'set langmap=nj,ei;kG', 'ne', [DOWN, UP]],
  ['langmap leaves mappings alone', 'set langmap=jk\nnmap s j', 'js', [UP, DOWN]],
  ['-modes', 'map -modes=i,c j k\nmap -m normal k j', 'jk', [DOWN, DOWN]],
])('%s', (_, rc, keys, expected) => expect(startEngine(rc).type(keys)).toEqual(expected));

test('an ambiguous prefix runs after the time-out, and an unfinished one is forgotten', () => {
  const { type, log } = startEngine('nmap a k\nnmap ab j');
  type('a');
  vi.advanceTimersByTime(999);
  expect(log).toEqual([]);
  vi.advanceTimersByTime(1);
  type('g');
  vi.advanceTimersByTime(1000);
  expect(type('g')).toEqual([UP]);
});

test('the name of a register is waited for', () => {
  const { type } = startEngine('');
  type('"');
  vi.advanceTimersByTime(60_000);
  expect(type('a')).toEqual(['useregister a']);
});

test('a count is forgotten after five seconds, and anything unfinished when the focus leaves', () => {
  const { engine, type } = startEngine('');
  type('3');
  vi.advanceTimersByTime(4900);
  type('j3');
  vi.advanceTimersByTime(5000);
  type('j3g');
  engine.dropUnfinished();
  type('j"');
  engine.dropUnfinished();
  expect(type('j')).toEqual([`3${DOWN}`, DOWN, DOWN, DOWN]);
});

test.each([
  ['j', '', [DOWN]],
  ['K', '', ['tabnext']],
  ['x', '', []],
  ['3', '', []],
  ['a', '', ['[a]']],
  ['s', 'nnoremap s 5j', [`5${DOWN}`]],
  ['s', 'nmap s a\nnnoremap a jk', [DOWN, UP]],
  ['s', 'nnoremap s jx', []],
  ['s', 'nmap s j\nnnoremap j x', []],
  ['s', 'nmap s a\nnmap a s', []],
  ['s', 'nnoremap s :tabclose<CR>', []],
  ['s', 'nnoremap s <Cmd>scroll down<Bar>tabclose<CR>', []],
])('when %s repeats with the rc "%s", it runs %j', (key, rc, expected) => {
  const { engine, log } = startEngine(rc);
  if (!engine.press({ key, from: 'user', repeat: true })) log.push(`[${key}]`);
  expect([log, engine.idle]).toEqual([expected, true]);
});

test('a mapping that types a stepping command repeats too', () => {
  const { engine, log } = startEngine('nnoremap s :tabnext<CR>');
  engine.press({ key: 's', from: 'user', repeat: true });
  expect(log[0]).toBe('cmdline');
});

test('in insert mode a prefix that leads nowhere is typed after all', () => {
  const { type, log } = startEngine('imap jk <Esc>', { mode: INSERT });
  type('jajjk3j');
  vi.advanceTimersByTime(1000);
  expect(log).toEqual(['[j]', '[a]', '[j]', 'stopinsert', '[3]', '[j]']);
});

test('a mapping that explodes leaves room for Escape', () => {
  const rc = Array.from({ length: 40 }, (_, level) => `nmap <F1>${level}; <F1>${level + 1};<F1>${level + 1};`).join(
    '\n',
  );
  const { engine, type } = startEngine(`${rc}\nnmap <F1>40; <Nop>`);
  type('<F1>0;');
  expect(engine.held).toBe(true);
  engine.cancel();
  expect(type('j')).toEqual([DOWN]);
});

test('nested keys run while the command that asked for them still waits', async () => {
  const { engine, type, log } = startEngine('');
  let finish;
  engine.hold(new Promise((resolve) => (finish = resolve)));
  type('k');
  await engine.runNested(toStrokes(parseKeys('2jg'), { from: 'macro' }));
  expect(log).toEqual([`2${DOWN}`]);
  finish();
  await vi.runAllTimersAsync();
  expect(log).toEqual([`2${DOWN}`, UP]);
});

test('the keys of nested runs can be taken back level by level, and the runs end only with their work', async () => {
  const release = [];
  const { engine } = startEngine('', { work: () => new Promise((resolve) => release.push(resolve)) });
  const keysOf = (text) => [...text].map((key) => ({ key, from: 'macro' }));
  const ended = [];
  const holdThen = (text) => [{ key: '<Cmd>', from: 'macro', action: { ex: 'wait' } }, ...keysOf(text)];
  engine.append(holdThen('ab'));
  void engine.runNested(holdThen('cd'), 1).then(() => ended.push(1));
  void engine.runNested(holdThen('e'), 2).then(() => ended.push(2));
  expect(engine.takeNested(3)).toBeUndefined();
  expect(engine.takeNested(2)).toEqual([
    { id: 2, keys: keysOf('e') },
    { id: 1, keys: keysOf('cd') },
  ]);
  expect(engine.takeWaiting()).toEqual(keysOf('ab'));
  for (const expected of [[], [2], [2, 1]]) {
    await vi.advanceTimersByTimeAsync(1);
    expect(ended).toEqual(expected);
    release.pop()();
  }
});

test('however long commands take, the result is that of typing slowly', async () => {
  const rc = 'set notimeout\nnmap a jk\nnmap ab G\nnmap s 2a\nnmap c<Any> <Cmd>echo <Any><CR>\nnmap e <Cmd>bad<CR>j';
  const key = fc.constantFrom(...'jkabsceg20w', '<Esc>');
  await fc.assert(
    fc.asyncProperty(fc.array(key, { maxLength: 25 }), fc.infiniteStream(fc.nat(30)), async (keys, times) => {
      const slow = startEngine(rc).type(keys.join(''));
      const fast = startEngine(rc, { delay: () => times.next().value });
      for (const each of keys) {
        fast.type(each);
        await vi.advanceTimersByTimeAsync(times.next().value % 10);
      }
      await vi.runAllTimersAsync();
      expect(fast.log).toEqual(slow);
    }),
  );
});

test('on macOS, a chord with Option is text in a field unless it is mapped there', () => {
  const polish = { key: '<A-a>', exact: 'ą', from: 'user' };
  const after = (rc, mode) => {
    const { engine, log } = startEngine(rc, { mode });
    return engine.press(polish) ? log : 'to the page';
  };
  expect(after('nnoremap <A-a> <Cmd>echo 1<CR>', NORMAL)).toEqual(['echo 1']);
  expect(after('nnoremap <A-a> <Cmd>echo 1<CR>', INSERT)).toBe('to the page');
  expect(after('inoremap <A-a> <Cmd>echo 2<CR>', INSERT)).toEqual(['echo 2']);
  expect(after('inoremap ą <Cmd>echo 3<CR>', INSERT)).toEqual(['echo 3']);
});
