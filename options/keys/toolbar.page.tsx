import type { VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import type { MapMode } from '@/lib/core/keys/types';
import { modeName, MODES } from '@/lib/help/manual/display';
import { KEY_VIEWS, type KeyFilter } from './groups';

interface KeysToolbarProps {
  filter: KeyFilter;
  onFilter(this: void, filter: KeyFilter): void;
  onNewKey(this: void): void;
}

export function KeysToolbar({ filter, onFilter, onNewKey }: KeysToolbarProps): VNode {
  const isSearching = filter.search.trim() !== '';
  return (
    <div class="keys-toolbar">
      <div class="key-views" role="group" aria-label={t('keys.form.show')}>
        {KEY_VIEWS.map((view) => (
          <button
            id={`keys-${view}`}
            aria-pressed={!isSearching && view === filter.view}
            onClick={() => onFilter({ view, search: '' })}
          >
            {t(`keys.view.${view}`)}
          </button>
        ))}
      </div>
      <input
        id="search-keys"
        type="search"
        aria-label={t('keys.form.search')}
        placeholder={t('keys.form.search')}
        value={filter.search}
        onInput={({ currentTarget }) => onFilter({ ...filter, search: currentTarget.value })}
      />
      {filter.view === 'all' && !isSearching && (
        <select
          aria-label={t('column.mode')}
          value={filter.mode ?? ''}
          onChange={({ currentTarget }) =>
            onFilter({ ...filter, mode: (currentTarget.value || undefined) as MapMode | undefined })
          }
        >
          <option value="">{t('keys.form.anyMode')}</option>
          {MODES.map((mode) => (
            <option value={mode}>{t('help.inMode', { mode: modeName(mode) })}</option>
          ))}
        </select>
      )}
      <button key="new" id="new-key" class="primary" aria-haspopup="dialog" data-spare-focus onClick={onNewKey}>
        {t('keys.form.new')}
      </button>
    </div>
  );
}
