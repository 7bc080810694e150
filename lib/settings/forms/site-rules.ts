import { searchEngines } from '@/lib/browser/open/engines';
import { shortcutLines } from '@/lib/browser/tabs/shortcuts.commands';
import { type ConfigWrite, entryIdOf } from '@/lib/core/config/change';
import { optionValues, patternOf } from '@/lib/core/config/config';
import { abbreviations, mappings } from '@/lib/core/config/mappings';
import { quoteWord } from '@/lib/core/ex/reader';
import type { CompiledRc } from '@/lib/core/rc/compile';
import { highlights } from '@/lib/ui/themes/highlight';
import { buildResetLine } from './key-lines';

export interface SiteRule {
  pattern: string;
  command: string;
  /** The option that the rule sets, if it sets one. */
  option?: string;
  /** The Ex lines that remove the rule. Empty if the rule can be changed only by editing the rc's text. */
  undo: string[];
}

function buildUndoLines(writes: ConfigWrite[]): string[] {
  const modes = writes.map(({ key }) => key[0]).join('');
  const lines = writes.flatMap(({ table, key, value }) => {
    if (table === optionValues.name) return `set ${key}&`;
    if (table === mappings.name) return buildResetLine({ mode: modes, keys: key.slice(1) });
    if (table === abbreviations.name)
      return `${modes.length > 1 ? 'unabbreviate' : `${modes}unabbrev`} ${key.slice(1)}`;
    if (table === searchEngines.name) return value ? `delsearchengine ${quoteWord(key)}` : [];
    if (table === shortcutLines.name) return `delshortcut ${key}`;
    return table === highlights.name ? `highlight clear ${key}` : [];
  });
  return [...new Set(lines)];
}

/** Returns the `:site` lines of an rc that have an effect, in the rc's order. */
export function listSiteRules({ changes }: CompiledRc): SiteRule[] {
  const seen = new Set<string>();
  /** Writes are visited last to first, so the first one visited for a slot is the one in effect. */
  const isFinalWrite = (write: ConfigWrite): boolean => {
    if (seen.has(entryIdOf(write))) return false;
    seen.add(entryIdOf(write));
    return true;
  };
  const rules = changes.toReversed().flatMap(({ change: { writes, line } }) => {
    const effectiveWrites = writes.filter((write) => isFinalWrite(write) && write.value !== undefined);
    const pattern = patternOf(effectiveWrites[0]?.scope ?? '');
    if (pattern === undefined) return [];
    const prefix = `site ${pattern} `;
    return {
      pattern,
      command: line.slice(prefix.length),
      option: effectiveWrites.find(({ table }) => table === optionValues.name)?.key,
      undo: buildUndoLines(effectiveWrites).map((each) => prefix + each),
    };
  });
  return rules.reverse();
}
