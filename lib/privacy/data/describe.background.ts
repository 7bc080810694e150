import { t, textOf } from '@/lib/core/i18n/text';
import { dataKindsOf, type SanitizeItemName, usesTimespan } from './items.background';
import type { Timespan } from './timespan';

/** Splits a list into what is deleted within the timespan and what is deleted for all time. Empty groups are left out. */
function groupBySpan<T>(all: T[], isLimited: (one: T) => boolean, timespan: Timespan): { span: string; group: T[] }[] {
  const limited = all.filter((one) => timespan.since > 0 && isLimited(one));
  return [
    { span: timespan.description, group: limited },
    { span: t('sanitize.always'), group: all.filter((one) => !limited.includes(one)) },
  ].filter(({ group }) => group.length > 0);
}

/** The question to ask first, which names each kind of data that the items delete. */
export function sanitizeQuestion(items: SanitizeItemName[], timespan: Timespan): string {
  const lines = groupBySpan(dataKindsOf(items), usesTimespan, timespan).flatMap(({ span, group }) => [
    t('sanitize.willDelete', { span }),
    ...group.map((kind) => `• ${textOf(`sanitize.kind.${kind}`)}`),
  ]);
  return [...lines, t('sanitize.confirm')].join('\n');
}

/** The message to show afterwards, which names the items. */
export function sanitizeSummary(items: SanitizeItemName[], timespan: Timespan): string {
  const groups = groupBySpan(items, (item) => dataKindsOf([item]).some(usesTimespan), timespan);
  return t('sanitize.done', { what: groups.map(({ span, group }) => `${group.join(', ')} (${span})`).join('; ') });
}
