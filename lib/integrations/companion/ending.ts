import type { Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import type { Ending } from './protocol';

/** A listing shows no more rows, and it is the last ones that matter. */
const MOST_LINES = 2000;
/** Longer output would be cut short as a message. */
const LONGEST_MESSAGE = 500;
// eslint-disable-next-line no-control-regex -- the sequences that colour a terminal's text
const COLOURS = /\x1b\[[\d;]*[A-Za-z]/g;

/** What to show of a program that has ended: a line as a message, more as a listing. */
export function describeEnding(
  name: string,
  { status, output, dropped }: Ending,
): { output?: Output; failure?: string } {
  const text = output.replace(COLOURS, '').trimEnd();
  const lines = text.split(/\r\n?|\n/);
  const short = lines.length === 1 && text.length <= LONGEST_MESSAGE;
  const title = dropped > 0 || lines.length > MOST_LINES ? t('shell.shortened', { name }) : name;
  const listing = { title, columns: [t('shell.output')], rows: lines.slice(-MOST_LINES).map((line) => [line]) };
  if (status === 0) return { output: short ? text || undefined : listing };
  const failure = t(typeof status === 'number' ? 'shell.failed' : 'shell.killed', { name, status });
  return short ? { failure: `${failure} ${text}`.trim() } : { output: listing, failure };
}
