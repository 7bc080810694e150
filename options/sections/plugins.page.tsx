import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import type {
  DescribedPlugin,
  listPlugins,
  removePlugin,
  savePlugin,
} from '@/lib/integrations/plugins/manage.background';
import { useGranted } from '@/lib/ui/pages/access.page';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { requestPermissions } from '@/lib/ui/pages/request.page';
import { section } from '../section';
import './plugins.css';

const EXAMPLES = Object.entries(
  import.meta.glob<string>('../../plugins/*.js', { eager: true, query: '?raw', import: 'default' }),
);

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
  return (
    <form
      class="card plugin-editor"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <label>
        {t('column.name')}{' '}
        <input
          name="name"
          required
          value={draft.name}
          disabled={draft.base !== undefined}
          onInput={({ currentTarget }) => change({ ...draft, name: currentTarget.value })}
        />
      </label>
      <textarea
        name="source"
        aria-label={t('plugin.source')}
        rows={20}
        spellcheck={false}
        readOnly={!!draft.file}
        value={draft.source}
        onInput={({ currentTarget }) => change({ ...draft, source: currentTarget.value })}
      />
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
  const [outcome, attemptWork] = useAttempt();
  const attempt = (work: Promise<unknown>): void => void attemptWork(async () => void (await work));
  const switchDraft = (next?: PluginDraft): void => {
    if (!draft || draft.source === (draft.base ?? '') || confirm(t('plugin.discard'))) setDraft(next);
  };
  const remove = (name: string): void => {
    if (confirm(t('plugin.confirmRemove', { name })))
      attempt(sendWithRetry<typeof removePlugin>('plugins.remove', name));
  };
  const upload = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    input.value = '';
    if (file)
      switchDraft({
        name: pluginNameOf(file.name),
        source: decodeText(new Uint8Array(await file.arrayBuffer())),
        enabled: true,
      });
  };

  const uninstalledExamples = EXAMPLES.filter(([file]) => !plugins.some(({ name }) => name === pluginNameOf(file)));
  return (
    <>
      {(import.meta.env.FIREFOX ? granted === false : !allowed) && (
        <p class="warning">
          {import.meta.env.FIREFOX ? (
            <button onClick={() => attempt(requestPermissions({ permissions: ['userScripts'] }))}>
              {t('plugin.allow')}
            </button>
          ) : (
            t('script.off')
          )}
        </p>
      )}
      {plugins.length > 0 && (
        <table class="plugins">
          <tbody>
            {plugins.map((plugin) => (
              <tr key={plugin.name} data-plugin={plugin.name}>
                <th scope="row">
                  <label>
                    <input
                      type="checkbox"
                      checked={plugin.enabled}
                      onChange={() => attempt(save({ ...draftOf(plugin), enabled: !plugin.enabled }))}
                    />{' '}
                    {plugin.name}
                  </label>
                </th>
                <td>
                  <div class={plugin.sound || !plugin.enabled ? 'muted' : 'error'}>{plugin.state}</div>
                  <div class="muted">{plugin.file}</div>
                </td>
                <td>
                  <button name="edit" onClick={() => switchDraft(draftOf(plugin))}>
                    {t(plugin.file ? 'plugin.view' : 'plugin.edit')}
                  </button>{' '}
                  {!plugin.file && (
                    <button name="remove" onClick={() => remove(plugin.name)}>
                      {t('plugin.remove')}
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="bar">
        <button name="new" onClick={() => switchDraft({ name: '', source: '', enabled: true })}>
          {t('plugin.new')}
        </button>
        <label>
          {t('plugin.fromFile')}{' '}
          <input type="file" accept=".js" onChange={({ currentTarget }) => attempt(upload(currentTarget))} />
        </label>
      </div>
      <p>
        <AttemptStatus outcome={outcome} />
      </p>
      {draft && (
        <PluginEditor
          draft={draft}
          change={(next) => (next ? setDraft(next) : switchDraft())}
          submit={() => attempt(save(draft).then(() => setDraft({ ...draft, base: draft.source })))}
        />
      )}
      {uninstalledExamples.length > 0 && <h2>{t('plugin.examples')}</h2>}
      {uninstalledExamples.map(([file, source]) => (
        <p key={file}>
          <button
            data-example={pluginNameOf(file)}
            onClick={() => attempt(save({ name: pluginNameOf(file), source, enabled: true }))}
          >
            {t('plugin.add', { name: pluginNameOf(file) })}
          </button>{' '}
          {/^\/\/ (.*)/.exec(source)?.[1]}
        </p>
      ))}
    </>
  );
}

export const plugins = section({
  id: 'plugins',
  order: 70,
  title: 'plugin.title',
  intro: 'plugin.intro',
  View: PluginsSection,
});
