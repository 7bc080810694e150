import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import { helpPath } from '@/lib/help/manual/topics';
import type {
  DescribedPlugin,
  listPlugins,
  removePlugin,
  savePlugin,
} from '@/lib/integrations/plugins/manage.background';
import { scriptsOffText } from '@/lib/integrations/scripting/why-off';
import { useGranted } from '@/lib/ui/pages/access.page';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { requestPermissions } from '@/lib/ui/pages/request.page';
import { section } from '../section';
import { Switch } from '../ui/controls.page';
import { DropZone, readBytes } from '../ui/drop-zone.page';
import '../ui/fields.css';
import '../ui/item-list.css';
import { useKeptFocus } from '../ui/kept-focus.page';
import './plugins.css';

const EXAMPLES = Object.entries(
  import.meta.glob<string>('../../plugins/*.js', { eager: true, query: '?raw', import: 'default' }),
);

/** Whether JavaScript is allowed by a permission that this page can ask for. */
const CAN_ASK = import.meta.env.FIREFOX && !import.meta.env.WITHOUT_USER_SCRIPTS;

const pluginNameOf = (file: string): string => file.replace(/^.*\/|\.js$/g, '');

/** A plugin in the editor. `base` is its saved source, which a new plugin does not have. */
type PluginDraft = { name: string; source: string; enabled: boolean; base?: string; file?: string };

const draftOf = (plugin: DescribedPlugin): PluginDraft => ({ ...plugin, base: plugin.source });
const save = (draft: PluginDraft): Promise<void> => sendWithRetry<typeof savePlugin>('plugins.save', draft);

function PluginEditor({
  draft,
  change,
  submit,
}: {
  draft: PluginDraft;
  change: (draft?: PluginDraft) => void;
  submit: () => void;
}): VNode {
  const form = useRef<HTMLFormElement>(null);
  const savedName = draft.base === undefined ? undefined : draft.name;
  useLayoutEffect(() => form.current?.querySelector<HTMLElement>('input:enabled, textarea')?.focus(), [savedName]);
  return (
    <form
      ref={form}
      class="card plugin-editor"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <label class="labelled-field">
        {t('column.name')}
        <input
          name="name"
          required
          value={draft.name}
          disabled={draft.base !== undefined}
          onInput={({ currentTarget }) => change({ ...draft, name: currentTarget.value })}
        />
      </label>
      <label class="labelled-field">
        {t('plugin.source')}
        <textarea
          name="source"
          rows={16}
          spellcheck={false}
          readOnly={!!draft.file}
          value={draft.source}
          onInput={({ currentTarget }) => change({ ...draft, source: currentTarget.value })}
        />
      </label>
      <div class="bar">
        {!draft.file && <button class="primary">{t('plugin.save')}</button>}
        <button type="button" onClick={() => change()}>
          {t('plugin.close')}
        </button>
      </div>
    </form>
  );
}

