/** Turns Vim's key notation into the events of a US keyboard. */

const NAMED = [
  // key, keyCode, names in Vim
  ['Backspace', 8, 'bs'],
  ['Tab', 9],
  ['Enter', 13, 'cr', 'return'],
  ['Escape', 27, 'esc'],
  ['PageUp', 33],
  ['PageDown', 34],
  ['End', 35],
  ['Home', 36],
  ['ArrowLeft', 37, 'left'],
  ['ArrowUp', 38, 'up'],
  ['ArrowRight', 39, 'right'],
  ['ArrowDown', 40, 'down'],
  ['Insert', 45],
  ['Delete', 46, 'del'],
  ...Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 112 + index]),
];

const PRINTING = [
  // code, keyCode, character, shifted character
  ['Space', 32, ' '],
  ['Semicolon', 186, ';', ':'],
  ['Equal', 187, '=', '+'],
  ['Comma', 188, ',', '<'],
  ['Minus', 189, '-', '_'],
  ['Period', 190, '.', '>'],
  ['Slash', 191, '/', '?'],
  ['Backquote', 192, '`', '~'],
  ['BracketLeft', 219, '[', '{'],
  ['Backslash', 220, '\\', '|'],
  ['BracketRight', 221, ']', '}'],
  ['Quote', 222, "'", '"'],
  ...[...')!@#$%^&*('].map((shifted, digit) => [`Digit${digit}`, 48 + digit, `${digit}`, shifted]),
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((upper) => [`Key${upper}`, upper.charCodeAt(0), upper.toLowerCase(), upper]),
];

const MODIFIER_KEYS = {
  Shift: { code: 'ShiftLeft', keyCode: 16 },
  Control: { code: 'ControlLeft', keyCode: 17 },
  Alt: { code: 'AltLeft', keyCode: 18 },
  Meta: { code: 'MetaLeft', keyCode: 91 },
  AltGraph: { code: 'AltRight', keyCode: 225 },
};
const MODIFIER_LETTERS = { s: 'Shift', c: 'Control', a: 'Alt', m: 'Meta', d: 'Meta' };
const CHARACTER_NAMES = new Map(Object.entries({ lt: '<', gt: '>', space: ' ', bar: '|', bslash: '\\' }));

function characterStroke(character, held) {
  const [code = '', , , shifted] = PRINTING.find((row) => row.slice(2).includes(character)) ?? [];
  const key = held.includes('Shift') ? (shifted ?? character) : character;
  const needsShift = key === shifted || key !== key.toLowerCase();
  return { key, code, modifiers: needsShift ? [...new Set([...held, 'Shift'])] : held };
}

function bracketStroke(prefix, name) {
  const modifiers = [...prefix.toLowerCase().replaceAll('-', '')].map((letter) => MODIFIER_LETTERS[letter]);
  const lower = name.toLowerCase();
  const [key] = NAMED.find(([key, , ...names]) => key.toLowerCase() === lower || names.includes(lower)) ?? [];
  if (key) return { key, code: key, modifiers };
  if (CHARACTER_NAMES.has(lower)) return characterStroke(CHARACTER_NAMES.get(lower), modifiers);
  if (prefix && [...name].length === 1) return characterStroke(modifiers.includes('Control') ? lower : name, modifiers);
}

/** As in Vim, brackets that name no key stand for themselves: `<leader>` is eight strokes. */
export function strokes(notation) {
  return [...notation.matchAll(/<((?:[scamd]-)*)(\w+|.)>|./gisu)].flatMap(
    ([text, prefix, name]) =>
      (name && bracketStroke(prefix, name)) || [...text].map((character) => characterStroke(character, [])),
  );
}

function usKeyCode(code) {
  const modifier = Object.values(MODIFIER_KEYS).find((key) => key.code === code);
  return modifier?.keyCode ?? [...NAMED, ...PRINTING].find((row) => row[0] === code)?.[1] ?? 0;
}

function keyEvents({ key, code = '', keyCode = usKeyCode(code), modifiers = [], repeat = false, text }) {
  const printing = [...key].length === 1;
  const shortcut = modifiers.some((modifier) => ['Control', 'Alt', 'Meta'].includes(modifier));
  const typed = printing ? key : key === 'Enter' ? '\r' : '';
  const held = modifiers.map((modifier, index) => ({
    key: modifier,
    ...MODIFIER_KEYS[modifier],
    modifiers: modifiers.slice(0, index + 1),
  }));
  return [...held, { key, code, keyCode, modifiers, repeat, printing, text: text ?? (shortcut ? '' : typed) }];
}

export const downEvents = (stroke) => keyEvents(stroke).map((event) => ({ ...event, down: true }));

export const upEvents = (stroke) =>
  keyEvents(stroke)
    .reverse()
    .map((event) => ({ ...event, repeat: false, modifiers: event.modifiers.filter((name) => name !== event.key) }));

export const pressEvents = (stroke) => [...downEvents(stroke), ...upEvents(stroke)];
