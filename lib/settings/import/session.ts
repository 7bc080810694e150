import type { ConfigChange } from '@/lib/core/config/change';
import { Config } from '@/lib/core/config/config';
import { Program, type ProgramContext } from '@/lib/core/ex/program';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { textOf, type TextValues } from '@/lib/core/i18n/text';
import { withPreset } from '@/lib/core/rc/compile';
import type { PeerProgram } from './peer';

/** Gives up on translating the current statement. The user is shown the text `import.reason.<reason>`. */
export function refuseTranslation(reason: string, values?: TextValues): never {
  throw new UserError(textOf(`import.reason.${reason}`, values));
}

/** Runs Ex on a configuration and throws the first error. Commands that would act on the browser are only parsed. */
function runOnConfig(ex: string, config: Config, url?: string): ConfigChange[] {
  const changes: ConfigChange[] = [];
  const environment: ProgramContext = {
    url: url ? () => url : undefined,
    need: (kind) => (kind === 'register' ? '' : refuseTranslation('file')),
    show: () => undefined,
    problem: ({ message }) => fail('ex.verbatim', { text: message }),
    changed: (change) => changes.push(change),
  };
  const program = new Program({ ex, script: url ? undefined : 'import' }, environment);
  while (program.advance(config));
  return changes;
}

/**
 * The state of one pass over an imported file. Each translated line is tried on our interpreter, so that no line with
 * an error gets into the rc.
 */
export class ImportSession {
  /** What the lines so far have configured. */
  config = withPreset(new Config());
  /** What the user should know about the current line. */
  readonly notes = new Set<string>();
  /** Whether the current line would run JavaScript or a program. */
  runsCode = false;
  /** The site patterns to which the following mappings are limited. */
  sites: string[] = [];
  /** How deeply the current command is nested in mappings and other commands. */
  depth = 0;

  constructor(
    readonly peer: PeerProgram,
    /** What the whole file configured in the previous pass. A line may use what a later line defines. */
    readonly previousPassConfig: Config,
  ) {}

  addNote(name: string, values?: TextValues): void {
    this.notes.add(textOf(`import.note.${name}`, values));
  }

  /** Validates a command that will run later, for example from a mapping. Throws if the command has an error. */
  validateCommand(ex: string): void {
    if (!/<(q-)?(args|count|bang|url|title|tab)>/i.test(ex))
      runOnConfig(ex.replaceAll('<Any>', 'a'), this.previousPassConfig.clone(), 'https://example.com/');
  }

  /** Applies lines to the configuration, either all or none. Lines that would run code are only validated. */
  applyLines(lines: string[]): void {
    const config = this.config.clone();
    if (lines.some((line) => /[\r\n]|^\s*\\/.test(line))) refuseTranslation('form');
    for (const line of lines) runOnConfig(line, config);
    this.runsCode ||= lines.some((line) => /javascript:/i.test(line));
    if (!this.runsCode) this.config = config;
  }
}
