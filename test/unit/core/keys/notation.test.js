import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strokeOf } from '@/lib/core/keys/from-event';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { protectText, unprotectText } from '@/lib/core/keys/protected-text';
import { targetDescriptionOf, targetKey } from '@/lib/core/keys/target-key';

test.each([
  ['xc', ['x', 'c']],
  ['<C-x>c', ['<C-x>', 'c']],
  ['<c-X>', ['<C-x>']],
  ['<A-C-J>', ['<C-A-j>']],
  ['<S-C-A-j>', ['<C-A-S-j>']],
  ['<S-j>', ['J']],
  ['<C-2><C-@>', ['<C-2>', '<C-@>']],
  ['<D-k><M-k>', ['<M-k>', '<M-k>']],
  ['<S-Space><space>', ['<S-Space>', ' ']],
  ['<Return><enter><cr>', ['<CR>', '<CR>', '<CR>']],
  [
    '<Ins><del><bs><f12><K3><pageup><CapsLock>',
    ['<Insert>', '<Del>', '<BS>', '<F12>', '<k3>', '<PageUp>', '<CapsLock>'],
  ],
  ['<lt>CR><Bar><Bslash>', ['<', 'C', 'R', '>', '|', '\\']],
  ['<<', ['<', '<']],
  ['<x><no>', [...'<x><no>']],
  ['<C->><C-->', ['<C->>', '<C-->']],
  ['a<Nop>b', ['a', 'b']],
  ['<Leader>h', ['\\', 'h']],
  ['<cmd>echo "<lt>" <Bar> tabnext<cr>j', [{ ex: 'echo "<" | tabnext' }, 'j']],
  ['<:mark <any>>', [{ ex: 'mark <Any>' }]],
  ['<constructor>', [...'<constructor>']],
  ['é😀', ['é', '😀']],
])('%s', (text, steps) => expect(parseKeys(text)).toEqual(steps));

test('printing keys and reading them again gives the same keys', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '<',
      '>',
      'C-',
      'S-',
      'A-',
      'Cmd>',
      '<Cmd>',
      '<CR>',
      '<:',
      'lt',
      '|',
      ' ',
      '\\',
      'Space',
      '<Any>',
      '<count>',
      '\n',
      'İ',
      'ß',
    ),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), fc.boolean(), (pieces, readable) => {
      const steps = parseKeys(pieces.join(''));
      expect(parseKeys(printKeys(steps, readable))).toEqual(steps);
    }),
    { numRuns: 3000 },
  );
});

test('page text is inert in keys, and comes back whole', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'<CR>|"\\\n a:é') }), (text) => {
      expect(parseKeys(protectText(text)).map(unprotectText)).toEqual([...text]);
      const key = targetKey({ text });
      expect(parseKeys(`f${key}j`)).toEqual(['f', key, 'j']);
      expect(targetDescriptionOf(key)).toEqual({ text });
    }),
  );
});

const event = (key, code, ...held) => ({
  key,
  code,
  ctrlKey: held.includes('ctrl'),
  altKey: held.includes('alt'),
  metaKey: held.includes('meta'),
  shiftKey: held.includes('shift'),
  isComposing: held.includes('composing'),
  keyCode: held.includes('ime') ? 229 : 0,
  getModifierState: (name) => held.includes(name),
});

test.each([
  ['a Russian capital', event('П', 'KeyG', 'shift'), 'G'],
  ['a Russian letter on a sign key', event('Ж', 'Semicolon', 'shift'), ':'],
  ['a Russian chord', event('у', 'KeyE', 'ctrl'), '<C-e>'],
  ['a Thai vowel mark', event('ั', 'KeyY'), 'y'],
  ['AZERTY', event('a', 'KeyQ'), 'a'],
  ['a Latin letter with an accent', event('é', 'Digit2'), 'é'],
  ['AltGr', event('@', 'KeyQ', 'AltGraph'), '@'],
  ['AltGr on Windows', event('@', 'KeyQ', 'ctrl', 'alt'), '@'],
  ['AltGr on Windows, for a letter', event('ą', 'KeyA', 'ctrl', 'alt', 'AltGraph'), 'ą'],
  ['a real Ctrl+Alt', event(']', 'BracketRight', 'ctrl', 'alt'), '<C-A-]>'],
  ['a shifted chord', event('D', 'KeyD', 'alt', 'shift'), '<A-S-d>'],
  ['a shifted sign', event('@', 'Digit2', 'ctrl', 'shift'), '<C-@>'],
  ['Shift+Tab', event('Tab', 'Tab', 'shift'), '<S-Tab>'],
  ['a lone modifier', event('AltGraph', 'AltRight'), undefined],
  ['a dead key', event('Dead', 'Equal'), undefined],
  ['a composition', event('Escape', 'Escape', 'composing'), undefined],
  ['the start of a composition', event('j', 'KeyJ', 'ime'), undefined],
])('%s', (_, given, key) => expect(strokeOf(given, false)?.key).toBe(key));
