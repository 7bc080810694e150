import { searchEngines } from '@/lib/browser/open/engines';
import { slotOf, type Write } from '@/lib/core/config/change';
import { optionValues, patternOf } from '@/lib/core/config/config';
import { abbreviations, mappings } from '@/lib/core/config/mappings';
import { quoteWord } from '@/lib/core/ex/reader';
import type { Compiled } from '@/lib/core/rc/compile';
import { highlights } from '@/lib/ui/themes/highlight';
import { resetLine } from './key-lines';

export interface SiteRule {
  pattern: string;
  command: string;
  /** The lines that remove it. There are none for a rule that only the text can change. */
  undo: string[];
}

function undoing(writes: Write[]): string[] {
  const modes = writes.map(({ key }) => key[0]).join('');
  const lines = writes.flatMap(({ table, key }) => {
    if (table === optionValues.name) return `set ${key}&`;
    if (table === mappings.name) return resetLine({ mode: modes, keys: key.slice(1) });
    if (table === abbreviations.name)
      return `${modes.length > 1 ? 'unabbreviate' : `${modes}unabbrev`} ${key.slice(1)}`;
    if (table === searchEngines.name) return `delsearchengine ${quoteWord(key)}`;
    return table === highlights.name ? `highlight clear ${key}` : [];
  });
  return [...new Set(lines)];
}

/** The `:site` lines of an rc that have an effect, in its order. */
export function siteRules({ changes }: Compiled): SiteRule[] {
  const seen = new Set<string>();
  const isLast = (write: Write): boolean => !seen.has(slotOf(write)) && !!seen.add(slotOf(write));
  const rules = changes.toReversed().flatMap(({ change: { writes, line } }) => {
    const standing = writes.filter((write) => isLast(write) && write.value !== undefined);
    const pattern = patternOf(standing[0]?.scope ?? '');
    if (pattern === undefined) return [];
    const prefix = `site ${pattern} `;
    return { pattern, command: line.slice(prefix.length), undo: undoing(standing).map((each) => prefix + each) };
  });
  return rules.reverse();
}