function PluginsSection(): VNode {
  const list = (): ReturnType<typeof listPlugins.handle> => sendWithRetry<typeof listPlugins>('plugins.list', null);
  const { allowed = true, plugins = [] } =
    useStoredValue(list, ['plugins', 'plugins.loaded', 'plugins.progress']) ?? {};
  const granted = useGranted({ permissions: ['userScripts'] });
  const [draft, setDraft] = useState<PluginDraft>();
  const container = useKeptFocus();
  const [outcome, attemptWork] = useAttempt();
  const attempt = (work: Promise<unknown>): void => void attemptWork(async () => void (await work));
  const switchDraft = (next?: PluginDraft): void => {
    if (!draft || draft.source === (draft.base ?? '') || confirm(t('plugin.discard'))) setDraft(next);
  };
  const remove = (name: string): void => {
    if (confirm(t('plugin.confirmRemove', { name })))
      attempt(sendWithRetry<typeof removePlugin>('plugins.remove', name));
  };
  const upload = async (file: File): Promise<void> =>
    switchDraft({ name: pluginNameOf(file.name), source: decodeText(await readBytes(file)), enabled: true });
  const closeEditor = (): void => {
    // The editor's buttons go away with it, and the focus would be lost.
    container.current?.querySelector<HTMLElement>('[name="new"]')?.focus();
    switchDraft();
  };

  const uninstalledExamples = EXAMPLES.filter(([file]) => !plugins.some(({ name }) => name === pluginNameOf(file)));
  return (
    <div ref={container}>
      {(CAN_ASK ? granted === false : !allowed) && (
        <ul class="item-list">
          <li>
            <div class="item-text warning">{t(CAN_ASK ? 'plugin.needsScripts' : scriptsOffText())}</div>
            {CAN_ASK && (
              <div class="item-controls">
                <button onClick={() => attempt(requestPermissions({ permissions: ['userScripts'] }))}>
                  {t('plugin.allow')}
                </button>
              </div>
            )}
          </li>
        </ul>
      )}
      <h2>{t('plugin.yours')}</h2>
      {plugins.length === 0 && <p class="item-list-empty">{t('plugin.noneYet')}</p>}
      <ul class="item-list" hidden={plugins.length === 0}>
        {plugins.map((plugin) => (
          <li key={plugin.name} data-row={plugin.name} data-plugin={plugin.name}>
            <div class="item-text">
              <label class="item-title" for={`plugin-switch-${plugin.name}`}>
                {plugin.name}
              </label>
              <div class={`plugin-state ${plugin.sound || !plugin.enabled ? 'muted' : 'error'}`}>{plugin.state}</div>
              <div class="muted">{plugin.file}</div>
            </div>
            <div class="item-controls">
              <button class="quiet" name="edit" onClick={() => switchDraft(draftOf(plugin))}>
                {t(plugin.file ? 'plugin.view' : 'plugin.edit')}
              </button>
              {!plugin.file && (
                <button class="quiet" name="remove" onClick={() => remove(plugin.name)}>
                  {t('plugin.remove')}
                </button>
              )}
              <Switch
                id={`plugin-switch-${plugin.name}`}
                isOn={plugin.enabled}
                save={(enabled) => attempt(save({ ...draftOf(plugin), enabled }))}
              />
            </div>
          </li>
        ))}
      </ul>
      {draft && (
        <PluginEditor
          draft={draft}
          change={(next) => (next ? setDraft(next) : closeEditor())}
          submit={() => attempt(save(draft).then(() => setDraft({ ...draft, base: draft.source })))}
        />
      )}
      <AttemptStatus outcome={outcome} />
      <div class="bar">
        <button name="new" data-spare-focus onClick={() => switchDraft({ name: '', source: '', enabled: true })}>
          {t('plugin.new')}
        </button>
        <a href={helpPath('plugins')}>{t('plugin.guide')}</a>
      </div>
      <DropZone id="plugin-file" title={t('plugin.fromFile')} accept=".js" onFile={(file) => attempt(upload(file))} />
      {uninstalledExamples.length > 0 && <h2>{t('plugin.examples')}</h2>}
      <ul class="item-list" hidden={uninstalledExamples.length === 0}>
        {uninstalledExamples.map(([file, source]) => {
          const name = pluginNameOf(file);
          return (
            <li key={file} data-row={name}>
              <div class="item-text">
                <div class="item-title">{name}</div>
                <div class="muted">{/^\/\/ (.*)/.exec(source)?.[1]}</div>
              </div>
              <div class="item-controls">
                <button
                  data-example={name}
                  aria-label={t('plugin.add', { name })}
                  onClick={() => attempt(save({ name, source, enabled: true }))}
                >
                  {t('options.add')}
                </button>
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export const plugins = section({
  id: 'plugins',
  order: 110,
  title: 'plugin.title',
  intro: 'plugin.intro',
  synonyms: 'plugin.synonyms',
  View: PluginsSection,
});
