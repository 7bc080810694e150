import type { VNode } from 'preact';
import { quoteWord } from '@/lib/core/ex/reader';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithLines, useForms } from '../forms.page';
import { section } from '../section';
import { EditTable } from '../ui/edit-table.page';

function buildEngineLine([keyword = '', url = '', description, suggest]: string[]): string {
  const flags = Object.entries({ description, suggest }).flatMap(([name, value]) =>
    value ? `-${name}=${quoteWord(value)}` : [],
  );
  return ['searchengine', ...flags, quoteWord(keyword), quoteWord(url)].join(' ');
}

function EnginesSection(): VNode | null {
  const forms = useForms();
  const [outcome, attempt] = useAttempt();
  if (!forms) return null;
  const columns = [
    { title: t('engine.keyword'), example: 'w', width: '80px' },
    { title: t('open.address'), example: 'https://en.wikipedia.org/w/index.php?search=%s', width: '5fr' },
    { title: t('column.description'), example: 'Wikipedia', width: '2fr', optional: true },
    { title: t('engine.suggestions'), example: '', width: '2fr', optional: true },
  ];
  const rows = forms.engines.map(([keyword, { url, description = '', suggest = '' }]) => ({
    cells: [keyword, url, description, suggest],
    undo: [`delsearchengine ${quoteWord(keyword)}`],
  }));
  const defaultKeyword = forms.index.options.find(({ name }) => name === 'defsearch')?.value ?? '';
  const setDefaultEngine = (keyword: string): Promise<void> =>
    editRcWithLines(keyword ? `set defsearch=${quoteWord(keyword)}` : 'set defsearch&');
  return (
    <>
      <EditTable columns={columns} rows={rows} buildLine={buildEngineLine} />
      <div class="bar">
        <label>
          {t('engines.form.default')}{' '}
          <select
            id="defsearch"
            value={defaultKeyword}
            onChange={({ currentTarget }) => void attempt(() => setDefaultEngine(currentTarget.value))}
          >
            {[...new Set(['', ...forms.engines.map(([keyword]) => keyword), defaultKeyword])].map((keyword) => (
              <option value={keyword}>{keyword || t('engines.form.browser')}</option>
            ))}
          </select>
        </label>
        <AttemptStatus outcome={outcome} />
      </div>
    </>
  );
}

export const engines = section({
  id: 'engines',
  order: 40,
  title: 'engine.title',
  intro: 'engines.form.intro',
  View: EnginesSection,
});
