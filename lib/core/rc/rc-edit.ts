import { type Change, type Place, slotOf } from '@/lib/core/config/change';
import type { Span } from '@/lib/core/ex/reader';
import type { Compiled } from './compile';

/** Beyond this many, lines stay and the command that undoes them is added, so that a slip costs no typing. */
const MOST_LINES_REMOVED = 2;

export interface Rc {
  text: string;
  compiled: Compiled;
}

function splice(text: string, { start, end }: Span, insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}

function remove(text: string, place: Place): string {
  const { start, end } = place.word && !place.alone ? place.word : place.statement;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const lead = before.slice(lineStart);
  if (!place.alone) return before.slice(0, lineStart) + lead.trimEnd() + after;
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

/** Texts that might make the change, the smallest edit first. */
function* candidates(rc: Rc, change: Change): Generator<string> {
  const slots = new Set(change.writes.map(slotOf));
  const places = rc.compiled.changes.flatMap(({ change: earlier, place }) =>
    place && earlier.writes.some((write) => slots.has(slotOf(write))) ? [place] : [],
  );
  const last = places.at(-1);
  if (last && change.writes.every(({ value }) => value === undefined)) {
    if (places.length <= MOST_LINES_REMOVED) yield places.reduceRight(remove, rc.text);
  } else if (last?.word && change.word) {
    yield splice(rc.text, last.word, change.word);
  } else if (last?.alone) {
    yield splice(rc.text, last.statement, change.line);
  }
  yield append(rc, [change.line]);
}

function firstThatFits(
  texts: Iterable<string>,
  rc: Rc,
  changes: Change[],
  compile: (text: string) => Compiled,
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

/** Each edit costs a compilation, so more changes than this are added at the end in one go. */
const MOST_SINGLE_EDITS = 25;

/**
 * Writes changes into the rc by the smallest edits, keeping its comments and order. An edit is taken only if the text
 * then compiles to exactly what the change left. Returns the changes for which no edit does.
 */
export function editRc(rc: Rc, changes: Change[], compile: (text: string) => Compiled): { rc: Rc; unfit: Change[] } {
  if (changes.length > MOST_SINGLE_EDITS) {
    const edited = firstThatFits(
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
  const unfit: Change[] = [];
  for (const change of changes) {
    const edited = firstThatFits(candidates(rc, change), rc, [change], compile);
    if (edited) rc = edited;
    else unfit.push(change);
  }
  return { rc, unfit };
}
