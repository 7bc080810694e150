import { type Change, slotOf } from '@/lib/core/config/change';
import { Config } from '@/lib/core/config/config';
import { compile, type Compiled } from '@/lib/core/rc/compile';
import { sourced } from '@/lib/language/commands/rc.commands';

/** A sourced script's own changes stand in the place of the line that sources it. */
function changesOf({ changes }: Compiled): Change[] {
  return changes.map(({ change }) => change).filter(({ writes }) => writes.some(({ table }) => table !== sourced.name));
}

function stateAfter(changes: Change[]): Config {
  const config = new Config();
  for (const { writes } of changes) for (const write of writes) config.apply(write);
  return config;
}

/** Without the changes that later ones overtake, and without those that then have nothing left to remove. */
function lasting(changes: Change[]): Change[] {
  const last = new Map(changes.flatMap(({ writes }) => writes.map((write) => [slotOf(write), write])));
  const written = new Set<string>();
  return changes.filter(({ writes }) => {
    const matters = writes.some(
      (write) => last.get(slotOf(write)) === write && (write.value !== undefined || written.has(slotOf(write))),
    );
    if (matters) for (const write of writes) written.add(slotOf(write));
    return matters;
  });
}

function actionLine({ text, modifiers: { silent, newTab } }: Compiled['actions'][number]): string {
  return `${silent ? (silent === 'errors' ? 'silent! ' : 'silent ') : ''}${newTab ? 'tab ' : ''}${text}`;
}

/** An rc that does the same with one command a line, under its full name: first the settings, then the actions. */
export function normalForm(compiled: Compiled): string {
  const changes = changesOf(compiled);
  const textOf = (kept: Change[]): string =>
    [...kept.map(({ line }) => line), ...compiled.actions.map(actionLine)].map((line) => `${line}\n`).join('');
  const short = textOf(lasting(changes));
  const again = compile(short);
  // An overtaken line may still have been needed on the way, as an earlier `mapleader` is.
  const same = again.problems.length === 0 && stateAfter(changesOf(again)).equals(stateAfter(changes));
  return same ? short : textOf(changes);
}
