import type { AnyOption, OptionValue } from '@/lib/core/config/option';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText, unprotectText } from '@/lib/core/keys/protected-text';
import { parseChoice, parseInteger } from './args';
import { quoteWord } from './reader';

export type SetOperator = '=' | '+=' | '-=' | '^=' | '!=';

function splitList(text: string): string[] {
  return text === '' ? [] : text.split(/(?<!\\),/).map((item) => unprotectText(item.replaceAll('\\,', ',')));
}

/** A value as `:set` takes it, before quoting. */
export function valueText(value: OptionValue): string {
  if (!Array.isArray(value)) return String(value);
  // A backslash at the end of an item would escape the comma after it.
  const escapeItem = (item: string, index: number): string =>
    (index < value.length - 1 ? item.replace(/\\$/, protectText) : item).replaceAll(',', '\\,');
  return value.map(escapeItem).join(',');
}

/** The argument of `:set` that gives an option this value. */
export function settingWord({ name }: AnyOption, value: OptionValue): string {
  if (typeof value === 'boolean') return value ? name : `no${name}`;
  const text = valueText(value);
  return `${name}=${text && quoteWord(text)}`;
}

function combineLists(present: string[], operator: SetOperator, given: string[]): string[] {
  const kept = present.filter((item) => !given.includes(item));
  const added = given.filter((item) => !present.includes(item));
  return {
    '=': given,
    '+=': [...present, ...added],
    '^=': [...added, ...present],
    '-=': kept,
    '!=': [...kept, ...added],
  }[operator];
}

/** The value after `present` in a cycle. */
function nextInCycle(present: string, cycle: readonly string[]): string {
  return cycle[(cycle.indexOf(present) + 1) % cycle.length] ?? present;
}

function combine(option: AnyOption, present: OptionValue, operator: SetOperator, typed: string): OptionValue {
  const text = unprotectText(typed);
  if (Array.isArray(present)) return combineLists(present, operator, splitList(typed));
  if (option.type === 'charlist') return [...new Set(combineLists([...String(present)], operator, [...text]))].join('');
  if (operator === '!=' && option.type !== 'boolean')
    return combine(option, present, '=', nextInCycle(String(present), splitList(typed)));
  if (typeof present === 'number') {
    const number = parseInteger(text, Number.MIN_SAFE_INTEGER);
    return { '=': number, '!=': number, '+=': present + number, '-=': present - number, '^=': present * number }[
      operator
    ];
  }
  if (operator !== '=' && option.type !== 'string') fail('set.badOperator', { operator });
  if (typeof present === 'boolean') return ['on', 'true'].includes(parseChoice(text, ['on', 'off', 'true', 'false']));
  return { '=': text, '!=': text, '+=': present + text, '^=': text + present, '-=': present.replace(text, '') }[
    operator
  ];
}

function validate(option: AnyOption, value: OptionValue): OptionValue {
  if (typeof value === 'number') parseInteger(String(value), option.min, option.max);
  else if (option.values && typeof value !== 'boolean') {
    for (const item of option.type === 'enum' ? [String(value)] : value) parseChoice(item, option.values);
  }
  option.check?.(value);
  return value;
}

/** The option's value after `:set {option}{operator}{text}`. */
export function assignedValue(
  option: AnyOption,
  present: OptionValue,
  operator: SetOperator,
  text: string,
): OptionValue {
  try {
    return validate(option, combine(option, present, operator, text));
  } catch (error) {
    throw new UserError(t('set.invalid', { name: option.name, cause: messageOf(error) }));
  }
}

/** The option's value after `:set {option}!`: the opposite of a boolean, or the next value of an enum. */
export function invertedValue(option: AnyOption, present: OptionValue): OptionValue {
  if (typeof present === 'boolean') return !present;
  return option.type === 'enum'
    ? nextInCycle(String(present), option.values ?? [])
    : fail('set.notInvertible', { name: option.name });
}
