import type { ConfigChange, RcLocation } from '@/lib/core/config/change';
import { type Config, GLOBAL, siteScope } from '@/lib/core/config/config';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { CommandModifiers, ConfigureContext, ExExpansion, SaveOptions } from './command';
import { type LogicalLine, sourceIndex, splitLines } from './lines';
import type { Output } from './output';
import { MAX_NESTING, readStatement, type Statement } from './parse';
import { ExReader, type ExSpan } from './reader';
import { resolveCommand } from './user-command';

export const MAX_SCRIPT_BYTES = 1024 * 1024;
/** The nesting limit alone does not bound the work: ten commands that each call the next ten times make 10^10 calls. */
const MAX_STATEMENTS = 200_000;

export interface ScriptLine {
  script: string;
  line: number;
}

/** An error in one line of a script. */
export interface ScriptProblem extends ScriptLine {
  message: string;
}

/** Thrown by `ProgramContext.need` for data that has to be fetched first. */
export class MissingDataError extends Error {
  constructor(
    readonly kind: 'register' | 'script',
    readonly key: string,
  ) {
    super(key);
  }
}

export interface ProgramContext {
  url?(): string | undefined;
  need: ConfigureContext<unknown>['need'];
  show(output: Output): void;
  problem(problem: ScriptProblem): void;
  changed(change: ConfigChange, location: RcLocation | undefined): void;
}

/** A statement that acts on the browser. `Program` returns it for the caller to run. */
export interface BrowserStatement {
  statement: Statement;
  modifiers: CommandModifiers;
  /** The statement's own text. */
  text: string;
}

interface NestingLevel {
  lines: LogicalLine[];
  index: number;
  reader: ExReader;
  modifiers: CommandModifiers;
  script?: string;
  /** The offset of this level's text in the outermost line, if the text is a part of that line. */
  offsetInLine?: number;
  /** The statement that is running, in this level's text. */
  statement?: ExSpan;
}

function hasOneStatement({ reader: { text }, statement }: NestingLevel): boolean {
  return !!statement && !/[^\s:]/.test(text.slice(0, statement.start)) && !/^\s*\|/.test(text.slice(statement.end));
}

/**
 * Runs Ex text. Commands that configure take effect at once. At any other command, `advance` stops and returns that
 * command to the caller. Both compiling the rc and running a typed line use this class.
 */
export class Program {
  /** The offset in the outermost script of the line on which `:finish` ended it. */
  finishedAt: number | undefined;
  private readonly levels: NestingLevel[] = [];
  private statementCount = 0;

  constructor(
    source: ExExpansion,
    private readonly environment: ProgramContext,
  ) {
    this.enter(source, {}, 0);
  }

  /** The line that is running, in the innermost script. */
  get scriptLine(): ScriptLine | undefined {
    const level = this.levels.findLast(({ script }) => script !== undefined);
    return level && { script: level.script ?? '', line: level.lines[level.index]?.number ?? 1 };
  }

  /** Runs up to the next effect, or to the end. If it throws `MissingDataError`, fetch the data and call it again. */
  advance(config: Config): BrowserStatement | undefined {
    for (let level; (level = this.levels.at(-1));) {
      const { reader, modifiers } = level;
      const from = reader.index;
      try {
        const statement = readStatement(reader, (name) => resolveCommand(name, config, modifiers.expandingCommands));
        if (!statement) {
          this.nextLine(level);
          continue;
        }
        level.statement = statement;
        if (++this.statementCount > MAX_STATEMENTS) {
          // The outermost script goes on with a small allowance of statements, so another runaway line stops quickly.
          this.statementCount -= MAX_NESTING * 10;
          this.levels.length = 1;
          fail('ex.tooMuchWork', { limit: MAX_STATEMENTS });
        }
        if (statement.command.count || statement.command.range) statement.count ??= modifiers.count;
        statement.register = modifiers.register;
        if (statement.command.configure ?? (statement.command.inRc && !this.environment.url)) {
          this.configure(statement, level, config);
        } else {
          if (modifiers.site) fail('site.notScoped', { command: statement.command.name });
          return { statement, modifiers, text: reader.text.slice(statement.start, statement.end) };
        }
      } catch (error) {
        if (error instanceof MissingDataError) {
          reader.index = from;
          throw error;
        }
        this.recover(error);
      }
    }
    return undefined;
  }

