import type { VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import { BackupPart } from '../data/backup.page';
import '../data/data.css';
import { ImportPart } from '../data/import.page';
import { SyncPart } from '../data/sync.page';
import { VersionsPart } from '../data/versions.page';
import { section } from '../section';
import '../ui/fields.css';
import '../ui/item-list.css';

const PARTS = [
  { id: 'import', View: ImportPart },
  { id: 'backup', View: BackupPart },
  { id: 'sync', View: SyncPart },
  { id: 'versions', View: VersionsPart },
] as const;

function DataSection(): VNode {
  return (
    <>
      <div class="part-links">
        {PARTS.map(({ id }) => (
          <a href={`#${id}`}>{t(`${id}.title`)}</a>
        ))}
      </div>
      {PARTS.map(({ id, View }) => (
        <section key={id} id={id} class="data-part" aria-labelledby={`${id}-title`}>
          <h2 id={`${id}-title`}>{t(`${id}.title`)}</h2>
          <p class="muted">{t(`${id}.intro`)}</p>
          <View />
        </section>
      ))}
    </>
  );
}

export const data = section({
  id: 'data',
  order: 70,
  title: 'data.title',
  intro: 'data.intro',
  parts: PARTS.map(({ id }) => ({ id, title: `${id}.title`, synonyms: `data.synonyms.${id}` })),
  View: DataSection,
});
