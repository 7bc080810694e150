import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readScripts, save } from '@/lib/language/commands/rc.background';
import { CODE_PAGES } from '@/lib/settings/import/encoding';
import type { ImportFinding, ImportResult } from '@/lib/settings/import/translate';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { section } from '../section';
import './import.css';

const MAX_FILE_BYTES = 2 ** 21;
const MAX_FINDING_ROWS = 500;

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
      <table>
        <thead>
          <tr>
            <th>{t('import.line')}</th>
            <th>{t('import.source')}</th>
            <th>{t('import.remark')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, source, status, remark }) => (
            <tr>
              <td>{line}</td>
              <td>
                <code>{source.slice(0, 200)}</code>
              </td>
              <td>{status !== 'translated' && t(`import.mark.${status}`, { remark })}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

/** Without this, picking the same file twice does nothing: the input fires `change` only when its value differs. */
function clearFileInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  currentTarget.value = '';
}

function summaryOf({ title, findings }: ImportResult): string {
  const counts = { translated: 0, differs: 0, code: 0, kept: 0 };
  for (const { status } of findings) counts[status]++;
  return t('import.summary', { title, ...counts });
}

function ImportSection(): VNode {
  const [request, setRequest] = useState<ImportRequest>({ input: '', name: '' });
  const [formats, setFormats] = useState<{ id: string; title: string }[]>([]);
  const [result, setResult] = useState<ImportResult>();
  const [outcome, attempt] = useAttempt();
  const preview = useRef<HTMLTextAreaElement>(null);

  async function previewImport(next: ImportRequest): Promise<string> {
    setRequest(next);
    setResult(undefined);
    if (next.input === '') return '';
    // The importer is loaded on first use, because it needs all of our commands and no other section does.
    const { PEERS, translatePeerConfig } = await import('@/lib/catalog/importer');
    setFormats(PEERS);
    const translation = translatePeerConfig(next.input, next.name, next);
    setResult(translation);
    return summaryOf(translation);
  }
  const updateRequest = (changed: Partial<ImportRequest>): void =>
    void attempt(() => previewImport({ ...request, ...changed }));

  async function previewFile(input: HTMLInputElement): Promise<string> {
    const file = input.files?.[0];
    if (file && file.size > MAX_FILE_BYTES) await previewImport({ input: '', name: '' }).then(() => fail('ex.tooLong'));
    return previewImport({ input: file ? new Uint8Array(await file.arrayBuffer()) : '', name: file?.name ?? '' });
  }

  async function saveImport(append: boolean): Promise<string> {
    const added = preview.current?.value ?? '';
    const { rc: base } = await sendWithRetry<typeof readScripts>('rc.read', null);
    const text = append && base.trim() ? `${base.trimEnd()}\n\n${added}` : added;
    const { problems } = await sendWithRetry<typeof save>('rc.save', { text, base });
    await previewImport({ input: '', name: '' });
    if (problems[0]) fail('import.problems', { ...problems[0] });
    return [t('import.applied'), ...(/^silent qmark /m.test(added) ? [t('import.actions')] : [])].join(' ');
  }

  return (
    <div class="import">
      <label>
        {t('import.choose')}{' '}
        <input
          id="import-file"
          type="file"
          onClick={clearFileInput}
          onChange={({ currentTarget }) => void attempt(() => previewFile(currentTarget))}
        />
      </label>
      <label>
        {t('import.paste')}
        <textarea
          id="import-text"
          rows={4}
          spellcheck={false}
          value={typeof request.input === 'string' ? request.input : ''}
          onInput={({ currentTarget }) => updateRequest({ input: currentTarget.value, name: '' })}
        />
      </label>
      {request.input !== '' && (
        <div class="bar">
          <label>
            {t('import.format')}{' '}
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
          <label hidden={typeof request.input === 'string'}>
            {t('import.encoding')}{' '}
            <select
              id="import-encoding"
              value={request.encoding ?? ''}
              onChange={({ currentTarget }) => updateRequest({ encoding: currentTarget.value })}
            >
              <option value="">{t('import.detect')}</option>
              {[
                'utf-8',
                ...CODE_PAGES,
                'iso-8859-2',
                'iso-8859-15',
                'windows-1253',
                'windows-1254',
                'ibm866',
                'macintosh',
              ].map((name) => (
                <option value={name}>{name}</option>
              ))}
            </select>
          </label>
        </div>
      )}
      <AttemptStatus id="import-status" outcome={outcome} />
      {result && (
        <>
          {result.assumed && (
            <p id="import-assumed" class="warning">
              {t('import.assumed', { encoding: result.assumed })}
            </p>
          )}
          <Findings findings={result.findings} />
          <label>
            {t('import.result')}
            <textarea id="import-rc" ref={preview} rows={18} wrap="off" spellcheck={false} defaultValue={result.rc} />
          </label>
          <div class="bar">
            <button id="import-append" class="primary" onClick={() => void attempt(() => saveImport(true))}>
              {t('import.append')}
            </button>
            <button id="import-replace" onClick={() => void attempt(() => saveImport(false))}>
              {t('import.replace')}
            </button>
          </div>
        </>
      )}
    </div>
  );
}

export const importing = section({
  id: 'import',
  order: 75,
  title: 'import.title',
  intro: 'import.intro',
  View: ImportSection,
});
