import { GLOBAL, optionValues, patternOf, TAB } from '@/lib/core/config/config';
import type { AnyOption, OptionValue } from '@/lib/core/config/option';
import { type Arg, many } from '@/lib/core/ex/args';
import { command, type Configuring, type Expansion } from '@/lib/core/ex/command';
import { suggestion } from '@/lib/core/ex/near';
import { assign, invert, type Operator, settingWord, valueText } from '@/lib/core/ex/option-value';
import type { Listing } from '@/lib/core/ex/output';
import type { Word } from '@/lib/core/ex/reader';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { clip } from '@/lib/core/text/clip';
import { completeSetting } from './set-completion';

type Setting = Configuring<{ settings: Word[] }>;
/** `:set` writes the shared value and drops the tab's own; the others write just one of the two. */
type Reach = 'both' | 'local' | 'global';

const setting: Arg<Word> = { read: (reader) => reader.word(), complete: completeSetting };

export function requireOption(name: string): AnyOption {
  const names = (): string[] => allOptions().map((option) => option.name);
  return findOption(name) ?? fail('set.unknown', { name: clip(name), near: suggestion(name, names()) });
}

/** The value that a setting builds on: the one that its scope has now, or inherits. */
function valueIn({ config, url }: Setting, option: AnyOption, scope: string): OptionValue {
  if (scope === TAB) return config.option(option, url);
  const own = config.get(optionValues, option.name, scope) ?? config.get(optionValues, option.name);
  return own ?? config.preset?.get(optionValues, option.name) ?? option.default;
}

function listing(options: readonly AnyOption[], value: (option: AnyOption) => OptionValue): Listing {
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

function applySettings(context: Setting, reach: Reach): string | Listing | Expansion | undefined {
  const { config, args, url } = context;
  if (reach === 'local' && url === undefined && context.scope === GLOBAL) fail('set.noTab');
  const scope = reach === 'local' && context.scope === GLOBAL ? TAB : context.scope;
  const effective = (option: AnyOption): OptionValue =>
    valueIn(context, option, reach === 'global' || context.scope !== GLOBAL ? scope : TAB);
  const commands: string[] = [];
  const store = (option: AnyOption, value: OptionValue | undefined): void => {
    if (value !== undefined) checkScope(option, scope);
    if (option.command) {
      const wanted = value ?? option.default;
      if (wanted !== effective(option)) commands.push(option.command(wanted));
    } else if (value === undefined) config.remove(optionValues, option.name, scope);
    else config.put(optionValues, option.name, value, scope);
    if (reach === 'both' && scope === GLOBAL && config.get(optionValues, option.name, TAB) !== undefined)
      config.remove(optionValues, option.name, TAB);
  };

  if (args.settings.length === 0) {
    const changed = allOptions().filter((option) => valueText(effective(option)) !== valueText(option.default));
    return changed.length > 0 ? listing(changed, effective) : t('set.allDefault');
  }
  const shown: AnyOption[] = [];
  for (const span of args.settings) {
    const [, word = '', sign = '', text = ''] =
      /^(\w+)(\?$|!$|&(?:vim?)?$|[-+^!]?[=:]|$)(.*)$/s.exec(span.text) ??
      fail('set.malformed', { text: clip(reveal(span.text)) });
    if (word === 'all' && sign[0] === '&') {
      const given = config.entries(optionValues, scope).map(([name]) => requireOption(name));
      for (const option of given) if (!option.command) store(option, undefined);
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
    const local = reach === 'both' && scope === GLOBAL ? config.get(optionValues, option.name, TAB) : undefined;
    const present = local ?? valueIn(context, option, scope);
    let value: OptionValue | undefined;
    if (assigns) value = assign(option, present, prefix ? '!=' : (sign.replace(':', '=') as Operator), text);
    else if (sign === '!' || prefix === 'inv') value = invert(option, present);
    else if (!sign) value = !prefix;
    store(option, value);
    context.save({ word: value === undefined ? `${option.name}&` : settingWord(option, value), span });
  }
  if (commands.length > 0) return { ex: commands.join('|') };
  if (shown.length > 3) return listing(shown, effective);
  return shown.map((option) => settingWord(option, effective(option))).join('  ') || undefined;
}

export const set = (
  [
    ['se[t]', 'both'],
    ['setl[ocal]', 'local'],
    ['setg[lobal]', 'global'],
  ] as const
).map(([name, reach]) =>
  command({ name, args: { settings: many(setting) }, configure: (context) => applySettings(context, reach) }),
);
