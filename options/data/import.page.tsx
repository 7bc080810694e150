import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readScripts } from '@/lib/language/commands/rc.background';
import { CODE_PAGES } from '@/lib/settings/import/encoding';
import type { ImportFinding, ImportResult } from '@/lib/settings/import/translate';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { replaceRcWithUndo } from '../forms.page';
import { DropZone, readBytes } from '../ui/drop-zone.page';

const MAX_FILE_BYTES = 2 ** 21;
const MAX_FINDING_ROWS = 500;
const ENCODINGS = [
  'utf-8',
  ...CODE_PAGES,
  'iso-8859-2',
  'iso-8859-15',
  'windows-1253',
  'windows-1254',
  'ibm866',
  'macintosh',
];

interface ImportRequest {
  input: Uint8Array | string;
  name: string;
  format?: string;
  encoding?: string;
}

function Findings({ findings }: { findings: ImportFinding[] }): VNode | null {
  const rows = findings.filter(({ status }) => status !== 'translated').slice(0, MAX_FINDING_ROWS);
  if (rows.length === 0) return null;
  return (
    <details id="import-findings">
      <summary>{t('import.attention')}</summary>
      <ul class="item-list">
        {rows.map(({ line, source, status, remark }) => (
          <li>
            <span class="muted">{t('import.line', { line })}</span> <code>{source.slice(0, 200)}</code>
            <div>{status !== 'translated' && t(`import.mark.${status}`, { remark })}</div>
          </li>
        ))}
      </ul>
    </details>
  );
}

function summaryOf({ title, findings }: ImportResult): string {
  const counts = { translated: 0, differs: 0, code: 0, kept: 0 };
  for (const { status } of findings) counts[status]++;
  return t('import.summary', { title, ...counts });
}

export function ImportPart(): VNode {
  const [request, setRequest] = useState<ImportRequest>({ input: '', name: '' });
  const [formats, setFormats] = useState<{ id: string; title: string }[]>([]);
  const [result, setResult] = useState<ImportResult>();
  const [outcome, attempt] = useAttempt();
  const preview = useRef<HTMLTextAreaElement>(null);
  const running = useRef<AbortController>(undefined);
  const [isTranslating, setTranslating] = useState(false);

  async function previewImport(next: ImportRequest): Promise<string> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setRequest(next);
    setResult(undefined);
    setTranslating(next.input !== '');
    if (next.input === '') return '';
    try {
      // The importer is loaded on first use, because it needs all of our commands and no other section does.
      const { PEERS, translateInSlices } = await import('@/lib/catalog/importer');
      setFormats(PEERS);
      const translation = await translateInSlices(next.input, next.name, next, signal);
      if (translation) setResult(translation);
      return '';
    } finally {
      if (!signal.aborted) setTranslating(false);
    }
  }
  const updateRequest = (changed: Partial<ImportRequest>): void =>
    void attempt(() => previewImport({ ...request, ...changed }));

  async function previewFile(file: File): Promise<string> {
    await previewImport({ input: '', name: '' });
    if (file.size > MAX_FILE_BYTES) fail('ex.tooLong');
    return previewImport({ input: await readBytes(file), name: file.name });
  }

  /** The buttons under the preview go away with it, so the focus returns to the top of the form. */
  function closePreview(): Promise<string> {
    document.getElementById('import-file-zone')?.focus();
    return previewImport({ input: '', name: '' });
  }

  async function saveImport(append: boolean): Promise<string> {
    const added = preview.current?.value ?? '';
    const { rc: base } = await sendWithRetry<typeof readScripts>('rc.read', null);
    const text = append && base.trim() ? `${base.trimEnd()}\n\n${added}` : added;
    const { problems } = await replaceRcWithUndo(t('import.done', { title: result?.title ?? '' }), text, base);
    await closePreview();
    if (problems[0]) fail('import.problems', { ...problems[0] });
    return [t('import.applied'), ...(/^silent qmark /m.test(added) ? [t('import.actions')] : [])].join(' ');
  }

  // The summary comes from the result, because a translation that a newer one has replaced may end after that one.
  const progress = isTranslating ? t('import.translating') : !outcome?.text && result && summaryOf(result);
  const status = progress ? { text: progress, failed: false } : outcome;

  return (
    <ul class="item-list">
      <li class="stacked">
        <DropZone
          id="import-file"
          title={request.name || t('import.choose')}
          onFile={(file) => void attempt(() => previewFile(file))}
        />
        <label class="labelled-field" hidden={typeof request.input !== 'string'}>
          {t('import.paste')}
          <textarea
            id="import-text"
            rows={request.input ? 5 : 2}
            spellcheck={false}
            value={typeof request.input === 'string' ? request.input : ''}
            onInput={({ currentTarget }) => updateRequest({ input: currentTarget.value, name: '' })}
          />
        </label>
        {request.input !== '' && (
          <div class="field-pair">
            <label class="labelled-field">
              {t('import.format')}
              <select
                id="import-format"
                value={request.format ?? ''}
                onChange={({ currentTarget }) => updateRequest({ format: currentTarget.value })}
              >
                <option value="">{t('import.detect')}</option>
                {formats.map(({ id, title }) => (
                  <option value={id}>{title}</option>
                ))}
              </select>
            </label>
            <label class="labelled-field" hidden={typeof request.input === 'string'}>
              {t('import.encoding')}
              <select
                id="import-encoding"
                value={request.encoding ?? ''}
                onChange={({ currentTarget }) => updateRequest({ encoding: currentTarget.value })}
              >
                <option value="">{t('import.detect')}</option>
                {ENCODINGS.map((name) => (
                  <option value={name}>{name}</option>
                ))}
              </select>
            </label>
          </div>
        )}
        <AttemptStatus id="import-status" outcome={status} />
        {result && (
          <>
            {result.assumed && (
              <p id="import-assumed" class="warning">
                {t('import.assumed', { encoding: result.assumed })}
              </p>
            )}
            <Findings findings={result.findings} />
            <label class="labelled-field">
              {t('import.result')}
              <textarea id="import-rc" ref={preview} rows={12} wrap="off" spellcheck={false} defaultValue={result.rc} />
            </label>
          </>
        )}
        {request.input !== '' && (
          <div class="bar">
            <button
              id="import-append"
              class="primary"
              disabled={!result}
              onClick={() => void attempt(() => saveImport(true))}
            >
              {t('import.append')}
            </button>
            <button id="import-replace" disabled={!result} onClick={() => void attempt(() => saveImport(false))}>
              {t('import.replace')}
            </button>
            <button onClick={() => void attempt(closePreview)}>{t('options.cancel')}</button>
          </div>
        )}
      </li>
    </ul>
  );
}
