import type { VNode } from 'preact';
import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import { Status } from '@/lib/ui/pages/layout.page';
import type { Draft } from '../rc/draft.page';
import { section } from '../section';
import { Diff } from '../ui/diff.page';

function Conflict({ draft, rival }: { draft: Draft; rival: string }): VNode {
  return (
    <div id="conflict" class="card">
      <p class="warning" role="alert">
        {t('options.conflict')}
      </p>
      <Diff before={rival} after={draft.editor.text} />
      <div class="bar">
        <button id="keep-mine" onClick={() => draft.settle('mine')}>
          {t('options.keepMine')}
        </button>
        <button onClick={() => draft.settle('theirs')}>{t('options.takeTheirs')}</button>
      </div>
    </div>
  );
}

function Controls({ draft }: { draft: Draft }): VNode {
  function open(name: string): void {
    if (name !== draft.name && (!draft.unsaved || confirm(t('options.discard')))) draft.open(name);
  }
  function create(): void {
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
          onChange={({ currentTarget }) => (open(currentTarget.value), (currentTarget.value = draft.name))}
        >
          {[...new Set([...draft.names, draft.name])].map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
        <button id="new-script" onClick={create}>
          {t('options.newScript')}
        </button>
        {draft.script !== undefined && (
          <button
            id="delete"
            onClick={() => confirm(t('options.confirmDelete', { name: draft.name })) && draft.delete()}
          >
            {t('options.delete')}
          </button>
        )}
        <Status id="state" outcome={draft.outcome} />
      </div>
      {draft.rival !== undefined && <Conflict draft={draft} rival={draft.rival} />}
      <ul id="problems">
        {draft.problems.map((problem) => {
          const here = problem.script === draft.name;
          return (
            <li>
              <button onClick={() => (here ? draft.editor.goTo(problem.line) : open(problem.script))}>
                {t(here ? 'options.problem' : 'rc.problem', { ...problem })}
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}

function View(): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useState<Draft>();
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);

  async function start(parent: HTMLElement): Promise<void> {
    // CodeMirror is most of this page's code, and only this section needs it.
    const made = new (await import('../rc/draft.page')).Draft(parent, () => redraw());
    setDraft(made);
    addEventListener('beforeunload', (event) => void (made.unsaved && event.preventDefault()));
    interceptKeys(
      ({ key, ctrlKey, metaKey }) =>
        key === 's' && (ctrlKey || metaKey) && parent.checkVisibility() && (made.save(), true),
    );
  }
  useEffect(() => void (host.current && start(host.current)), []);

  return (
    <>
      <div id="rc-editor" ref={host} />
      {draft && <Controls draft={draft} />}
    </>
  );
}

export const rc = section({ id: 'rc', order: 50, title: 'options.rc.title', intro: 'options.intro', View });
