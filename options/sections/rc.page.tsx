import type { VNode } from 'preact';
import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { listen } from '@/lib/core/messaging/listen';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithLines, useForms } from '../forms.page';
import type { RcDraft } from '../rc/draft.page';
import { Findings } from '../rc/findings.page';
import { section } from '../section';
import { Diff } from '../ui/diff.page';

function ConflictCard({ draft, conflictingText }: { draft: RcDraft; conflictingText: string }): VNode {
  return (
    <div id="conflict" class="card">
      <p class="warning" role="alert">
        {t('options.conflict')}
      </p>
      <Diff before={conflictingText} after={draft.editor.text} />
      <div class="bar">
        <button id="keep-mine" onClick={() => draft.resolveConflict('mine')}>
          {t('options.keepMine')}
        </button>
        <button onClick={() => draft.resolveConflict('theirs')}>{t('options.takeTheirs')}</button>
      </div>
    </div>
  );
}

function VimKeysSwitch({ isOn }: { isOn: boolean }): VNode {
  const [outcome, attempt] = useAttempt();
  return (
    <div class="vim-switch">
      <label>
        <input
          id="vim-keys"
          type="checkbox"
          role="switch"
          checked={isOn}
          onChange={() => void attempt(() => editRcWithLines(isOn ? 'set vimeditor&' : 'set vimeditor'))}
        />
        {t('rcEditor.vimKeys')}
      </label>
      <AttemptStatus outcome={outcome} />
    </div>
  );
}

function EditorControls({ draft, hasVimKeys }: { draft: RcDraft; hasVimKeys: boolean }): VNode {
  function open(name: string): void {
    if (name !== draft.name && (!draft.unsaved || confirm(t('options.discard')))) draft.open(name);
  }
  function createScript(): void {
    const name = prompt(t('options.scriptName'))?.trim();
    if (name) open(name);
  }
  return (
    <>
      <p id="rc-hint" class="muted">
        {t(hasVimKeys ? 'rcEditor.vimHint' : 'rcEditor.hint')}
      </p>
      <div class="bar">
        <button id="save" class="primary" onClick={() => draft.save()}>
          {t('options.save')}
        </button>
        <select
          id="script"
          aria-label={t('options.script')}
          value={draft.name}
          onChange={({ currentTarget }) => {
            open(currentTarget.value);
            currentTarget.value = draft.name;
          }}
        >
          {[...new Set([...draft.names, draft.name])].map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
        <button id="new-script" onClick={createScript}>
          {t('options.newScript')}
        </button>
        {draft.script !== undefined && (
          <button
            id="delete"
            onClick={() => {
              if (confirm(t('options.confirmDelete', { name: draft.name }))) draft.delete();
            }}
          >
            {t('options.delete')}
          </button>
        )}
        <AttemptStatus id="state" outcome={draft.outcome} />
        <VimKeysSwitch isOn={hasVimKeys} />
      </div>
      {draft.conflictingText !== undefined && <ConflictCard draft={draft} conflictingText={draft.conflictingText} />}
      <Findings draft={draft} openScript={open} />
    </>
  );
}

/** The editor is loaded on first use, because CodeMirror is most of this page's code and only this section needs it. */
function loadEditor(parent: HTMLElement, redraw: () => void): Promise<RcDraft> {
  const loading = import('../rc/draft.page').then(({ RcDraft: Draft }) => new Draft(parent, redraw));
  listen(
    'editor',
    ({ name }) =>
      async () =>
        name === 'save' ? (await loading).saveForCommand() : parent.checkVisibility(),
  );
  interceptKeys(({ key, ctrlKey, metaKey }) => {
    const isSaveShortcut = key === 's' && (ctrlKey || metaKey) && parent.checkVisibility();
    if (isSaveShortcut) void loading.then((draft) => draft.save());
    return isSaveShortcut;
  });
  return loading;
}

function RcSection(): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useState<RcDraft>();
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const hasVimKeys = useForms()?.index.options.find(({ name }) => name === 'vimeditor')?.value === 'true';

  useEffect(() => {
    if (host.current) void loadEditor(host.current, () => redraw()).then(setDraft);
  }, []);
  useEffect(() => draft?.switchVimKeys(hasVimKeys), [draft, hasVimKeys]);

  return (
    <>
      <div id="rc-editor" ref={host} />
      {draft && <EditorControls draft={draft} hasVimKeys={hasVimKeys} />}
    </>
  );
}

export const rc = section({
  id: 'rc',
  order: 100,
  title: 'options.rc.title',
  intro: 'options.intro',
  synonyms: 'rcEditor.synonyms',
  View: RcSection,
});
