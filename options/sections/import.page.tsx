import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { readScripts, save } from '@/lib/language/commands/rc.background';
import { CODE_PAGES } from '@/lib/settings/import/encoding';
import type { Finding, Translation } from '@/lib/settings/import/translate';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { Status } from '@/lib/ui/pages/layout.page';
import { section } from '../section';
import './import.css';

const MOST_BYTES = 2 ** 21;
const MOST_ROWS = 500;

interface Request {
  input: Uint8Array | string;
  name: string;
  format?: string;
  encoding?: string;
}

function Findings({ findings }: { findings: Finding[] }): VNode | null {
  const rows = findings.filter(({ status }) => status !== 'translated').slice(0, MOST_ROWS);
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

/** Or choosing the same file again would be no change. */
const forget = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => void (currentTarget.value = '');

function summaryOf({ title, findings }: Translation): string {
  const counts = { translated: 0, differs: 0, code: 0, kept: 0 };
  for (const { status } of findings) counts[status]++;
  return t('import.summary', { title, ...counts });
}

function View(): VNode {
  const [request, setRequest] = useState<Request>({ input: '', name: '' });
  const [formats, setFormats] = useState<{ id: string; title: string }[]>([]);
  const [result, setResult] = useState<Translation>();
  const [outcome, attempt] = useAttempt();
  const preview = useRef<HTMLTextAreaElement>(null);

  async function show(next: Request): Promise<string> {
    setRequest(next);
    setResult(undefined);
    if (next.input === '') return '';
    // The importer tries each line on all of our commands, which no other section has to load.
    const { PEERS, translate } = await import('@/lib/catalog/importer');
    setFormats(PEERS);
    const translation = translate(next.input, next.name, next);
    setResult(translation);
    return summaryOf(translation);
  }
  const change = (changed: Partial<Request>): void => void attempt(() => show({ ...request, ...changed }));

  async function choose(input: HTMLInputElement): Promise<string> {
    const file = input.files?.[0];
    if (file && file.size > MOST_BYTES) await show({ input: '', name: '' }).then(() => fail('ex.tooLong'));
    return show({ input: file ? new Uint8Array(await file.arrayBuffer()) : '', name: file?.name ?? '' });
  }

  async function apply(keep: boolean): Promise<string> {
    const added = preview.current?.value ?? '';
    const { rc: base } = await insist<typeof readScripts>('rc.read', null);
    const text = keep && base.trim() ? `${base.trimEnd()}\n\n${added}` : added;
    const { problems } = await insist<typeof save>('rc.save', { text, base });
    await show({ input: '', name: '' });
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
          onClick={forget}
          onChange={({ currentTarget }) => void attempt(() => choose(currentTarget))}
        />
      </label>
      <label>
        {t('import.paste')}
        <textarea
          id="import-text"
          rows={4}
          spellcheck={false}
          value={typeof request.input === 'string' ? request.input : ''}
          onInput={({ currentTarget }) => change({ input: currentTarget.value, name: '' })}
        />
      </label>
      {request.input !== '' && (
        <div class="bar">
          <label>
            {t('import.format')}{' '}
            <select
              id="import-format"
              value={request.format ?? ''}
              onChange={({ currentTarget }) => change({ format: currentTarget.value })}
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
              onChange={({ currentTarget }) => change({ encoding: currentTarget.value })}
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
      <Status id="import-status" outcome={outcome} />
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
            <button id="import-append" class="primary" onClick={() => void attempt(() => apply(true))}>
              {t('import.append')}
            </button>
            <button id="import-replace" onClick={() => void attempt(() => apply(false))}>
              {t('import.replace')}
            </button>
          </div>
        </>
      )}
    </div>
  );
}

export const importing = section({ id: 'import', order: 75, title: 'import.title', intro: 'import.intro', View });
