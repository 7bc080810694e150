import type { ConfigTable } from '@/lib/core/config/config';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { type Arg, many, oneOf, optional, text, unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { completeFile } from '@/lib/integrations/companion/files.background';
import { checkedPattern, completeSite } from '@/lib/language/commands/modifiers.commands';
import { refuseSite } from '@/lib/language/commands/refuse-site';
import { requirePlainHost, toUrlCondition } from '@/lib/privacy/rules/pattern';
import { RESOURCE_TYPES } from '@/lib/privacy/rules/rule';
import { REQUEST_RULES_PERMISSION, restartMessageIfNeeded } from './access.background';
import { allFilters, blocklists, filters, type FilterVerdict } from './block';
import { blocklistSources, loadBlocklists, loadedBlocklists, MAX_BLOCKLISTS } from './blocklists.background';
import { allRedirects, checkRedirect, type Redirect, redirects } from './redirect';

const VERDICTS: FilterVerdict[] = ['block', 'allow'];

const patternArg = (complete: Completer): Arg<string> =>
  unquotedWord((typed) => {
    // Fails for a pattern that no rule can express.
    toUrlCondition(checkedPattern(typed));
    return typed;
  }, complete);
const typesArg = many(oneOf(RESOURCE_TYPES));
const completeKeysOf =
  (source: ConfigTable<unknown>): Completer =>
  ({ config }) => ({ items: config.entries(source).map(([value]) => ({ value })) });

export const redirect = command({
  name: 'redirect',
  args: { pattern: optional(patternArg(completeSite)), target: optional(unquotedWord(String)), types: typesArg },
  configure(context) {
    refuseSite(context, 'redirect');
    const { config, args } = context;
    const all = allRedirects(config);
    if (!args.pattern || !args.target) {
      const rows = all
        .filter((one) => (args.pattern ?? one.pattern) === one.pattern)
        .map((one) => [one.pattern, one.target, one.types.join(' ')]);
      const columns = [t('column.pattern'), t('redirect.target'), t('requests.types')];
      return rows.length > 0 ? { title: t('redirect.title'), columns, rows } : t('redirect.none');
    }
    const added: Redirect = {
      pattern: args.pattern,
      target: args.target,
      types: args.types.length > 0 ? args.types : ['page'],
    };
    checkRedirect(
      added,
      all.filter((one) => one.pattern !== added.pattern),
    );
    return config.put(redirects, added.pattern, added);
  },
});

export const delredirect = command({
  name: 'delredirect',
  args: { pattern: unquotedWord(String, completeKeysOf(redirects)) },
  configure(context) {
    refuseSite(context, 'delredirect');
    const { config, args } = context;
    if (!config.get(redirects, args.pattern)) fail('redirect.unknown', { pattern: shortenForMessage(args.pattern) });
    config.remove(redirects, args.pattern);
  },
});

export const filterCommands = VERDICTS.map((verdict) =>
  command({
    name: verdict,
    args: { pattern: optional(patternArg(completeSite)), types: typesArg },
    configure({ config, args, scope, modifiers }) {
      if (!args.pattern) {
        const rows = allFilters(config).map((one) => [one.site, one.verdict, one.pattern, one.types.join(' ')]);
        const columns = [t('column.where'), t('column.action'), t('column.pattern'), t('requests.types')];
        return rows.length > 0 ? { title: t('block.title'), columns, rows } : t('block.none');
      }
      if (modifiers.site) requirePlainHost(modifiers.site);
      return config.put(
        filters,
        `${verdict} ${args.pattern}`,
        { verdict, pattern: args.pattern, types: args.types },
        scope,
      );
    },
  }),
);

export const delblock = command({
  name: 'delblock',
  args: {
    pattern: unquotedWord(String, ({ config }) => ({
      items: [...new Set(allFilters(config).map((one) => one.pattern))].map((value) => ({ value })),
    })),
  },
  configure({ config, args, scope }) {
    const keys = VERDICTS.map((verdict) => `${verdict} ${args.pattern}`).filter((key) =>
      config.get(filters, key, scope),
    );
    if (keys.length === 0) fail('block.unknown', { pattern: shortenForMessage(args.pattern) });
    for (const key of keys) config.remove(filters, key, scope);
  },
});

export const blocklist = command({
  name: 'blocklist',
  args: { source: optional(text(completeFile)) },
  configure(context) {
    refuseSite(context, 'blocklist');
    const { config, args } = context;
    if (!args.source) return { ex: 'blocklists' };
    if (blocklistSources(config).filter((source) => source !== args.source).length >= MAX_BLOCKLISTS)
      fail('blocklist.manyLists', { most: MAX_BLOCKLISTS });
    return config.put(blocklists, args.source, true);
  },
});

export const delblocklist = command({
  name: 'delblocklist',
  args: { source: text(completeKeysOf(blocklists)) },
  configure(context) {
    refuseSite(context, 'delblocklist');
    const { config, args } = context;
    if (!config.get(blocklists, args.source)) fail('blocklist.unknown', { source: shortenForMessage(args.source) });
    config.remove(blocklists, args.source);
  },
});

export const showBlocklists = command({
  name: 'blocklists',
  bang: true,
  async run({ bang, config, release, tab }) {
    const sources = blocklistSources(config);
    if (sources.length === 0) return t('blocklist.none');
    if (bang) {
      if (tab.incognito) return { level: 'warning', text: t('follow.private') };
      await requirePermission(REQUEST_RULES_PERMISSION, tab);
      release();
      return (await restartMessageIfNeeded()) ?? loadBlocklists(sources);
    }
    const loaded = new Map(Object.entries(await loadedBlocklists.read()));
    const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });
    return {
      title: t('blocklist.title'),
      columns: [t('column.name'), t('blocklist.hosts'), t('blocklist.skippedLines'), t('column.time')],
      rows: sources.map((source) => {
        const list = loaded.get(source);
        return list
          ? [source, String(list.hosts), String(list.skipped), timeFormat.format(list.time)]
          : [source, '', '', t('blocklist.notLoaded')];
      }),
    };
  },
});
