import { type ConfigChange, entryIdOf } from '@/lib/core/config/change';
import { Config } from '@/lib/core/config/config';
import { compile, type CompiledRc } from '@/lib/core/rc/compile';
import { sourced } from '@/lib/language/commands/rc.commands';

/** The rc's changes, with each line that sources a script replaced by that script's changes. */
function changesOf({ changes }: CompiledRc): ConfigChange[] {
  return changes.map(({ change }) => change).filter(({ writes }) => writes.some(({ table }) => table !== sourced.name));
}

function stateAfter(changes: ConfigChange[]): Config {
  const config = new Config();
  for (const { writes } of changes) for (const write of writes) config.apply(write);
  return config;
}

/** Drops the changes that later ones overwrite, and the removals that are then left with nothing to remove. */
function dropOverwritten(changes: ConfigChange[]): ConfigChange[] {
  const lastWrites = new Map(changes.flatMap(({ writes }) => writes.map((write) => [entryIdOf(write), write])));
  const writtenSlots = new Set<string>();
  return changes.filter(({ writes }) => {
    const matters = writes.some(
      (write) =>
        lastWrites.get(entryIdOf(write)) === write && (write.value !== undefined || writtenSlots.has(entryIdOf(write))),
    );
    if (matters) for (const write of writes) writtenSlots.add(entryIdOf(write));
    return matters;
  });
}

function actionLine({ text, modifiers: { silent, newTab } }: CompiledRc['actions'][number]): string {
  return `${silent ? (silent === 'errors' ? 'silent! ' : 'silent ') : ''}${newTab ? 'tab ' : ''}${text}`;
}

/** An equivalent rc with one command on each line, under its full name: first the settings, then the actions. */
export function normalForm(compiled: CompiledRc): string {
  const changes = changesOf(compiled);
  const textOf = (kept: ConfigChange[]): string =>
    [...kept.map(({ line }) => line), ...compiled.actions.map(actionLine)].map((line) => `${line}\n`).join('');
  const shortened = textOf(dropOverwritten(changes));
  const recompiled = compile(shortened);
  // An overwritten line may have affected the lines after it, as an earlier `mapleader` does. So the shortened text is
  // used only if it compiles to the same state.
  const isEquivalent =
    recompiled.problems.length === 0 && stateAfter(changesOf(recompiled)).equals(stateAfter(changes));
  return isEquivalent ? shortened : textOf(changes);
}
