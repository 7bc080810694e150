import type { VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import type { Finding } from './check.page';
import type { RcDraft } from './draft.page';

interface FindingsProps {
  draft: RcDraft;
  openScript: (name: string) => void;
}

function FindingRow({ finding, draft, openScript }: FindingsProps & { finding: Finding }): VNode {
  const { script, line, message, severity, fix } = finding;
  const isInOpenText = script === draft.name;
  const text = t(isInOpenText ? 'options.problem' : 'rc.problem', { script, line, message });
  return (
    <li class={severity}>
      <button class="finding" onClick={() => (isInOpenText ? draft.editor.goToLine(line) : openScript(script))}>
        {severity === 'warning' && <strong>{t('rcEditor.warning')} · </strong>}
        {text}
      </button>
      {fix && (
        <button
          class="fix"
          aria-label={t('rcEditor.fixLine', { line })}
          onClick={() => draft.editor.applyFixes([finding])}
        >
          {t('rcEditor.fix')}
        </button>
      )}
    </li>
  );
}

/** The errors and warnings under the editor. */
export function Findings(props: FindingsProps): VNode {
  const { findings, editor } = props.draft;
  const fixable = findings.filter(({ fix }) => fix);
  return (
    <>
      <ul id="problems" aria-label={t('rcEditor.problems')}>
        {findings.map((finding) => (
          <FindingRow finding={finding} {...props} />
        ))}
      </ul>
      {fixable.length > 0 && (
        <div class="bar">
          {fixable.length > 1 && (
            <button id="fix-all" onClick={() => editor.applyFixes(fixable)}>
              {t('rcEditor.fixAll', { count: fixable.length })}
            </button>
          )}
          <span class="muted">{t('rcEditor.fixKey')}</span>
        </div>
      )}
    </>
  );
}
