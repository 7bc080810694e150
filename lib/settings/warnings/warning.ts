import type { ScriptProblem } from '@/lib/core/ex/program';

/** A line of the rc or a script that is probably a mistake. Unlike an error, a warning stops nothing. */
export interface RcWarning extends ScriptProblem {
  /** The line's text, and the text that should replace it. */
  fix?: { before: string; after: string };
}

/** Each search stops after this many warnings, because looking for a similar name is slow. */
export const MAX_WARNINGS = 200;

/** A quick test that lets the editor load the importer only for a text that may need it. */
export const mayHaveVimiumLines = (text: string): boolean =>
  /^[ \t]*(unmap|mapkey|(site \S+ +)?n?(nore)?map[ \t]+\S+[ \t]+[a-z]{4})/im.test(text);

/** Sorts both kinds of warning by line. A line in Vimium's language gets only the warning that says so. */
export function mergeWarnings(mappingWarnings: RcWarning[], vimiumLines: RcWarning[]): RcWarning[] {
  const others = mappingWarnings.filter(
    ({ script, line }) => !vimiumLines.some((each) => each.script === script && each.line === line),
  );
  return [...others, ...vimiumLines].sort((a, b) => a.script.localeCompare(b.script) || a.line - b.line);
}
