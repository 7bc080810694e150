import type { Config } from '@/lib/core/config/config';
import type { Command } from '@/lib/core/ex/command';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { MAX_NESTING, readStatement, type Statement } from '@/lib/core/ex/parse';
import { Program } from '@/lib/core/ex/program';
import { ExReader, type ExWord } from '@/lib/core/ex/reader';
import { allOptions, builtinCommands, findOption } from '@/lib/core/ex/registry';
import { resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { UserError } from '@/lib/core/i18n/errors';
import { ANY, COUNT } from '@/lib/core/keys/types';

/** What is known about commands and options that do not exist yet, but may when a key is pressed. */
export interface LaterDefinitions {
  /** The names that some text defines, even if that part of it has not run. */
  names: Set<string>;
  /** Code that was not read may define any name. */
  isIncomplete: boolean;
}

/** Ends the check of a line without a finding. */
class CannotTell extends Error {}

/** These commands may define the commands that follow them in the line. */
const DEFINING_COMMANDS = /^(command|source|runtime|loadplugins|execute|javascript|reloadconfig)$/;
const SETTING_COMMANDS = /^set(local|global)?$/;

/** The line that a command such as `:tab` runs. `:silent!` is for commands that may fail, so its line is left out. */
function innerLineOf({ command, args, bang }: Statement): string | undefined {
  const runsInner =
    /^(tab|tabdo|time|site)$/.test(command.name) ||
    (command.name === 'silent' && !bang) ||
    (command.name === 'hint' && args.action === 'run');
  return runsInner ? (args.command as ExWord | undefined)?.text : undefined;
}

/** Finds the error that an Ex line would give each time it runs, without running it. */
export class LineChecker {
  private unknownName = false;

  constructor(
    private readonly config: Config,
    private readonly later: LaterDefinitions,
  ) {}

  errorIn(line: string): string | undefined {
    this.unknownName = false;
    try {
      this.checkStatements(line.replaceAll(ANY, 'a').replaceAll(COUNT, ''), 0);
      return undefined;
    } catch (error) {
      // What a placeholder stands for is not known, so in such a line only a wrong name is certain.
      const isCertain = this.unknownName || !/<(Any|count)>|\bhint\b.*\brun\b/.test(line);
      return error instanceof UserError && isCertain ? error.message : undefined;
    }
  }

  private checkStatements(line: string, depth: number): void {
    if (depth > MAX_NESTING) throw new CannotTell();
    const reader = new ExReader(line);
    for (let statement; (statement = readStatement(reader, (name) => this.resolve(name)));) {
      const { name } = statement.command;
      if (DEFINING_COMMANDS.test(name) || this.config.get(userCommands, name)) throw new CannotTell();
      if (SETTING_COMMANDS.test(name)) this.checkSettings(statement, line);
      const inner = innerLineOf(statement);
      if (inner) this.checkStatements(inner, depth + 1);
    }
  }

  private resolve(name: string): Command {
    try {
      return resolveCommand(name, this.config);
    } catch (error) {
      this.noteUnknownName(name, builtinCommands());
      throw error;
    }
  }

  private checkSettings({ args, start, end }: Statement, line: string): void {
    for (const { text } of args.settings as ExWord[]) {
      const name = /^\w*/.exec(text)?.[0] ?? '';
      const withoutPrefix = name.replace(/^(no|inv)/, '');
      if (name !== 'all' && !findOption(name) && !findOption(withoutPrefix))
        this.noteUnknownName(this.later.names.has(name) ? name : withoutPrefix, allOptions());
    }
    const ignore = (): string => '';
    const environment = {
      url: () => 'https://example.com/',
      need: ignore,
      show: ignore,
      problem: ignore,
      changed: ignore,
    };
    new Program({ ex: line.slice(start, end) }, environment).advance(this.config.clone());
  }

  /** Throws `CannotTell` if the name may exist later. With unread code, only a near miss of a known name is reported. */
  private noteUnknownName(name: string, known: readonly { name: string }[]): void {
    const knownNames = known.map((each) => each.name);
    const isNearMiss = (): boolean => /^[a-z]{4}/.test(name) && didYouMean(name, knownNames) !== '';
    if (this.later.names.has(name) || (this.later.isIncomplete && !isNearMiss())) throw new CannotTell();
    this.unknownName = true;
  }
}
