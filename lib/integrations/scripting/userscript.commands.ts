import { flag, optional, text, unquotedWord, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { javascriptArg, toJavascriptSource } from '@/lib/core/ex/javascript';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { checkedPattern, completeSite } from '@/lib/language/commands/modifiers.commands';
import { refuseSite } from '@/lib/language/commands/refuse-site';
import { userscripts } from './userscript.background';

export const userscript = command({
  name: 'userscript',
  args: {
    name: valueFlag(text()),
    file: valueFlag(text()),
    page: flag(),
    start: flag(),
    frames: flag(),
    pattern: optional(unquotedWord(checkedPattern, completeSite)),
    code: optional(javascriptArg),
  },
  configure(context) {
    const { config, args, need } = context;
    const { pattern, file, page, start, frames } = args;
    refuseSite(context, 'userscript');
    if (file !== undefined && args.code !== undefined) fail('userscript.twoSources');
    const source = file === undefined ? args.code && toJavascriptSource(args.code) : need('script', file);
    if (pattern !== undefined && source !== undefined) {
      config.put(userscripts, args.name ?? pattern, { pattern, source, page, start, frames });
      return import.meta.env.WITHOUT_USER_SCRIPTS ? { level: 'warning', text: t('script.notInPackage') } : undefined;
    }
    const rows = config
      .entries(userscripts)
      .filter(([, script]) => script.pattern === (pattern ?? script.pattern))
      .map(([name, script]) => [name, script.pattern, shortenForMessage(script.source.trim().replace(/\s+/g, ' '))]);
    const columns = [t('column.name'), t('column.pattern'), t('column.text')];
    return rows.length > 0 ? { title: t('userscript.title'), columns, rows } : t('userscript.none');
  },
});

export const deluserscript = command({
  name: 'deluserscript',
  args: { name: text(({ config }) => ({ items: config.entries(userscripts).map(([value]) => ({ value })) })) },
  configure(context) {
    const {
      config,
      args: { name },
    } = context;
    refuseSite(context, 'deluserscript');
    const names = config.entries(userscripts).map(([known]) => known);
    if (!names.includes(name)) fail('userscript.unknown', { name, near: didYouMean(name, names) });
    config.remove(userscripts, name);
  },
});
