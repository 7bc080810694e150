import { type ArrayChange, diffArrays } from 'diff';

interface Edit {
  from: number;
  to: number;
  lines: string[];
}

function editsOf(changes: ArrayChange<string>[]): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    if (added || removed) {
      if (edits.at(-1)?.to !== at) edits.push({ from: at, to: at, lines: [] });
      const edit = edits.at(-1) as Edit;
      if (added) edit.lines = value;
      else edit.to += value.length;
    }
    if (!added) at += value.length;
  }
  return edits;
}

/** A text with both the user's edits of `base` and those made elsewhere, unless they have changed the same line. */
export function rebase(base: string, mine: string, theirs: string): string | undefined {
  if (mine === base || mine === theirs) return theirs;
  const lines = base.split('\n');
  const [ours, others] = [mine, theirs].map((text) => diffArrays(lines, text.split('\n'), { maxEditLength: 2000 }));
  if (!ours || !others) return undefined;
  const edits = [...editsOf(others), ...editsOf(ours)].sort((a, b) => a.from - b.from || a.to - b.to);
  if (edits.some(({ from }, index) => from < (edits[index - 1]?.to ?? 0))) return undefined;
  return edits
    .reduceRight((all, { from, to, lines: added }) => all.toSpliced(from, to - from, ...added), lines)
    .join('\n');
}
