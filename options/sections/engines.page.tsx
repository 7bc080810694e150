import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import {
  buildDefaultLine,
  buildEngineLine,
  buildReplacementLines,
  type KeyedEngine,
} from '@/lib/settings/forms/engine-lines';
import { listStarters } from '@/lib/settings/forms/engine-starters';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { EngineDialog } from '../engines/engine-dialog.page';
import '../engines/engines.css';
import { editRcWithUndo, type FormsData, useForms } from '../forms.page';
import { section } from '../section';
import '../ui/item-list.css';
import { useKeptFocus } from '../ui/kept-focus.page';

const nameOf = ([keyword, { description }]: KeyedEngine): string => description || keyword;

const addEngine = (engine: KeyedEngine): Promise<void> =>
  editRcWithUndo(t('engines.done.added', { name: nameOf(engine), keyword: engine[0] }), [buildEngineLine(engine)]);

function DefaultEngine({ engines, keyword }: { engines: KeyedEngine[]; keyword: string }): VNode {
  const [outcome, attempt] = useAttempt();
  const names = new Map([
    ['', t('engines.form.browser')],
    ...engines.map((engine) => [engine[0], nameOf(engine)] as const),
  ]);
  if (!names.has(keyword)) names.set(keyword, keyword);
  const choose = (chosen: string): Promise<void> =>
    editRcWithUndo(
      t('engines.done.default', { name: names.get(chosen) ?? '' }),
      [buildDefaultLine(chosen)],
      'defsearch',
    );
  return (
    <ul class="item-list">
      <li id="default-engine">
        <div class="item-text">
          <label class="item-title" for="defsearch">
            {t('engines.form.default')}
          </label>
          <div class="muted">{t('engines.form.aboutDefault')}</div>
          <AttemptStatus outcome={outcome} />
        </div>
        <div class="item-controls">
          <select
            id="defsearch"
            value={keyword}
            onChange={({ currentTarget: { value } }) => void attempt(() => choose(value))}
          >
            {[...names].map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </div>
      </li>
    </ul>
  );
}

function EnginesForm({ forms: { engines, index } }: { forms: FormsData }): VNode {
  const [edit, setEdit] = useState<{ present?: KeyedEngine }>();
  const [outcome, attempt] = useAttempt();
  const container = useKeptFocus();
  const defaultKeyword = index.options.find(({ name }) => name === 'defsearch')?.value ?? '';
  const starters = listStarters(engines);

  function save(next: KeyedEngine, present?: KeyedEngine): Promise<void> {
    const holder = engines.find(([keyword]) => keyword === next[0] && keyword !== present?.[0]);
    if (holder) fail('engines.form.keywordTaken', { keyword: next[0], name: nameOf(holder) });
    if (!present) return addEngine(next);
    const lines = buildReplacementLines(present[0], next, defaultKeyword);
    return editRcWithUndo(t('engines.done.changed', { name: nameOf(next) }), lines);
  }
  function remove(engine: KeyedEngine): Promise<void> {
    const lines = buildReplacementLines(engine[0], undefined, defaultKeyword);
    return editRcWithUndo(t('engines.done.removed', { name: nameOf(engine) }), lines);
  }

  return (
    <div ref={container}>
      <DefaultEngine engines={engines} keyword={defaultKeyword} />
      <h2>{t('engines.form.yours')}</h2>
      {engines.length === 0 && <p class="item-list-empty">{t('engines.form.none')}</p>}
      <ul class="item-list engine-list" hidden={engines.length === 0}>
        {engines.map((engine) => {
          const [keyword, { url }] = engine;
          const name = nameOf(engine);
          return (
            <li key={keyword} id={`keyword-${keyword}`} data-row={keyword}>
              <div class="item-text">
                <span class="item-title">{name}</span> <kbd>{keyword}</kbd>{' '}
                {keyword === defaultKeyword && <span class="item-badge">{t('engines.form.isDefault')}</span>}
                <div class="engine-address">{url}</div>
              </div>
              <div class="item-controls">
                <button
                  class="quiet edit"
                  aria-label={t('engines.form.editOne', { name })}
                  aria-haspopup="dialog"
                  onClick={() => setEdit({ present: engine })}
                >
                  {t('engines.form.edit')}
                </button>
                <button
                  class="quiet remove"
                  aria-label={t('engines.form.removeOne', { name })}
                  onClick={() => void attempt(() => remove(engine))}
                >
                  {t('engines.form.remove')}
                </button>
              </div>
            </li>
          );
        })}
      </ul>
      <div class="bar">
        <button id="new-engine" class="primary" aria-haspopup="dialog" data-spare-focus onClick={() => setEdit({})}>
          {t('engines.form.new')}
        </button>
        <AttemptStatus outcome={outcome} />
      </div>
      {starters.length > 0 && <h2>{t('engines.form.starters')}</h2>}
      <div class="engine-starters" id="engine-starters">
        {starters.map((engine) => (
          <button
            key={engine[1].url}
            data-row={engine[1].url}
            data-starter={engine[0]}
            aria-label={t('engines.form.addOne', { name: nameOf(engine) })}
            onClick={() => void attempt(() => addEngine(engine))}
          >
            <span aria-hidden="true">+</span>
            {nameOf(engine)}
          </button>
        ))}
      </div>
      {edit && (
        <EngineDialog
          present={edit.present}
          onSave={(next) => save(next, edit.present)}
          onClose={() => setEdit(undefined)}
        />
      )}
    </div>
  );
}

function EnginesSection(): VNode | null {
  const forms = useForms();
  return forms ? <EnginesForm forms={forms} /> : null;
}

export const engines = section({
  id: 'engines',
  order: 50,
  title: 'engine.title',
  intro: 'engines.form.intro',
  synonyms: 'engines.form.synonyms',
  searchEntries: ({ engines: present }) => [
    { title: t('engines.form.default'), code: 'defsearch', target: 'default-engine' },
    ...present.map((engine) => ({ title: nameOf(engine), code: engine[0], target: `keyword-${engine[0]}` })),
    {
      title: t('engines.form.starters'),
      synonyms: listStarters(present).map(nameOf).join(' '),
      target: 'engine-starters',
    },
  ],
  View: EnginesSection,
});
