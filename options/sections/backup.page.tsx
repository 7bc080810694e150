import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import type { exportBackup, inspectBackup, restoreBackup } from '@/lib/settings/backup/backup.background';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { section } from '../section';
import { Diff } from '../ui/diff.page';

/** Twice what the browser lets an extension store. */
const MAX_BACKUP_MEGABYTES = 20;

type BackupPreview = OutputOf<typeof inspectBackup> & { text: string };

async function downloadBackup(): Promise<void> {
  const file = new Blob([await sendWithRetry<typeof exportBackup>('backup.export', null)], {
    type: 'application/json',
  });
  const name = `vimana-${new Date().toISOString().slice(0, 10)}.json`;
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name }).click();
}

function BackupSection(): VNode {
  const [preview, setPreview] = useState<BackupPreview>();
  const [trusted, setTrusted] = useState(false);
  const [outcome, attempt] = useAttempt();

  async function inspect(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    // Without this, picking the same file twice does nothing: the input fires `change` only when its value differs.
    input.value = '';
    setPreview(undefined);
    setTrusted(false);
    if (!file) return;
    if (file.size > MAX_BACKUP_MEGABYTES * 2 ** 20) fail('backup.tooBig', { limit: MAX_BACKUP_MEGABYTES });
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    setPreview({ ...(await sendWithRetry<typeof inspectBackup>('backup.inspect', text)), text });
  }

  async function restore(text: string): Promise<string> {
    await sendWithRetry<typeof restoreBackup>('backup.restore', { text, trusted });
    setPreview(undefined);
    return t('backup.restored');
  }

  return (
    <>
      <div class="bar">
        <button id="export" class="primary" onClick={() => void attempt(downloadBackup)}>
          {t('backup.export')}
        </button>
        <label>
          {t('backup.choose')}{' '}
          <input
            id="backup-file"
            type="file"
            accept=".json,application/json"
            onChange={({ currentTarget }) => void attempt(() => inspect(currentTarget))}
          />
        </label>
      </div>
      <AttemptStatus id="backup-status" outcome={outcome} />
      {preview && (
        <div id="backup-preview">
          <h2>{t('versions.changes')}</h2>
          <Diff before={preview.before} after={preview.after} />
          {preview.changed.length > 0 && <p>{t('backup.changed', { names: preview.changed.join(', ') })}</p>}
          {preview.skipped.length > 0 && (
            <p class="warning">{t('backup.skipped', { names: preview.skipped.join(', ') })}</p>
          )}
          {preview.actions.length > 0 && [
            <p class="warning">{t('backup.actions')}</p>,
            <pre>{preview.actions.join('\n')}</pre>,
          ]}
          {preview.needsTrust && (
            <label class="warning">
              <input
                id="trusted"
                type="checkbox"
                checked={trusted}
                onChange={({ currentTarget }) => setTrusted(currentTarget.checked)}
              />{' '}
              {t('backup.trust')}
            </label>
          )}
          <div class="bar">
            <button
              id="restore-backup"
              disabled={preview.needsTrust && !trusted}
              class="primary"
              onClick={() => void attempt(() => restore(preview.text))}
            >
              {t('versions.restore')}
            </button>
            <button onClick={() => setPreview(undefined)}>{t('options.cancel')}</button>
          </div>
        </div>
      )}
    </>
  );
}

export const backup = section({
  id: 'backup',
  order: 85,
  title: 'backup.title',
  intro: 'backup.intro',
  View: BackupSection,
});
