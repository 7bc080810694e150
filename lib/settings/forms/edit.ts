import { type Change, slotOf } from '@/lib/core/config/change';
import { type Environment, Program } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { compile } from '@/lib/core/rc/compile';
import { editRc, type Rc } from '@/lib/core/rc/rc-edit';

/** What some Ex lines would change in an rc's configuration. It fails at the first bad one. */
export function changesBy(lines: string[], rc: Rc): Change[] {
  const changes: Change[] = [];
  const config = rc.compiled.config.clone();
  const environment: Environment = {
    need: () => fail('forms.notSetting'),
    show: () => fail('forms.notSetting'),
    problem: ({ message }) => fail('ex.verbatim', { text: message }),
    changed: (change) => changes.push(change),
  };
  for (const ex of lines) if (new Program({ ex }, environment).advance(config)) fail('forms.notSetting');
  // A row that is edited is removed and added again. Without the removal, its line keeps its place.
  return changes.filter(({ writes }, index) => {
    const later = new Set(changes.slice(index + 1).flatMap((change) => change.writes.map(slotOf)));
    return !writes.every((write) => later.has(slotOf(write)));
  });
}

/** The rc with all of the lines written into it by the smallest edits. If one does not fit, it fails. */
export function withLines(lines: string[], rc: Rc, scripts: Record<string, string> = {}): string {
  const { rc: edited, unfit } = editRc(rc, changesBy(lines, rc), (text) => compile(text, scripts));
  return unfit[0] ? fail('forms.unfit', { line: unfit[0].line }) : edited.text;
}
