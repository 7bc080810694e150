import { type ConfigChange, entryIdOf, type RcLocation } from '@/lib/core/config/change';
import type { ExSpan } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { CompiledRc } from './compile';

export interface Rc {
  text: string;
  compiled: CompiledRc;
}

type Compile = (text: string) => CompiledRc;

function splice(text: string, { start, end }: ExSpan, insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}

function remove(text: string, location: RcLocation): string {
  const { start, end } = location.word && !location.isWholeStatement ? location.word : location.statement;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const lead = before.slice(lineStart);
  if (!location.isWholeStatement) return before.slice(0, lineStart) + lead.trimEnd() + after;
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

/** The parts of the rc that write any entry that the change writes. */
function locationsOf(change: ConfigChange, { changes }: CompiledRc): RcLocation[] {
  const entryIds = new Set(change.writes.map(entryIdOf));
  return changes.flatMap(({ change: earlier, location }) =>
    location && earlier.writes.some((write) => entryIds.has(entryIdOf(write))) ? [location] : [],
  );
}

/** Edited versions of the rc that might make the change, the smallest edit first. */
function* candidateEdits(rc: Rc, change: ConfigChange, compile: Compile): Generator<string> {
  const locations = locationsOf(change, rc.compiled);
  const last = locations.at(-1);
  if (last && change.writes.every(({ value }) => value === undefined)) {
    // More lines than two stay, and a command that undoes them is added, so that a slip destroys little.
    if (locations.length <= 2) {
      let text = remove(rc.text, last);
      // A removal can change what the earlier location covers, when both are in one line. So it is looked up again.
      const earlier = locations.length > 1 && locationsOf(change, compile(text)).at(-1);
      if (earlier) text = remove(text, earlier);
      yield text;
    }
  } else if (last?.word && change.word) {
    yield splice(rc.text, last.word, change.word);
  } else if (last?.isWholeStatement && !last.sharesPrefix) {
    yield splice(rc.text, last.statement, change.line);
  }
  yield append(rc, [change.line]);
}

function firstCorrectEdit(texts: Iterable<string>, rc: Rc, changes: ConfigChange[], compile: Compile): Rc | undefined {
  const wanted = rc.compiled.config.clone();
  for (const { writes } of changes) for (const write of writes) wanted.apply(write);
  if (wanted.equals(rc.compiled.config)) return rc;
  for (const text of texts) {
    const compiled = compile(text);
    // A line with an error may be waiting for a plugin, so an edit may not make one disappear either.
    const harmless =
      compiled.problems.length === rc.compiled.problems.length &&
      compiled.actions.length === rc.compiled.actions.length;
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
export function editRc(rc: Rc, changes: ConfigChange[], compile: Compile): { rc: Rc; unfit: ConfigChange[] } {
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
    const edited = firstCorrectEdit(candidateEdits(rc, change, compile), rc, [change], compile);
    if (edited) rc = edited;
    else unfit.push(change);
  }
  return { rc, unfit };
}

/** Tells the user that these changes apply but are not in the rc, with the rc's last error if that may be the cause. */
export function failAsUnfit(unfit: ConfigChange[], { compiled }: Rc): never {
  const commands = shortenForMessage(unprotectText(unfit.map(({ line }) => line).join(' | ')));
  const problem = compiled.problems.at(-1);
  return problem ? fail('rc.unfitAfterError', { commands, ...problem }) : fail('rc.unfit', { commands });
}
