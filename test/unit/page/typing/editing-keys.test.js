import { expect, test } from 'vitest';
import { isEditingChord, strokeOf } from '@/lib/core/keys/from-event';
import { composeKey } from '@/lib/core/keys/names';
import { mayTypeText } from '@/lib/core/keys/types';
import { editingActionOf } from '@/lib/page/typing/editing-keys';

const actionOf = (key, { from = 'user', mac = false } = {}) => editingActionOf({ key, from }, mac);

test('every chord that waits for a command can be replayed', () => {
  const bases = [...'abcdefghijklmnopqrstuvwxyz', ...'BS Del Insert Left Right Up Down Home End Tab CR'.split(' ')];
  const modifiers = Array.from({ length: 16 }, (_, n) => ({ ctrl: n & 1, alt: n & 2, meta: n & 4, shift: n & 8 }));
  const waiting = bases.flatMap((base) => modifiers.map((held) => composeKey(base, held))).filter(isEditingChord);
  expect(waiting).toEqual(expect.arrayContaining(['<C-v>', '<M-v>', '<C-S-Left>']));
  expect(waiting.filter((key) => !actionOf(key))).toEqual([]);
});

test.each(['<C-l>', '<C-f>', '<A-Left>', '<M-Left>', '<C-S-c>', '<C-S-Del>'])("the browser's %s does not wait", (key) =>
  expect(isEditingChord(key)).toBe(false),
);

test("macOS's own editing keys apply only there", () => {
  expect(actionOf('<A-S-Left>', { mac: true })).toEqual({ move: 'backward-word', extend: true });
  expect(actionOf('<A-S-Left>')).toBeUndefined();
});

test('on macOS a typed Ctrl+A goes to the start of the line, and that of a macro selects all', () => {
  expect(actionOf('<C-a>', { mac: true })).toEqual({ move: 'beginning-of-line' });
  expect(actionOf('<C-a>', { mac: true, from: 'macro' })).toEqual({ command: 'selectAll' });
});

test('a keydown without a key is no stroke', () => {
  expect([true, false].map((mac) => strokeOf(new Event('keydown'), mac))).toEqual([undefined, undefined]);
});

test('a macro leaves out every key that may be part of a password, and keeps the others', () => {
  const keys = ['a', '<', '<A-c>', '<A-S-c>', '<S-Space>', '<k1>', '<Tab>', '<CR>', '<C-a>', '<A-Left>'];
  expect(keys.filter((key) => !mayTypeText(key))).toEqual(['<Tab>', '<CR>', '<C-a>', '<A-Left>']);
});
