import type { AnyOption } from '@/lib/core/config/option';
import { completer, type Completion, type Completions } from '@/lib/core/ex/completer';
import { valueText } from '@/lib/core/ex/option-value';
import { quoteWord } from '@/lib/core/ex/reader';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { t, textOf } from '@/lib/core/i18n/text';

function valueCompletions(option: AnyOption, operator: string, typed: string, currentValue: string): Completions {
  const offset =
    option.type === 'stringlist' ? typed.lastIndexOf(',') + 1 : option.type === 'charlist' ? typed.length : 0;
  const known = (option.values ?? []).map((value) => ({
    value,
    description: textOf(`option.${option.name}.${value.replace(/\W/g, '_')}`),
  }));
  const items: Completion[] = known.filter(
    ({ value }) =>
      !typed
        .slice(0, offset)
        .split(option.type === 'charlist' ? '' : ',')
        .includes(value),
  );
  if (typed || operator !== '=' || !currentValue) return { items, offset };
  const first = { value: quoteWord(currentValue), description: t('set.presentValue') };
  return { items: [first, ...items.filter(({ value }) => value !== currentValue)] };
}

/** Completes the name of an option or, after `=`, its value. The option's current value is listed first. */
export const completeSetting = completer('option', ({ text, config, tab }) => {
  const [head = '', name = '', operator = ''] = /^(\w+)([-+^!]?=)/.exec(text) ?? [];
  if (head) {
    const option = findOption(name);
    if (!option) return { items: [] };
    const found = valueCompletions(
      option,
      operator,
      text.slice(head.length),
      valueText(config.option(option, tab.url)),
    );
    return { ...found, offset: head.length + (found.offset ?? 0) };
  }
  const prefix = /^(no|inv)/.exec(text)?.[0];
  const toCompletion = ({ name: value }: AnyOption, before = ''): Completion => ({
    value: before + value,
    description: textOf(`option.${value}`),
    icon: 'option',
  });
  const negated = prefix ? allOptions().filter(({ type }) => type === 'boolean') : [];
  return {
    items: [
      ...allOptions().map((option) => toCompletion(option)),
      ...negated.map((option) => toCompletion(option, prefix)),
    ],
  };
});
