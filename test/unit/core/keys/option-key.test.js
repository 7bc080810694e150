import { expect, test } from 'vitest';
import { manifest } from '@/build/manifest';
import { strokeOf } from '@/lib/core/keys/from-event';
import { textOfStroke } from '@/lib/core/keys/types';

const withOption = (key, code, keyCode, more) =>
  strokeOf({ key, code, keyCode, altKey: true, shiftKey: false, getModifierState: () => false, ...more }, true);

const SHIFT = { shiftKey: true };

test.each([
  ['US, Option+F', '<A-f>', 'ƒ', ['ƒ', 'KeyF', 70]],
  ['US, Option+Shift+D', '<A-S-d>', 'Î', ['Î', 'KeyD', 68, SHIFT]],
  ['US, Option+1', '<A-1>', '¡', ['¡', 'Digit1', 49]],
  ['US, Option+[', '<A-[>', '“', ['“', 'BracketLeft', 219]],
  ['US, Option+I, a dead key', '<A-i>', undefined, ['Dead', 'KeyI', 73]],
  ['US, Option+Left', '<A-Left>', undefined, ['ArrowLeft', 'ArrowLeft', 37]],
  ['Dvorak, Option+L', '<A-l>', '¬', ['¬', 'KeyP', 76]],
  ['Dvorak, Option+P', '<A-p>', 'π', ['π', 'KeyR', 80]],
  ['Dvorak, Option+comma', '<A-,>', '≤', ['≤', 'KeyW', 188]],
  ['Dvorak, Option+Shift+slash', '<A-?>', '¿', ['¿', 'BracketLeft', 191, SHIFT]],
  ['Dvorak, Option+quote', "<A-'>", 'æ', ['æ', 'KeyQ', 222]],
  ['Dvorak, Option+semicolon in Chromium', '<A-;>', '…', ['…', 'KeyZ', 186]],
  ['Dvorak, Option+semicolon in Firefox', '<A-;>', '…', ['…', 'KeyZ', 59]],
  ['Dvorak, Option+minus in Firefox', '<A-->', '–', ['–', 'Quote', 173]],
  ['Dvorak, Control+Option+P', '<C-A-p>', undefined, ['π', 'KeyR', 80, { ctrlKey: true }]],
  ['AZERTY, Option+M', '<A-m>', 'µ', ['µ', 'Semicolon', 77]],
  ['AZERTY, Option+A', '<A-a>', 'æ', ['æ', 'KeyQ', 65]],
  ['AZERTY, Option+Shift+L in Chromium', '|', '|', ['|', 'KeyL', 220, SHIFT]],
  ['German, Option+L', '@', '@', ['@', 'KeyL', 76]],
  ['Polish, Option+A', '<A-a>', 'ą', ['ą', 'KeyA', 65]],
  ['Polish, Option+Shift+O', '<A-S-o>', 'Ó', ['Ó', 'KeyO', 79, SHIFT]],
  ['a key without a keyCode', '<A-;>', '…', ['…', 'Semicolon', 0]],
])('on macOS: %s is %s, and types %s', (_, key, text, event) => {
  const stroke = withOption(...event);
  expect([stroke.key, textOfStroke(stroke)]).toEqual([key, text]);
});

test.each(['chrome', 'firefox'])("no shortcut in %s's manifest is a chord that types a letter", (browser) => {
  const suggested = Object.values(manifest(browser).commands).flatMap((command) => command.suggested_key ?? []);
  expect(suggested).toHaveLength(3);
  for (const keys of suggested) {
    expect(keys.mac).toMatch(/^MacCtrl\+Shift\+\w$/);
    // Ctrl+Alt would be AltGr on Windows.
    expect(keys.default).toMatch(/^Alt\+Shift\+\w$/);
  }
});
