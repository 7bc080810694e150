import type { ConfigWrite } from '@/lib/core/config/change';
import { Config } from '@/lib/core/config/config';
import { findBuiltin } from '@/lib/core/ex/registry';
import { userCommands } from '@/lib/core/ex/user-command';
import { UserError } from '@/lib/core/i18n/errors';
import { textOf, type TextValues } from '@/lib/core/i18n/text';
import { withPreset } from '@/lib/core/rc/compile';
import { MappingIndex } from './mapping-index';
import type { PeerProgram } from './peer';
import { ConfigTrial } from './trial';

/** Gives up on translating the current statement. The user is shown the text `import.reason.<reason>`. */
export function refuseTranslation(reason: string, values?: TextValues): never {
  throw new UserError(textOf(`import.reason.${reason}`, values));
}

/** What a file defines that its configuration does not show. Both passes share it. */
export class FileDefinitions {
  /** The text of each alias, in the peer's language. */
  readonly aliases = new Map<string, string>();
  /** The mode and the left side of each mapping, as the file has them. */
  readonly leftSides = new Set<string>();
}

const hidesBuiltin = ({ table, key, value }: ConfigWrite): boolean =>
  table === userCommands.name && !!value && findBuiltin(key)?.name === key;

/**
 * The state of one pass over an imported file. Each translated line is tried on our interpreter, so that no line with
 * an error gets into the rc.
 */
export class ImportSession {
  /** What the user should know about the current line. */
  readonly notes = new Set<string>();
  /** Whether the current line would run JavaScript or a program. */
  runsCode = false;
  /** Ex lines that apply if the current line is refused or switched off, such as the removal of a key's old mapping. */
  linesIfInactive: string[] = [];
  /** The site patterns to which the following mappings are limited. */
  sites: string[] = [];
  /** How deeply the current command is nested in mappings and other commands. */
  depth = 0;
  /** How many nested lines the outermost one has come to. */
  nestedLines = 0;
  /** The aliases that are being replaced by their text. Within its own text, a name means the peer's command. */
  readonly expandingAliases = new Set<string>();
  /** The mappings of `previousPassConfig`. */
  readonly fileMappings: MappingIndex;

  private trial = new ConfigTrial(withPreset(new Config()));
  private readonly previousPassTrial: ConfigTrial;

  constructor(
    readonly peer: PeerProgram,
    /** What the whole file configured in the previous pass. A line may use what a later line defines. */
    readonly previousPassConfig: Config,
    readonly definitions = new FileDefinitions(),
  ) {
    this.previousPassTrial = new ConfigTrial(previousPassConfig);
    this.fileMappings = new MappingIndex(previousPassConfig);
  }

  /** What the lines so far have configured. */
  get config(): Config {
    return this.trial.config;
  }

  set config(config: Config) {
    this.trial = new ConfigTrial(config.clone());
  }

  addNote(name: string, values?: TextValues): void {
    this.notes.add(textOf(`import.note.${name}`, values));
  }

  /** Validates a command that will run later, for example from a mapping. Throws if the command has an error. */
  validateCommand(ex: string): void {
    if (!/<(q-)?(args|count|bang|url|title|tab)>/i.test(ex))
      this.previousPassTrial.run([ex.replaceAll('<Any>', 'a')], { url: 'https://example.com/' });
  }

  /** Applies lines to the configuration, either all or none. Lines that would run code are only validated. */
  applyLines(lines: string[]): void {
    if (lines.some((line) => /[\r\n]|^\s*\\/.test(line))) refuseTranslation('form');
    this.runsCode ||= lines.some((line) => /javascript:/i.test(line));
    const keep = (writes: ConfigWrite[]): boolean => {
      // Our keys and the translated lines call built-in commands by their full names, so none may be redefined.
      const name = writes.find(hidesBuiltin)?.key;
      if (name && !this.runsCode) refuseTranslation('hidesBuiltin', { name });
      if (name) this.notes.add(textOf('import.reason.hidesBuiltin', { name }));
      return !this.runsCode;
    };
    this.trial.run(lines, { keep });
  }

  /** Returns the result of `translate`, or the error with which it refuses. A refusal leaves no notes behind. */
  attempt<T>(translate: () => T): T | UserError {
    const [notes, runsCode] = [new Set(this.notes), this.runsCode];
    try {
      return translate();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      for (const note of this.notes) if (!notes.has(note)) this.notes.delete(note);
      this.runsCode = runsCode;
      return error;
    }
  }
}
