import { many, oneOf, text, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { findOption } from '@/lib/core/ex/registry';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import { requireCompanion } from '@/lib/integrations/companion/host.background';
import { scriptsAllowedOrWarn } from '@/lib/integrations/scripting/userscript.background';
import { canRunScripts, requireScriptsAllowed } from '@/lib/integrations/scripting/world.background';
import { EVENTS, optionNameIn } from '@/lib/language/autocmd/events';
import { callPlugin, scriptableTabs } from './call.background';
import { loadPluginsFromFolders, runtimeFiles, runtimepath } from './folders.background';
import { describePlugins } from './manage.background';

export { runtimepath };

/** These events are not about a document. If the event's tab cannot run scripts, the handler runs in any web page. */
const PAGE_INDEPENDENT_EVENTS = ['Enter', 'TabEnter', 'TabLeave', 'TabNew', 'TabClosed', 'DownloadPost', 'OptionSet'];

export const plugincall = command({
  name: 'plugincall',
  count: true,
  args: { event: valueFlag(oneOf(EVENTS)), plugin: text(), handler: text(), values: many(text()) },
  async run(context) {
    const { plugin, handler, values, event } = context.args;
    const [, , , state = ''] = values;
    const option = event === 'OptionSet' ? findOption(optionNameIn(state)) : undefined;
    const changed = option && { option: option.name, value: context.option(option) };
    const input = { args: '', bang: false, count: context.count, values, changed };
    if (!event) return callPlugin(plugin, handler, input, context);
    const fallbackTabs = PAGE_INDEPENDENT_EVENTS.includes(event) ? await scriptableTabs(context.tab.incognito) : [];
    const tab = canRunScripts(context.tab) ? context.tab : fallbackTabs[0];
    return tab && (await scriptsAllowedOrWarn()) ? callPlugin(plugin, handler, input, { ...context, tab }) : undefined;
  },
});

export const pluginsCommand = command({
  name: 'plugins',
  async run() {
    const rows = (await describePlugins()).map(({ name, state, file }) => [name, state, file ?? '']);
    if (import.meta.env.WITHOUT_USER_SCRIPTS && rows.length === 0) fail('script.notInPackage');
    const columns = [t('column.name'), t('plugin.state'), t('column.where')];
    return rows.length > 0 ? { title: t('plugin.title'), columns, rows } : t('plugin.none');
  },
});

export const loadplugins = command({
  name: 'loadplugins',
  aliases: ['lpl'],
  bang: true,
  async run({ tab, bang }) {
    await requireScriptsAllowed(tab);
    await loadPluginsFromFolders({ again: bang });
    const all = await describePlugins();
    const namesOf = (succeeded: boolean): string =>
      all
        .filter(({ enabled, sound }) => enabled && sound === succeeded)
        .map(({ name }) => name)
        .join(', ');
    const broken = all.find(({ enabled, sound }) => enabled && !sound);
    if (broken) fail('plugin.someFailed', { names: namesOf(false), cause: broken.state });
    return namesOf(true) ? t('plugin.loadedNames', { names: namesOf(true) }) : t('plugin.none');
  },
});

export const runtime = command({
  name: 'runt[ime]',
  aliases: ['ru'],
  bang: true,
  args: { file: text(), more: many(text()) },
  async run({ args, bang, option, execute }) {
    const { host } = await requireCompanion();
    const hostPaths = option(runtimepath).flatMap((cwd) => [args.file, ...args.more].map((path) => ({ path, cwd })));
    const files = (await Promise.all(hostPaths.map((hostPath) => host.read(hostPath)))).filter(
      (file) => file.text !== null,
    );
    if (files.length === 0) fail('plugin.notInPath', { file: args.file });
    for (const { path } of bang ? files : files.slice(0, 1)) {
      if (path.endsWith('.js'))
        await runtimeFiles.update((all) => [...new Set([...all, path])]).then(() => loadPluginsFromFolders());
      else await execute(`source ${protectText(path)}`);
    }
  },
});
