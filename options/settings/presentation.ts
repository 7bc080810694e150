import { textOf } from '@/lib/core/i18n/text';
import type { OptionEntry } from '@/lib/help/manual/entries';

/*
 * How an option looks as a form. In `locales/`, `setting.title.<name>` and `setting.about.<name>` replace the option's
 * title and description, `setting.unit.<name>` follows a number, and `setting.choice.<name>.<key>` words a value.
 */

interface Choice {
  value: string;
  label: string;
}

/** Values that are offered as choices although the option does not declare them, each under the key of its text. */
const CHOICES: Record<string, Record<string, string>> = {
  followhints: { single: '0', enter: '1', tab: '2' },
  hintfont: { mono: '', sans: 'sans-serif', serif: 'serif' },
  newtaburl: { start: '', browser: 'about:newtab' },
  sanitizetimespan: { hour: '1', twoHours: '2', fourHours: '3', today: '4', all: '0' },
  suspendtimeout: { never: '0', quarter: '900000', hour: '3600000', day: '86400000' },
  verbose: { errors: '0', all: '1', log: '2', show: '9' },
  wildmode: { listFull: 'list:full', full: 'full', listLongest: 'list:longest', longestFull: 'longest,full' },
};

/** The usual range of a number. The field beside the slider also takes the numbers outside it. */
export const SLIDERS: Record<string, { min: number; max: number; step: number }> = {
  hintsize: { min: 8, max: 24, step: 1 },
  scrollstep: { min: 10, max: 300, step: 10 },
  timeoutlen: { min: 100, max: 3000, step: 100 },
};

/** The lists in which the order of the items matters. */
export const ORDERED_LISTS = ['complete', 'hintinputs', 'pageinfo'];

export const GENERAL_GROUPS: [title: TextKey, names: string[]][] = [
  ['general.scrolling', ['smoothscroll', 'scrollstep']],
  ['general.hints', ['hintmode', 'hintchars']],
  ['general.tabs', ['tabnewposition', 'tabclosefocus', 'newtaburl', 'complete']],
  ['general.pages', ['focuscontent', 'ignorecase', 'pdfviewer', 'timeoutlen']],
];
export const GENERAL_OPTIONS = GENERAL_GROUPS.flatMap(([, names]) => names);
export const APPEARANCE_OPTIONS = ['colorscheme', 'hintsize', 'hintfont', 'darkmode'];

/** `choices` are exclusive, and `choicesOrText` also has a field for any other value. `items` are check boxes. */
export type ControlKind = 'switch' | 'choices' | 'choicesOrText' | 'items' | 'number' | 'text';

export function controlKindOf({ name, type, values }: OptionEntry): ControlKind {
  if (type === 'boolean') return 'switch';
  if (type === 'enum' || name === 'followhints') return 'choices';
  if (Object.hasOwn(CHOICES, name)) return 'choicesOrText';
  if (values.length > 0) return 'items';
  return type === 'number' ? 'number' : 'text';
}

export function choicesOf({ name, values }: OptionEntry): Choice[] {
  const wordsFor = (key: string): string => textOf(`setting.choice.${name}.${key}`);
  if (Object.hasOwn(CHOICES, name))
    return Object.entries(CHOICES[name] ?? {}).map(([key, value]) => ({ value, label: wordsFor(key) }));
  return values.map(({ name: value, description }) => ({
    value,
    label:
      wordsFor(value) ||
      description ||
      (name.startsWith('sanitize') ? textOf(`command.sanitize.${value}`) : textOf(`setting.choice.${value}`)) ||
      value,
  }));
}

export const settingTitle = ({ name, title }: OptionEntry): string => textOf(`setting.title.${name}`) || title;

export const settingDescription = ({ name, description }: OptionEntry): string =>
  textOf(`setting.about.${name}`) || description;

export const itemsOf = ({ type }: OptionEntry, value: string): string[] =>
  value === '' ? [] : type === 'charlist' ? [...value] : value.split(',');

/** A value in the words of its control. */
export function describeValue(option: OptionEntry, value: string): string {
  const labelOf = (item: string): string => choicesOf(option).find((each) => each.value === item)?.label ?? item;
  const kind = controlKindOf(option);
  if (kind === 'switch') return textOf(value === 'true' ? 'setting.on' : 'setting.off');
  if (kind === 'number') return `${value} ${textOf(`setting.unit.${option.name}`)}`.trim();
  return (
    (kind === 'items' ? itemsOf(option, value).map(labelOf).join(', ') : labelOf(value)) || textOf('setting.empty')
  );
}
