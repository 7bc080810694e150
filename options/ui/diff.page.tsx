import { structuredPatch } from 'diff';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';

const TAGS = { '+': 'ins', '-': 'del' } as const;

const linesOf = (text: string): string[] => (text ? text.trimEnd().split('\n') : []);

/** Returns the hunks of the diff. Each line starts with `+`, `-` or a space. */
function hunksOf(before: string, after: string): string[][] {
  const [old = '', fresh = ''] = [before, after].map((text) => text.replace(/\r\n?/g, '\n').replace(/[^\n]$/, '$&\n'));
  // `maxEditLength` limits the work, because comparing long texts that have little in common takes quadratic time.
  const patch = structuredPatch('', '', old, fresh, '', '', { context: 2, maxEditLength: 2000 });
  if (patch) return patch.hunks.map(({ lines }) => lines);
  return [[...linesOf(old).map((line) => `-${line}`), ...linesOf(fresh).map((line) => `+${line}`)]];
}

/** Shows the lines in which two texts differ. */
export function Diff({ before, after }: { before: string; after: string }): VNode {
  const hunks = useMemo(() => hunksOf(before, after), [before, after]);
  if (hunks.length === 0) return <p class="muted">{t('options.diff.same')}</p>;
  return (
    <div class="diff" role="group" aria-label={t('options.diff.label')} tabIndex={0}>
      {hunks.map((lines) => (
        <pre>
          {lines.map((line) => {
            const Tag = TAGS[line[0] as keyof typeof TAGS] ?? 'span';
            return <Tag>{`${line[0]} ${line.slice(1)}`}</Tag>;
          })}
        </pre>
      ))}
    </div>
  );
}
