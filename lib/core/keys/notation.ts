import { composeKey, type KeyModifiers, VIM_NAMES } from './names';
import { TARGET_KEY } from './target-key';
import { ANY, COUNT, isCharacter, type Key, type MappingStep } from './types';

const NAMED_KEYS = [
  ...Object.values(VIM_NAMES),
  ...['Tab', 'Insert', 'Home', 'End', 'PageUp', 'PageDown', 'ContextMenu', 'Pause', 'PrintScreen', 'Help'],
  ...['CapsLock', 'NumLock'],
  ...['BrowserBack', 'BrowserForward', 'MediaPlayPause', 'MediaStop', 'MediaTrackNext', 'MediaTrackPrevious'],
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...Array.from({ length: 10 }, (_, digit) => `k${digit}`),
];

const BY_NAME = new Map<string, string>([
  ...NAMED_KEYS.map((name): [string, string] => [name.toLowerCase(), name]),
  ...Object.entries(VIM_NAMES).map(([alias, name]): [string, string] => [alias.toLowerCase(), name]),
  ...Object.entries({ return: 'CR', ins: 'Insert', lt: '<', gt: '>', bar: '|', bslash: '\\' }),
]);

const BRACKETED = /<((?:[camsd]-)*)([a-z][a-z\d]+|[^\s])>/iuy;
const COMMAND = /<cmd>(.*?)<(?:cr|enter|return)>|<:((?:<(?:any|count|lt|gt|bar|space)>|[^>])+)>/isy;
const TARGET = new RegExp(TARGET_KEY.source, 'uy');
const IN_COMMAND: Record<string, string> = { lt: '<', gt: '>', bar: '|', bslash: '\\', space: ' ', any: ANY };

const CONTROL_KEYS = new Map([
  ['\n', '<CR>'],
  ['\r', '<CR>'],
  ['\t', '<Tab>'],
]);

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function bracketedKeys(prefix: string, name: string, leader: string): MappingStep[] | undefined {
  const lower = name.toLowerCase();
  if (!prefix) {
    if (lower === 'leader') return parseKeys(leader);
    const special = { nop: [], any: [ANY], count: [COUNT] }[lower];
    if (Array.isArray(special)) return special;
  }
  const base = [...name].length === 1 ? prefix && name : BY_NAME.get(lower);
  if (!base) return undefined;
  const modifiers: KeyModifiers = {
    ctrl: /c/i.test(prefix),
    alt: /a/i.test(prefix),
    meta: /[md]/i.test(prefix),
    shift: /s/i.test(prefix),
  };
  const capital = base.toUpperCase();
  const shiftedLetter = /^(s-)+$/i.test(prefix) && [...capital].length === 1;
  return [shiftedLetter ? capital : composeKey(base, modifiers)];
}

/** Reads Vim's key notation. As in Vim, a `<` that starts no known name is the key itself. */
export function parseKeys(text: string, leader = '\\'): MappingStep[] {
  const steps: MappingStep[] = [];
  // Without this flag, parsing could take quadratic time: each `<` would search again for a missing end of command.
  let commandsPossible = true;
  for (let index = 0; index < text.length;) {
    const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
    let found: MappingStep[] | undefined;
    let match: RegExpExecArray | null = null;
    if (character === '<') {
      if ((match = matchAt(BRACKETED, text, index))) found = bracketedKeys(match[1] ?? '', match[2] ?? '', leader);
      if (!found && commandsPossible && /^<(cmd>|:[^>])/i.test(text.slice(index, index + 5))) {
        match = matchAt(COMMAND, text, index);
        if (match) found = [{ ex: commandText(match[1] ?? match[2] ?? '') }];
        else commandsPossible = false;
      }
      if (!found && (match = matchAt(TARGET, text, index))) found = [match[0]];
    }
    if (found) steps.push(...found);
    else steps.push(CONTROL_KEYS.get(character) ?? character);
    index += found && match ? match[0].length : character.length;
  }
  return steps;
}

function commandText(text: string): string {
  return text.replace(
    /<(lt|gt|bar|bslash|space|any)>/gi,
    (whole, name: string) => IN_COMMAND[name.toLowerCase()] ?? whole,
  );
}

const PRINTED: Record<Key, string> = { ' ': '<Space>', '<': '<lt>', '|': '<Bar>' };

/** Writes steps in the notation that `parseKeys` reads. With `readable`, spaces between other keys stay spaces. */
export function printKeys(steps: readonly MappingStep[], readable = false): string {
  return steps
    .map((step, index) => {
      if (typeof step !== 'string') {
        return `<Cmd>${step.ex.replace(/<(?!Any>|count>)/g, '<lt>').replaceAll('|', '<Bar>')}<CR>`;
      }
      if (readable && step === ' ' && index > 0 && index < steps.length - 1) return step;
      return isCharacter(step) ? (PRINTED[step] ?? step) : step;
    })
    .join('');
}
