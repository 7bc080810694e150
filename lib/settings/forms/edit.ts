import { type ConfigChange, entryIdOf } from '@/lib/core/config/change';
import { Program, type ProgramContext } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { compile } from '@/lib/core/rc/compile';
import { editRc, type Rc } from '@/lib/core/rc/rc-edit';

/** Returns the changes that Ex lines would make to an rc's configuration. Fails at the first invalid line. */
export function changesFromLines(lines: string[], rc: Rc): ConfigChange[] {
  const changes: ConfigChange[] = [];
  const config = rc.compiled.config.clone();
  const environment: ProgramContext = {
    need: () => fail('forms.notSetting'),
    show: () => fail('forms.notSetting'),
    problem: ({ message }) => fail('ex.verbatim', { text: message }),
    changed: (change) => changes.push(change),
  };
  for (const ex of lines) if (new Program({ ex }, environment).advance(config)) fail('forms.notSetting');
  // Editing a row of a form removes its setting and adds it again. Changes that later ones overwrite, such as that
  // removal, are dropped, so that the setting's line keeps its place in the rc.
  return changes.filter(({ writes }, index) => {
    const later = new Set(changes.slice(index + 1).flatMap((change) => change.writes.map(entryIdOf)));
    return !writes.every((write) => later.has(entryIdOf(write)));
  });
}

/** Returns the rc's text with all the lines written into it by the smallest edits. Fails if any cannot be written. */
export function writeLinesIntoRc(lines: string[], rc: Rc, scripts: Record<string, string> = {}): string {
  const { rc: edited, unfit } = editRc(rc, changesFromLines(lines, rc), (text) => compile(text, scripts));
  return unfit[0] ? fail('forms.unfit', { line: unfit[0].line }) : edited.text;
}
