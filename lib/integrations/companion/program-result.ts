import type { Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import type { ProgramResult } from './protocol';

/** A listing shows at most this many rows. The last lines of the output are kept, as they matter most. */
const MAX_OUTPUT_LINES = 2000;
/** Longer output would be cut short as a message. */
const MAX_MESSAGE_LENGTH = 500;
// eslint-disable-next-line no-control-regex -- the sequences that colour a terminal's text
const COLOUR_ESCAPES = /\x1b\[[\d;]*[A-Za-z]/g;

/** What to show for a program that has exited: one short line of output as a message, and more as a listing. */
export function describeProgramResult(
  name: string,
  { status, output, dropped }: ProgramResult,
): { output?: Output; failure?: string } {
  const text = output.replace(COLOUR_ESCAPES, '').trimEnd();
  const lines = text.split(/\r\n?|\n/);
  const fitsInMessage = lines.length === 1 && text.length <= MAX_MESSAGE_LENGTH;
  const title = dropped > 0 || lines.length > MAX_OUTPUT_LINES ? t('shell.shortened', { name }) : name;
  const listing = { title, columns: [t('shell.output')], rows: lines.slice(-MAX_OUTPUT_LINES).map((line) => [line]) };
  if (status === 0) return { output: fitsInMessage ? text || undefined : listing };
  const failure = t(typeof status === 'number' ? 'shell.failed' : 'shell.killed', { name, status });
  return fitsInMessage ? { failure: `${failure} ${text}`.trim() } : { output: listing, failure };
}

/** One line for a program that has failed, with the last line of its output. */
export function describeFailure(name: string, result: ProgramResult): string {
  const lastLine =
    result.output
      .trimEnd()
      .slice(-MAX_MESSAGE_LENGTH)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  return describeProgramResult(name, { ...result, output: lastLine }).failure ?? '';
}
