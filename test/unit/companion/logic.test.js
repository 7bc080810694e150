import '@/lib/catalog/declarations';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createFrameDecoder, encodeFrame } from '@/companion/framing';
import { editorArguments } from '@/companion/host/editor';
import { movePageTextToEnv, refusePageText } from '@/companion/host/shell-line';
import { normalForm } from '@/companion/normal-form';
import { splitWords } from '@/lib/core/ex/split-words';
import { protectText } from '@/lib/core/keys/protected-text';
import { compile } from '@/lib/core/rc/compile';
import { CHROMIUM_ID, CHROMIUM_KEY } from '@/lib/integrations/companion/identity';
import { describeProgramResult } from '@/lib/integrations/companion/program-result';
import { chooseRcSyncAction } from '@/lib/integrations/companion/reconcile';
import { splitIntoPackets } from '@/lib/integrations/companion/rpc-peer';

describe('native frames', () => {
  test('come back whole, however the bytes are cut', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ unit: 'binary' })), fc.integer({ min: 1, max: 9 }), (values, size) => {
        const [bytes, decode, found] = [Buffer.concat(values.map(encodeFrame)), createFrameDecoder(), []];
        for (let at = 0; at < bytes.length; at += size) found.push(...decode(bytes.subarray(at, at + size)));
        expect(found).toEqual(values);
      }),
    );
  });

  test('never part a surrogate pair', () => {
    const text = `a${'🙂'.repeat(200_000)}`;
    const parts = [...splitIntoPackets(text)].map((packet) => packet.text);
    expect([parts.length, parts.every((part) => part.isWellFormed()), parts.join('') === text]).toEqual([
      3,
      true,
      true,
    ]);
  });
});

describe('page text in a shell line', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'"\`$()|;&*\\ \n#~aé“`), minLength: 1 });

  test('is the same line whatever the text', () => {
    fc.assert(
      fc.property(
        text,
        (data) =>
          void expect(movePageTextToEnv(`mpv ${protectText(data)}`)).toEqual({
            line: 'mpv "$VIMANA_ARG1"',
            env: { VIMANA_ARG1: data },
          }),
      ),
    );
  });

  test('reaches the program as one argument, in any quotes', () => {
    for (const data of fc.sample(text, 20)) {
      const { line, env } = movePageTextToEnv(
        `printf '[%s]' @ "<@>" '<@>' "$(printf %s @.)" \\"@`.replaceAll('@', protectText(data)),
      );
      expect(execFileSync('/bin/sh', ['-c', line], { env, encoding: 'utf8' })).toBe(
        `[${data}][<${data}>][<${data}>][${data}.]["${data}]`,
      );
    }
  });

  test("is refused for Windows' shells", () => {
    expect(refusePageText('dir é')).toBe('dir é');
    expect(() => refusePageText(`start ${protectText('a&b')}`)).toThrow(':run');
  });
});

test('an editor is split into words, and gets the file', () => {
  const values = { file: '/a b', line: 2, column: 3 };
  expect(editorArguments(splitWords(`"C:\\Vim\\gvim.exe" -c 'a b|c' x|y`), values)).toEqual([
    'C:\\Vim\\gvim.exe',
    '-c',
    'a b|c',
    'x|y',
    '/a b',
  ]);
  expect(editorArguments(splitWords('code -g <file>:<line>:<column>'), values)).toEqual(['code', '-g', '/a b:2:3']);
});

test('long output is cut, and says so', () => {
  const { output, failure } = describeProgramResult('seq', {
    status: 'SIGTERM',
    output: '\x1b[1mx\x1b[0m\n'.repeat(6000),
    dropped: 0,
  });
  expect([output.title, output.rows.length, output.rows[0], failure]).toEqual([
    'seq (only the end of its output)',
    2000,
    ['x'],
    '"seq" was ended by SIGTERM.',
  ]);
});

test.each([
  ['old', null, 'nothing'],
  ['new', 'new', 'agreed'],
  ['old', 'new', 'pull'],
  ['new', 'old', 'push'],
  ['mine', 'theirs', 'conflict'],
])('with %j in the browser and %j on disk: %s', (browser, disk, verdict) => {
  expect(chooseRcSyncAction({ browser, disk, agreed: 'old' })).toBe(verdict);
});

test('the id that the host admits is that of the key', () => {
  const hash = createHash('sha256').update(Buffer.from(CHROMIUM_KEY, 'base64')).digest('hex').slice(0, 32);
  expect(hash.replace(/./g, (digit) => 'abcdefghijklmnop'[parseInt(digit, 16)])).toBe(CHROMIUM_ID);
});

test('the normal form of an rc configures the same, and is its own normal form', () => {
  const line = fc.constantFrom(
    ...[
      'se tm=5',
      'se tm+=1',
      'se tm&',
      'se to!',
      'nn x j',
      'nn x k',
      'no x l',
      'nun x',
      'nun j',
      'nmapc',
      'ia teh the',
      'abc',
    ],
    ...[
      'let mapleader = ","',
      'let mapleader = "_"',
      'nn <Leader>a j',
      'com! Foo se tm=9',
      'Foo',
      'delc Foo',
      'preset none',
    ],
    ...[
      'site a.test se tm=1',
      'au PageLoad * echo 1',
      'au!',
      'js <<EOF\nf()\nEOF',
      'userscript a.test g()',
      'sil! reload',
    ],
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      const compiled = compile(lines.join('\n'));
      const again = compile(normalForm(compiled));
      expect([again.problems, again.config.equals(compiled.config)]).toEqual([[], true]);
      expect(normalForm(again)).toBe(normalForm(compiled));
    }),
  );
});
