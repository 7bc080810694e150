import { many, oneOf, text, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protect } from '@/lib/core/keys/literal';
import { companion } from '@/lib/integrations/companion/host.background';
import { allowedOrWarn } from '@/lib/integrations/scripting/userscript.background';
import { requireScripts, takesScripts } from '@/lib/integrations/scripting/world.background';
import { EVENTS } from '@/lib/language/autocmd/events';
import { callPlugin, webTabs } from './call.background';
import { loadFromFolders, requested, runtimepath } from './folders.background';
import { describePlugins } from './manage.background';

export { runtimepath };

/** These are not about a document, so any web page will do for a handler where the tab itself shows none. */
const NEED_NO_PAGE = ['Enter', 'TabEnter', 'TabLeave', 'TabNew', 'TabClosed', 'DownloadPost'];

export const plugincall = command({
  name: 'plugincall',
  count: true,
  args: { event: valueFlag(oneOf(EVENTS)), plugin: text(), handler: text(), values: many(text()) },
  async run(context) {
    const { plugin, handler, values, event } = context.args;
    const input = { args: '', bang: false, count: context.count, values };
    if (!event) return callPlugin(plugin, handler, input, context);
    const others = NEED_NO_PAGE.includes(event) ? await webTabs(context.tab.incognito) : [];
    const tab = takesScripts(context.tab) ? context.tab : others[0];
    return tab && (await allowedOrWarn()) ? callPlugin(plugin, handler, input, { ...context, tab }) : undefined;
  },
});

export const pluginsCommand = command({
  name: 'plugins',
  async run() {
    const rows = (await describePlugins()).map(({ name, state, file }) => [name, state, file ?? '']);
    const columns = [t('column.name'), t('plugin.state'), t('column.where')];
    return rows.length > 0 ? { title: t('plugin.title'), columns, rows } : t('plugin.none');
  },
});

export const loadplugins = command({
  name: 'loadplugins',
  aliases: ['lpl'],
  bang: true,
  async run({ tab, bang }) {
    await requireScripts(tab);
    await loadFromFolders({ again: bang });
    const all = await describePlugins();
    const names = (wanted: boolean): string =>
      all
        .filter(({ enabled, sound }) => enabled && sound === wanted)
        .map(({ name }) => name)
        .join(', ');
    const broken = all.find(({ enabled, sound }) => enabled && !sound);
    if (broken) fail('plugin.someFailed', { names: names(false), cause: broken.state });
    return names(true) ? t('plugin.loadedNames', { names: names(true) }) : t('plugin.none');
  },
});

export const runtime = command({
  name: 'runt[ime]',
  aliases: ['ru'],
  bang: true,
  args: { file: text(), more: many(text()) },
  async run({ args, bang, option, execute }) {
    const { host } = await companion();
    const places = option(runtimepath).flatMap((cwd) => [args.file, ...args.more].map((path) => ({ path, cwd })));
    const files = (await Promise.all(places.map((place) => host.read(place)))).filter((file) => file.text !== null);
    if (files.length === 0) fail('plugin.notInPath', { file: args.file });
    for (const { path } of bang ? files : files.slice(0, 1)) {
      if (path.endsWith('.js'))
        await requested.update((all) => [...new Set([...all, path])]).then(() => loadFromFolders());
      else await execute(`source ${protect(path)}`);
    }
  },
});
