import type { VNode } from 'preact';
import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import type { RcDraft } from '../rc/draft.page';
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

function EditorControls({ draft }: { draft: RcDraft }): VNode {
  function open(name: string): void {
    if (name !== draft.name && (!draft.unsaved || confirm(t('options.discard')))) draft.open(name);
  }
  function createScript(): void {
    const name = prompt(t('options.scriptName'))?.trim();
    if (name) open(name);
  }
  return (
    <>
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
      </div>
      {draft.conflictingText !== undefined && <ConflictCard draft={draft} conflictingText={draft.conflictingText} />}
      <ul id="problems">
        {draft.problems.map((problem) => {
          const isInOpenText = problem.script === draft.name;
          return (
            <li>
              <button onClick={() => (isInOpenText ? draft.editor.goToLine(problem.line) : open(problem.script))}>
                {t(isInOpenText ? 'options.problem' : 'rc.problem', { ...problem })}
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}

function RcSection(): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useState<RcDraft>();
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);

  async function loadEditor(parent: HTMLElement): Promise<void> {
    // The editor is loaded on first use, because CodeMirror is most of this page's code and only this section needs it.
    const newDraft = new (await import('../rc/draft.page')).RcDraft(parent, () => redraw());
    setDraft(newDraft);
    addEventListener('beforeunload', (event) => {
      if (newDraft.unsaved) event.preventDefault();
    });
    interceptKeys(({ key, ctrlKey, metaKey }) => {
      const isSaveShortcut = key === 's' && (ctrlKey || metaKey) && parent.checkVisibility();
      if (isSaveShortcut) newDraft.save();
      return isSaveShortcut;
    });
  }
  useEffect(() => {
    if (host.current) void loadEditor(host.current);
  }, []);

  return (
    <>
      <div id="rc-editor" ref={host} />
      {draft && <EditorControls draft={draft} />}
    </>
  );
}

export const rc = section({ id: 'rc', order: 100, title: 'options.rc.title', intro: 'options.intro', View: RcSection });
