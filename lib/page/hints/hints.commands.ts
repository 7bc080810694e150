import {
  booleanOption,
  charlistOption,
  enumOption,
  listOption,
  numberOption,
  stringOption,
} from '@/lib/core/config/option';
import { exLine, oneOf, optional, valueFlag, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { isFontList } from './draw/font-family';
import { MATCHING_MODES } from './choose/matching';
import { AUTO_SELECTOR, parseSelectorList } from './scan/selectors';

/** `HINT_ACTIONS` in actions.frame.ts defines each action. The action's help text is `command.hint.<name>`. */
const ACTION_NAMES = [
  'click',
  'menu',
  'open',
  'tab',
  'background',
  'window',
  'private',
  'split',
  'vsplit',
  'yank',
  'yanktext',
  'yankmarkdown',
  'yankanchor',
  'download',
  'queue',
  'queuefirst',
  'image',
  'tabimage',
  'yankimage',
  'saveimage',
  'hover',
  'focus',
  'scroll',
  'select',
  'hide',
  'media',
  'cmdline',
  'run',
  'program',
  'describe',
  'teach',
] as const;
export type HintActionName = (typeof ACTION_NAMES)[number];

const parseSelectorFlag = (selector: string): string => parseSelectorList([selector])[0] ?? fail('hints.noSelector');

export const hint = command({
  name: 'hint',
  page: 'hints',
  bang: true,
  count: true,
  args: {
    selector: valueFlag(word(parseSelectorFlag)),
    action: optional(oneOf(ACTION_NAMES)),
    command: optional(exLine),
  },
});

export const hedit = command({ name: 'hedit', page: 'hints', args: { action: oneOf(['rotate', 'next', 'previous']) } });

export const unhide = command({ name: 'unhide', page: 'hints', bang: true, count: true });

export const hintchars = charlistOption({
  name: 'hintchars',
  short: 'hc',
  default: 'asdfghjklwerui',
  check(characters) {
    if (new Set(characters).size < 2) fail('hints.fewCharacters');
    if (/\s/.test(characters)) fail('hints.spaceCharacter');
  },
});

export const hintsize = numberOption({ name: 'hintsize', default: 11, min: 8, max: 24 });
export const hintfont = stringOption({
  name: 'hintfont',
  default: '',
  check: (names) => void (isFontList(names) || fail('hintfont.invalid')),
});

export const hintmode = enumOption({ name: 'hintmode', values: ['labels', 'filter'], default: 'labels' });
export const hintmatching = enumOption({
  name: 'hintmatching',
  short: 'hm',
  values: MATCHING_MODES,
  default: 'contains',
});
export const followhints = numberOption({ name: 'followhints', short: 'fh', default: 0, min: 0, max: 2 });
export const hinttimeout = numberOption({ name: 'hinttimeout', short: 'hto', default: 0, min: 0, max: 60_000 });
export const hintlisteners = booleanOption({ name: 'hintlisteners', default: true });

export const hintinputs = listOption({
  name: 'hintinputs',
  short: 'hin',
  values: ['label', 'value', 'name'],
  default: ['label', 'value'],
});

export const wordseparators = stringOption({
  name: 'wordseparators',
  short: 'wsp',
  default: '[.,!?:;/"^$%&()[\\]{}<>#*+|=~ _-]',
  check(source) {
    try {
      new RegExp(source);
    } catch (error) {
      fail('hints.badSeparators', { cause: messageOf(error) });
    }
  },
});

const selectorListFields = { default: [AUTO_SELECTOR], check: (items: string[]) => void parseSelectorList(items) };
export const hinttags = listOption({ name: 'hinttags', short: 'ht', ...selectorListFields });
export const extendedhinttags = listOption({ name: 'extendedhinttags', short: 'eht', ...selectorListFields });
