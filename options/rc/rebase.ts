import { type ArrayChange, diffArrays } from 'diff';

interface LineRangeEdit {
  from: number;
  to: number;
  lines: string[];
}

function editsOf(changes: ArrayChange<string>[]): LineRangeEdit[] {
  const edits: LineRangeEdit[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    if (added || removed) {
      if (edits.at(-1)?.to !== at) edits.push({ from: at, to: at, lines: [] });
      const edit = edits.at(-1) as LineRangeEdit;
      if (added) edit.lines = value;
      else edit.to += value.length;
    }
    if (!added) at += value.length;
  }
  return edits;
}

/**
 * Merges the user's edits of `base` (`mine`) with those made elsewhere (`theirs`). Returns undefined if both changed
 * the same line, or if a text differs too much from `base` to compare.
 */
export function mergeTextEdits(base: string, mine: string, theirs: string): string | undefined {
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
