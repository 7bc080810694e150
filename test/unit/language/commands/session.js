import '@/lib/catalog/declarations';
import { isListing } from '@/lib/core/ex/output';
import { Program } from '@/lib/core/ex/program';
import { findOption } from '@/lib/core/ex/registry';
import { compile } from '@/lib/core/rc/compile';
import { editRc } from '@/lib/core/rc/rc-edit';

/** The interpreter without a browser: lines are typed over an rc, and what would act on the browser is noted. */
export function session(text = '', { url = 'https://example.com/', registers = {}, scripts = {} } = {}) {
  let rc = { text, compiled: compile(text, scripts) };
  const config = rc.compiled.config.clone();
  const self = {
    config,
    effects: [],
    problems: rc.compiled.problems,
    get rc() {
      return rc.text;
    },
    option: (name, where = url) => config.option(findOption(name), where),
    /** Returns the last output: a text, or the rows of a listing. */
    run(line) {
      const changes = [];
      let output;
      const program = new Program(
        { ex: line },
        {
          url: () => url,
          need: (kind, name) => (kind === 'register' ? (registers[name] ?? '') : scripts[name]),
          show: (shown) => (output = isListing(shown) ? shown.rows : shown),
          problem: (problem) => self.problems.push(problem),
          changed: (change) => changes.push(change),
        },
      );
      try {
        for (let effect; (effect = program.advance(config));) {
          const { command, ...statement } = effect.statement;
          self.effects.push({ ...statement, name: command.name, modifiers: effect.modifiers });
        }
      } finally {
        const saved = changes.filter(({ lifetime, writes }) => lifetime === 'saved' && writes[0].scope !== 'tab');
        rc = editRc(rc, saved, (edited) => compile(edited, scripts)).rc;
      }
      return output;
    },
  };
  return self;
}
