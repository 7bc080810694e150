import { quoteWord } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { joinCommands, translateNestedLine, withinAlias } from './rules';
import { type ImportSession, refuseTranslation } from './session';

/** Sample arguments, a word and a number, that no file is likely to have. */
const SAMPLE_ARGUMENTS = ['sample.invalid', '137'];

/**
 * Translates a command to which the peer appends arguments. The result has `placeholder` where they go. It is undefined
 * if the command takes no arguments, or if their translation is not the arguments themselves.
 */
export function translateWithArguments(line: string, placeholder: string, session: ImportSession): string | undefined {
  for (const sample of SAMPLE_ARGUMENTS) {
    const parts = session.attempt(() => {
      const ex = joinCommands(translateNestedLine(`${line} ${sample}`, session), session);
      const [before = '', after, more] = ex.split(sample);
      // A flag's value cannot be left out, as arguments may be.
      if (after === undefined || more !== undefined || before.endsWith('=')) refuseTranslation('form');
      return [before, after];
    });
    if (!(parts instanceof UserError)) return parts.join(placeholder);
  }
  return undefined;
}

/**
 * Translates an alias, which passes its arguments on. Where the file uses the alias, `translateCommand` puts the
 * alias's text in its place, so that the arguments are translated too.
 */
export function translateAlias(name: string, line: string, session: ImportSession): string[] {
  session.definitions.aliases.set(name, line);
  return withinAlias(name, session, () => {
    const withArguments = translateWithArguments(line, '<args>', session);
    const ex = withArguments ?? joinCommands(translateNestedLine(line, session), session);
    if (findBuiltin(name)?.name === ex.replace(/ <args>$/, '')) {
      session.addNote('builtIn', { name });
      return [];
    }
    return [`command! ${withArguments ? '-nargs=* ' : ''}${quoteWord(name)} ${ex}`];
  });
}
