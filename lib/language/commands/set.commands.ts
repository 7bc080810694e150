import { GLOBAL, optionValues, patternOf, TAB } from '@/lib/core/config/config';
import type { AnyOption, OptionValue } from '@/lib/core/config/option';
import { type Arg, many } from '@/lib/core/ex/args';
import { command, type ConfigureContext, type ExExpansion } from '@/lib/core/ex/command';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { assignedValue, invertedValue, type SetOperator, settingWord, valueText } from '@/lib/core/ex/option-value';
import type { Listing } from '@/lib/core/ex/output';
import type { ExWord } from '@/lib/core/ex/reader';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { completeSetting } from './set-completion';

type SetContext = ConfigureContext<{ settings: ExWord[] }>;
/**
 * `both` (`:set`) writes the shared value and removes the tab's own value. `local` (`:setlocal`) and `global`
 * (`:setglobal`) each write only one of the two values.
 */
type SetTarget = 'both' | 'local' | 'global';

const setting: Arg<ExWord> = { read: (reader) => reader.word(), complete: completeSetting };

export function requireOption(name: string): AnyOption {
  const names = (): string[] => allOptions().map((option) => option.name);
  return findOption(name) ?? fail('set.unknown', { name: shortenForMessage(name), near: didYouMean(name, names()) });
}

/** The option's current value in a scope, whether set there or inherited. Operators such as `+=` start from it. */
function valueInScope({ config, url }: SetContext, option: AnyOption, scope: string): OptionValue {
  if (scope === TAB) return config.option(option, url);
  const own = config.get(optionValues, option.name, scope) ?? config.get(optionValues, option.name);
  return own ?? config.preset?.get(optionValues, option.name) ?? option.default;
}

function listOptions(options: readonly AnyOption[], value: (option: AnyOption) => OptionValue): Listing {
  return {
    title: t('set.title'),
    columns: [t('column.option'), t('column.value'), t('column.description')],
    rows: options.map((option) => [option.name, valueText(value(option)), textOf(`option.${option.name}`)]),
  };
}

function checkScope(option: AnyOption, scope: string): void {
  if (scope === GLOBAL) return;
  if (option.global) fail('set.globalOnly', { name: option.name });
  option.checkSite?.(patternOf(scope) ?? fail('set.notByTab', { name: option.name }));
}

function applySettings(context: SetContext, target: SetTarget): string | Listing | ExExpansion | undefined {
  const { config, args, url } = context;
  if (target === 'local' && url === undefined && context.scope === GLOBAL) fail('set.noTab');
  const scope = target === 'local' && context.scope === GLOBAL ? TAB : context.scope;
  const effectiveValue = (option: AnyOption): OptionValue =>
    valueInScope(context, option, target === 'global' || context.scope !== GLOBAL ? scope : TAB);
  const commands: string[] = [];
  const writeValue = (option: AnyOption, value: OptionValue | undefined): void => {
    if (value !== undefined) checkScope(option, scope);
    if (option.command) {
      const newValue = value ?? option.default;
      if (newValue !== effectiveValue(option)) commands.push(option.command(newValue));
    } else if (value === undefined) config.remove(optionValues, option.name, scope);
    else config.put(optionValues, option.name, value, scope);
    if (target === 'both' && scope === GLOBAL && config.get(optionValues, option.name, TAB) !== undefined)
      config.remove(optionValues, option.name, TAB);
  };

  if (args.settings.length === 0) {
    const changed = allOptions().filter((option) => valueText(effectiveValue(option)) !== valueText(option.default));
    return changed.length > 0 ? listOptions(changed, effectiveValue) : t('set.allDefault');
  }
  const shown: AnyOption[] = [];
  for (const span of args.settings) {
    const [, word = '', sign = '', text = ''] =
      /^(\w+)(\?$|!$|&(?:vim?)?$|[-+^!]?[=:]|$)(.*)$/s.exec(span.text) ??
      fail('set.malformed', { text: shortenForMessage(unprotectText(span.text)) });
    if (word === 'all' && sign[0] === '&') {
      const setOptions = config.entries(optionValues, scope).map(([name]) => requireOption(name));
      for (const option of setOptions) if (!option.command) writeValue(option, undefined);
      context.save({ word: 'all&', span });
      continue;
    }
    if (word === 'all' && (!sign || sign === '?')) {
      shown.push(...allOptions());
      continue;
    }
    const prefix = findOption(word) ? '' : (/^(no|inv)(?=\w)/.exec(word)?.[0] ?? '');
    const option = requireOption(word.slice(prefix.length));
    const assigns = /[=:]$/.test(sign);
    if (prefix === 'no' && (option.type !== 'boolean' || assigns)) fail('set.notBoolean', { name: option.name });
    if (sign === '?' || (!sign && !prefix && option.type !== 'boolean')) {
      shown.push(option);
      continue;
    }
    const local = target === 'both' && scope === GLOBAL ? config.get(optionValues, option.name, TAB) : undefined;
    const currentValue = local ?? valueInScope(context, option, scope);
    let value: OptionValue | undefined;
    if (assigns)
      value = assignedValue(option, currentValue, prefix ? '!=' : (sign.replace(':', '=') as SetOperator), text);
    else if (sign === '!' || prefix === 'inv') value = invertedValue(option, currentValue);
    else if (!sign) value = !prefix;
    writeValue(option, value);
    context.save({ word: value === undefined ? `${option.name}&` : settingWord(option, value), span });
  }
  if (commands.length > 0) return { ex: commands.join('|') };
  if (shown.length > 3) return listOptions(shown, effectiveValue);
  return shown.map((option) => settingWord(option, effectiveValue(option))).join('  ') || undefined;
}

export const set = (
  [
    ['se[t]', 'both'],
    ['setl[ocal]', 'local'],
    ['setg[lobal]', 'global'],
  ] as const
).map(([name, target]) =>
  command({ name, args: { settings: many(setting) }, configure: (context) => applySettings(context, target) }),
);
