import { Config } from '@/lib/core/config/config';
import { splitLines } from '@/lib/core/ex/lines';
import type { ScriptProblem } from '@/lib/core/ex/program';
import { UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { compile, RC_NAME, withPreset } from '@/lib/core/rc/compile';
import { vimium } from '@/lib/settings/import/peers/vimium';
import { vimiumC } from '@/lib/settings/import/peers/vimium-c';
import { findPeerRules } from '@/lib/settings/import/rules';
import { ImportSession } from '@/lib/settings/import/session';
import { MAX_WARNINGS, mayHaveVimiumLines, type RcWarning } from './warning';

/** A `:map` is valid here whatever its right side, so it is told by the name of the action. */
const MAPPING = /^(\s*(?:site \S+ +)?)n?(?:nore)?map(\s+\S+\s+(\S+).*)$/i;
/** These are Vimium's only if they are errors here. */
const OTHER_COMMAND = /^(\s*)((?:unmap|unmapall|mapkey)\b.*)$/i;

interface VimiumLine {
  /** The indentation and any `site` prefix, which the translation keeps. */
  prefix: string;
  command: string;
  action?: string;
}

function readVimiumLine(text: string, hasError: boolean): VimiumLine | undefined {
  const [, prefix = '', rest = '', action = ''] = MAPPING.exec(text) ?? [];
  if (findPeerRules(vimiumC, 'actions', action).length > 0) return { prefix, command: `map${rest}`, action };
  const [, indentation = '', command] = (hasError && OTHER_COMMAND.exec(text)) || [];
  return command ? { prefix: indentation, command } : undefined;
}

/** Our lines for one of Vimium's, or undefined if the importer has no translation. */
function translate({ command, action }: VimiumLine, config: Config): string[] | undefined {
  const peer = action && findPeerRules(vimium, 'actions', action).length === 0 ? vimiumC : vimium;
  const session = new ImportSession(peer, config);
  session.config = config;
  try {
    const lines = peer.read(command)[0]?.translate?.(session) ?? [];
    session.applyLines(lines);
    return lines.length > 0 && !session.runsCode ? lines : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Finds the lines of a script that are in Vimium's language, and offers ours. `problems` are the script's errors. */
export function findVimiumLines(script: string, text: string, problems: ScriptProblem[]): RcWarning[] {
  if (!mayHaveVimiumLines(text)) return [];
  const linesWithErrors = new Set(problems.filter((each) => each.script === script).map(({ line }) => line));
  const { changes, end } = compile(text);
  const ownChanges = changes.filter(({ madeIn }) => madeIn?.script === RC_NAME).reverse();
  // A translation depends on the preset and the mappings that the earlier lines have set.
  const config = new Config();
  const warnings: RcWarning[] = [];
  for (const { text: before, number: line, pieces } of splitLines(text.slice(0, end))) {
    const found = readVimiumLine(before, linesWithErrors.has(line));
    if (!found) continue;
    while ((ownChanges.at(-1)?.madeIn?.line ?? line) < line)
      for (const write of ownChanges.pop()?.change.writes ?? []) config.apply(write);
    const ours = translate(found, withPreset(config))?.map((each) => found.prefix + each);
    if (ours) {
      const message = t('warning.vimium', { ours: ours.map((each) => each.trim()).join(' | ') });
      warnings.push({ script, line, message, fix: pieces.length > 1 ? undefined : { before, after: ours.join('\n') } });
    } else if (found.action) {
      warnings.push({ script, line, message: t('warning.vimiumOnly', { name: found.action }) });
    }
    if (warnings.length >= MAX_WARNINGS) break;
  }
  return warnings;
}
