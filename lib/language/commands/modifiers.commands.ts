import { GLOBAL, optionValues, patternOf } from '@/lib/core/config/config';
import { abbreviations, mappings } from '@/lib/core/config/mappings';
import { sitePattern } from '@/lib/core/config/site-pattern';
import { exCommand, exLine, optional, unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { settingWord } from '@/lib/core/ex/option-value';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { toStrokes } from '@/lib/core/keys/types';
import { keysIn } from './key-args';
import { requireOption } from './set.commands';

export const silent = command({
  name: 'sil[ent]',
  bang: true,
  args: { command: exCommand },
  configure: ({ args: { command: inner }, bang, modifiers }) => ({
    ex: inner.text,
    at: inner.start,
    modifiers: { silent: bang ? 'errors' : (modifiers.silent ?? 'output') },
  }),
});

export const tab = command({
  name: 'tab',
  args: { command: exCommand },
  configure: ({ args }) => ({ ex: args.command.text, modifiers: { newTab: true } }),
});

export const completeSite: Completer = ({ config, tab: { url = '' } }) => {
  const host = URL.canParse(url) ? new URL(url).hostname : '';
  const known = [optionValues, mappings].flatMap((table) =>
    config.scopes(table).flatMap((scope) => patternOf(scope) ?? []),
  );
  return { items: [...new Set([host, ...known])].filter(Boolean).map((value) => ({ value })) };
};

export function checkedPattern(pattern: string): string {
  // Whitespace is refused because the pattern is written into the rc without quoting.
  if (/\s/.test(pattern)) fail('site.badHost', { pattern });
  sitePattern(pattern);
  return pattern;
}

export const site = command({
  name: 'site',
  args: { pattern: optional(unquotedWord(checkedPattern, completeSite)), command: optional(exLine) },
  configure({ config, args: { pattern, command: inner }, modifiers }) {
    if (modifiers.site) fail('site.notScoped', { command: 'site' });
    if (inner) return { ex: inner.text, at: inner.start, modifiers: { site: pattern } };
    const scopes = new Set([optionValues, mappings, abbreviations].flatMap((table) => config.scopes(table)));
    const rows = [...scopes].flatMap((scope) => {
      const scopePattern = patternOf(scope);
      if (scope === GLOBAL || !scopePattern || (pattern && scopePattern !== pattern)) return [];
      return [
        ...config.entries(optionValues, scope).map(([name, value]) => `set ${settingWord(requireOption(name), value)}`),
        ...config
          .entries(mappings, scope)
          .map(([key, mapping]) =>
            mapping
              ? `${key[0]}${mapping.remap ? '' : 'nore'}map ${key.slice(1)} ${printKeys(mapping.steps, true)}`
              : `${key[0]}unmap ${key.slice(1)}`,
          ),
        ...config
          .entries(abbreviations, scope)
          .map(([key, steps]) => `${key[0]}abbrev ${key.slice(1)} ${printKeys(steps, true)}`),
      ].map((rule) => [scopePattern, rule]);
    });
    return rows.length > 0
      ? { title: t('site.title'), columns: [t('column.where'), t('column.command')], rows }
      : t('site.none');
  },
});

export const normal = command({
  name: 'norm[al]',
  bang: true,
  args: { keys: { ...exLine, nested: undefined } },
  leaves: 'sometimes',
  run: ({ args, bang, config, runKeys }) =>
    runKeys(toStrokes(keysIn(config, args.keys.text), { from: 'macro', noremap: bang })),
});

export const time = command({
  name: 'time',
  bang: true,
  count: true,
  args: { command: exLine },
  async run({ args, bang, count = 1, execute }) {
    if (count > 10_000) fail('ex.outOfRange', { value: count, min: 1, max: 10_000 });
    const start = performance.now();
    for (let round = 0; round < count; round++) await execute(args.command.text);
    const total = performance.now() - start;
    return bang
      ? undefined
      : t(count > 1 ? 'time.many' : 'time.once', { count, total: total.toFixed(1), each: (total / count).toFixed(2) });
  },
});
