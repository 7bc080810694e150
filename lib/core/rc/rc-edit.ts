import { type ConfigChange, entryIdOf, type RcLocation } from '@/lib/core/config/change';
import type { ExSpan } from '@/lib/core/ex/reader';
import type { CompiledRc } from './compile';

/**
 * If a change would remove more lines than this, they stay and a command that undoes them is added. A mistaken command
 * then does not destroy what the user wrote.
 */
const MAX_LINES_REMOVED = 2;

export interface Rc {
  text: string;
  compiled: CompiledRc;
}

function splice(text: string, { start, end }: ExSpan, insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}

function remove(text: string, place: RcLocation): string {
  const { start, end } = place.word && !place.isWholeStatement ? place.word : place.statement;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const lead = before.slice(lineStart);
  if (!place.isWholeStatement) return before.slice(0, lineStart) + lead.trimEnd() + after;
  const bar = /^[ \t]*\|[ \t]*/.exec(after);
  if (bar) return before + after.slice(bar[0].length);
  if (/[^\s:]/.test(lead)) return before.slice(0, lineStart) + lead.trimEnd().replace(/\|$/, '').trimEnd() + after;
  const lineEnd = /^[ \t]*(?:\r\n?|\n|$)/.exec(after);
  return lineEnd ? before.slice(0, lineStart) + after.slice(lineEnd[0].length) : before + after.trimStart();
}

function append({ text, compiled: { end } }: Rc, lines: string[]): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = end === 0 || /[\r\n]/.test(text[end - 1] ?? '') ? '' : newline;
  return splice(text, { start: end, end }, gap + lines.join(newline) + newline);
}

/** Edited versions of the rc that might make the change, the smallest edit first. */
function* candidateEdits(rc: Rc, change: ConfigChange): Generator<string> {
  const entryIds = new Set(change.writes.map(entryIdOf));
  const places = rc.compiled.changes.flatMap(({ change: earlier, place }) =>
    place && earlier.writes.some((write) => entryIds.has(entryIdOf(write))) ? [place] : [],
  );
  const last = places.at(-1);
  if (last && change.writes.every(({ value }) => value === undefined)) {
    if (places.length <= MAX_LINES_REMOVED) yield places.reduceRight(remove, rc.text);
  } else if (last?.word && change.word) {
    yield splice(rc.text, last.word, change.word);
  } else if (last?.isWholeStatement) {
    yield splice(rc.text, last.statement, change.line);
  }
  yield append(rc, [change.line]);
}

function firstCorrectEdit(
  texts: Iterable<string>,
  rc: Rc,
  changes: ConfigChange[],
  compile: (text: string) => CompiledRc,
): Rc | undefined {
  const wanted = rc.compiled.config.clone();
  for (const { writes } of changes) for (const write of writes) wanted.apply(write);
  if (wanted.equals(rc.compiled.config)) return rc;
  for (const text of texts) {
    const compiled = compile(text);
    const harmless =
      compiled.problems.length <= rc.compiled.problems.length && compiled.actions.length === rc.compiled.actions.length;
    if (harmless && compiled.config.equals(wanted)) return { text, compiled };
  }
  return undefined;
}

/** Each edit costs a compilation, so more changes than this are appended together in one edit. */
const MAX_SINGLE_EDITS = 25;

/**
 * Writes changes into the rc with the smallest edits, keeping its comments and order. An edit is accepted only if the
 * text then compiles to exactly the changed configuration. `unfit` lists the changes for which no edit was accepted.
 */
export function editRc(
  rc: Rc,
  changes: ConfigChange[],
  compile: (text: string) => CompiledRc,
): { rc: Rc; unfit: ConfigChange[] } {
  if (changes.length > MAX_SINGLE_EDITS) {
    const edited = firstCorrectEdit(
      [
        append(
          rc,
          changes.map(({ line }) => line),
        ),
      ],
      rc,
      changes,
      compile,
    );
    return edited ? { rc: edited, unfit: [] } : { rc, unfit: changes };
  }
  const unfit: ConfigChange[] = [];
  for (const change of changes) {
    const edited = firstCorrectEdit(candidateEdits(rc, change), rc, [change], compile);
    if (edited) rc = edited;
    else unfit.push(change);
  }
  return { rc, unfit };
}
