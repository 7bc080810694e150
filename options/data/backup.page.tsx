import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import type { RestoreMode } from '@/lib/settings/backup/entries';
import type { exportBackup } from '@/lib/settings/backup/file.background';
import type { inspectBackup, restoreBackup } from '@/lib/settings/backup/restore.background';
import { exceedsBackupSize, MAX_BACKUP_MEGABYTES, messageBytesOf } from '@/lib/settings/backup/size';
import type { inspectUndo, readLastRestoreTime, undoRestore } from '@/lib/settings/backup/undo.background';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { DropZone, readBytes } from '../ui/drop-zone.page';
import { changesNothing, KeptEntries, PlanDetails, PlanSummary } from './restore-preview.page';

type FilePreview = OutputOf<typeof inspectBackup> & { text: string; mode: RestoreMode };
type UndoPreview = OutputOf<typeof inspectUndo>;

async function downloadBackup(): Promise<void> {
  const file = new Blob([await sendWithRetry<typeof exportBackup>('backup.export', null)], {
    type: 'application/json',
  });
  const name = `vimana-${new Date().toISOString().slice(0, 10)}.json`;
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name }).click();
}

async function readBackup(file: File): Promise<string> {
  const text = exceedsBackupSize(file.size) ? undefined : decodeText(await readBytes(file));
  return text === undefined || exceedsBackupSize(messageBytesOf(text))
    ? fail('backup.tooBig', { limit: MAX_BACKUP_MEGABYTES })
    : text;
}

function RestoreForm({
  preview,
  onMode,
  onRestore,
  onCancel,
}: {
  preview: FilePreview;
  onMode: (mode: RestoreMode) => void;
  onRestore: (trusted: boolean) => void;
  onCancel: () => void;
}): VNode {
  const [trusted, setTrusted] = useState(false);
  return (
    <li id="backup-preview" class="stacked">
      <h3>{t('backup.changes')}</h3>
      <div role="radiogroup" aria-label={t('backup.mode')}>
        {(['merge', 'replace'] as const).map((mode) => (
          <label>
            <input
              id={`mode-${mode}`}
              type="radio"
              name="mode"
              checked={preview.mode === mode}
              onChange={() => onMode(mode)}
            />{' '}
            {t(`backup.${mode}`)}
          </label>
        ))}
      </div>
      <PlanSummary preview={preview} />
      {preview.isRcTooLong && <p class="warning">{t('backup.rcTooLong')}</p>}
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
          disabled={(preview.needsTrust && !trusted) || preview.isRcTooLong || changesNothing(preview)}
          class="primary"
          onClick={() => onRestore(trusted)}
        >
          {t('backup.restore')}
        </button>
        <button onClick={onCancel}>{t('options.cancel')}</button>
      </div>
      <PlanDetails preview={preview} />
      <KeptEntries entries={preview.kept} />
    </li>
  );
}

function UndoForm({
  preview,
  onUndo,
  onCancel,
}: {
  preview: UndoPreview;
  onUndo: () => void;
  onCancel: () => void;
}): VNode {
  return (
    <li id="backup-preview" class="stacked">
      <h3>{t('backup.undoChanges')}</h3>
      <PlanSummary preview={preview} />
      {preview.spared.length > 0 && (
        <p id="backup-spared">{t('backup.spared', { names: preview.spared.join('; ') })}</p>
      )}
      <div class="bar">
        <button id="undo-restore" class="primary" onClick={onUndo}>
          {t('backup.undo')}
        </button>
        <button onClick={onCancel}>{t('options.cancel')}</button>
      </div>
      <PlanDetails preview={preview} />
    </li>
  );
}

export function BackupPart(): VNode {
  const [preview, setPreview] = useState<FilePreview | UndoPreview>();
  const [outcome, attempt] = useAttempt();
  const lastRestoreTime = useStoredValue(
    () => sendWithRetry<typeof readLastRestoreTime>('backup.lastRestore', null),
    ['restores'],
  );

  async function previewRestore(text: string, mode: RestoreMode): Promise<void> {
    setPreview({ ...(await sendWithRetry<typeof inspectBackup>('backup.inspect', { text, mode })), text, mode });
  }

  async function previewUndo(): Promise<void> {
    setPreview(await sendWithRetry<typeof inspectUndo>('backup.inspectUndo', null));
  }

  async function previewFile(file: File): Promise<void> {
    setPreview(undefined);
    await previewRestore(await readBackup(file), 'merge');
  }

  /** The preview's buttons go away with it, so the focus returns to the box for the file. */
  function closePreview(): void {
    document.getElementById('backup-file-zone')?.focus();
    setPreview(undefined);
  }

  /** Closes the preview when `work` succeeds. If it fails, the preview may be out of date, so it is made again. */
  async function carryOut(work: Promise<unknown>, previewAgain: () => Promise<void>): Promise<void> {
    try {
      await work;
      closePreview();
    } catch (error) {
      await previewAgain().catch(() => setPreview(undefined));
      throw error;
    }
  }

  async function restore({ text, mode, outline }: FilePreview, trusted: boolean): Promise<string> {
    const work = sendWithRetry<typeof restoreBackup>('backup.restore', { text, mode, outline, trusted });
    await carryOut(work, () => previewRestore(text, mode));
    return t('backup.restored');
  }

  async function undo({ time, outline }: UndoPreview): Promise<string> {
    await carryOut(sendWithRetry<typeof undoRestore>('backup.undo', { time, outline }), previewUndo);
    return t('backup.undone');
  }

  return (
    <ul class="item-list">
      <li>
        <div class="item-text">
          <div class="item-title">{t('backup.save')}</div>
          <div class="muted">{t('backup.keepPrivate')}</div>
        </div>
        <div class="item-controls">
          <button id="export" class="primary" onClick={() => void attempt(downloadBackup)}>
            {t('backup.export')}
          </button>
        </div>
      </li>
      <li class="stacked">
        <DropZone
          id="backup-file"
          title={t('backup.choose')}
          accept=".json,application/json"
          onFile={(file) => void attempt(() => previewFile(file))}
        />
        <AttemptStatus id="backup-status" outcome={outcome} />
        {typeof lastRestoreTime === 'number' && (
          <div class="bar">
            <button id="preview-undo" onClick={() => void attempt(previewUndo)}>
              {t('backup.previewUndo', { time: new Date(lastRestoreTime).toLocaleString() })}
            </button>
          </div>
        )}
      </li>
      {preview && 'mode' in preview && (
        <RestoreForm
          preview={preview}
          onMode={(mode) => void attempt(() => previewRestore(preview.text, mode))}
          onRestore={(trusted) => void attempt(() => restore(preview, trusted))}
          onCancel={closePreview}
        />
      )}
      {preview && 'spared' in preview && (
        <UndoForm preview={preview} onUndo={() => void attempt(() => undo(preview))} onCancel={closePreview} />
      )}
    </ul>
  );
}