  /** Skips the rest of the line that failed. Throws the error again unless a script or `:silent!` encloses the line. */
  recover(error: unknown): void {
    for (let level; (level = this.levels.at(-1)); this.levels.pop()) {
      const hidesErrors = level.modifiers.silent === 'errors';
      if (level.script !== undefined) {
        const line = level.lines[level.index]?.number ?? 1;
        if (!hidesErrors) this.environment.problem({ script: level.script, line, message: messageOf(error) });
        return void level.reader.rest();
      }
      if (hidesErrors) return void level.reader.untilBar();
    }
    throw error;
  }

  private enter({ ex, script, modifiers }: ExExpansion, outer: CommandModifiers, shift?: number): void {
    if (this.levels.length >= MAX_NESTING) {
      // Without this, a script that sources itself twice would never end: every level would go on to its next line.
      this.levels.length = 1;
      fail('ex.tooDeep', { limit: MAX_NESTING });
    }
    if (ex.length > MAX_SCRIPT_BYTES / 3 && new TextEncoder().encode(ex).length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
    const lines = splitLines(ex);
    const reader = new ExReader(lines[0]?.text ?? '');
    this.levels.push({ lines, index: 0, reader, modifiers: { ...outer, ...modifiers }, script, offsetInLine: shift });
  }

  private nextLine(level: NestingLevel): void {
    const line = level.lines[++level.index];
    if (line) level.reader = new ExReader(line.text);
    else this.levels.pop();
  }

  private configure(statement: Statement, level: NestingLevel, config: Config): void {
    const { modifiers } = level;
    const save = (how: SaveOptions): void => this.save(statement, level, config, how);
    const result = statement.command[statement.command.configure ? 'configure' : 'inRc']?.({
      args: statement.args,
      bang: statement.bang,
      count: statement.count,
      register: statement.register,
      config,
      modifiers,
      scope: modifiers.site ? siteScope(modifiers.site) : GLOBAL,
      url: this.environment.url?.(),
      script: this.levels.findLast(({ script }) => script !== undefined)?.script,
      need: (kind, name) => this.environment.need(kind, name),
      save,
      finish: () => this.finish(),
    });
    if (config.hasWrites) save({});
    if (typeof result === 'object' && 'ex' in result) {
      const inLine = result.at !== undefined && level.offsetInLine !== undefined;
      this.enter(result, modifiers, inLine ? (level.offsetInLine ?? 0) + (result.at ?? 0) : undefined);
    } else if (result !== undefined && !modifiers.silent) {
      this.environment.show(result);
    }
  }

  private finish(): void {
    const depth = this.levels.findLastIndex(({ script }) => script !== undefined);
    const level = this.levels[depth] ?? fail('ex.finishOutsideScript');
    if (depth === 0) this.finishedAt = level.lines[level.index]?.pieces[0]?.source;
    this.levels.length = depth;
  }

  private save(
    statement: Statement,
    level: NestingLevel,
    config: Config,
    { word, span, bang, never }: SaveOptions,
  ): void {
    const writes = config.takeWrites();
    if (writes.length === 0) return;
    const { site, transient } = level.modifiers;
    const args = word ?? level.reader.text.slice(statement.argsStart, statement.end).trimStart();
    const name = statement.command.name + ((bang ?? statement.bang) ? '!' : '');
    const line = `${site ? `site ${site} ` : ''}${name}${args && ' '}${args}`;
    const lifetime = never ? 'session' : transient ? 'unsaved' : 'saved';
    this.environment.changed({ writes, line, word: span && word, lifetime }, this.locateInRc(statement, level, span));
  }

  private locateInRc(
    statement: Statement,
    { offsetInLine: shift }: NestingLevel,
    word: ExSpan | undefined,
  ): RcLocation | undefined {
    const [top] = this.levels;
    const line = top?.lines[top.index];
    if (shift === undefined || !top || !line) return undefined;
    const inScript = ({ start, end }: ExSpan, by: number): ExSpan => ({
      start: sourceIndex(line, start + by),
      end: sourceIndex(line, end + by, true),
    });
    const isWholeStatement =
      !word || (word.end >= statement.end && !line.text.slice(statement.argsStart + shift, word.start + shift).trim());
    const depth = this.levels.findLastIndex((level, index) => index === 0 || !hasOneStatement(level));
    const { statement: outer = statement, offsetInLine: outerShift = 0 } = this.levels[depth] ?? top;
    return {
      // The span of `:site` takes in a comment after its command, so the end is the inner statement's.
      statement: inScript({ start: outer.start + outerShift, end: statement.end + shift }, 0),
      sharesPrefix: depth > 0,
      word: word && inScript(word, shift),
      isWholeStatement,
    };
  }
}
