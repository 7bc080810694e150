import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { save } from '@/lib/language/commands/rc.background';
import type { readVersions } from '@/lib/settings/backup/versions.background';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { section } from '../section';
import { Diff } from '../ui/diff.page';

function VersionsSection(): VNode | null {
  const stored = useStoredValue(() => sendWithRetry<typeof readVersions>('versions.read', null), ['rc', 'versions']);
  const [time, setTime] = useState<number>();
  const [outcome, attempt] = useAttempt();
  if (!stored) return null;
  const { rc, versions } = stored;
  const chosen = versions.find((version) => version.time === time) ?? versions[0];
  if (!chosen) return <p class="card">{t('versions.none')}</p>;

  async function restore(text: string): Promise<string> {
    setTime(chosen?.time);
    await sendWithRetry<typeof save>('rc.save', { text, base: rc });
    return t('versions.restored');
  }

  return (
    <>
      <div class="bar">
        <select
          id="version"
          aria-label={t('versions.title')}
          value={chosen.time}
          onChange={({ currentTarget }) => setTime(Number(currentTarget.value))}
        >
          {versions.map((version) => (
            <option value={version.time}>
              {t('versions.until', {
                time: new Date(version.time).toLocaleString(),
                lines: version.text.trimEnd().split('\n').length,
              })}
            </option>
          ))}
        </select>
        <button id="restore-version" class="primary" onClick={() => void attempt(() => restore(chosen.text))}>
          {t('versions.restore')}
        </button>
        <AttemptStatus outcome={outcome} />
      </div>
      <h2>{t('versions.changes')}</h2>
      <Diff before={rc} after={chosen.text} />
    </>
  );
}

export const versions = section({
  id: 'versions',
  order: 55,
  title: 'versions.title',
  intro: 'versions.intro',
  View: VersionsSection,
});
