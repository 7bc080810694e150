import type { Change, Place } from '@/lib/core/config/change';
import { type Config, GLOBAL, siteScope } from '@/lib/core/config/config';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { Configuring, Expansion, Modifiers, Saving } from './command';
import { type Line, sourceIndex, splitLines } from './lines';
import type { Output } from './output';
import { MAX_NESTING, readStatement, type Statement } from './parse';
import { Reader, type Span } from './reader';
import { resolveCommand } from './user-command';

export const MAX_SCRIPT_BYTES = 1024 * 1024;
/** Nesting alone does not bound the work: ten commands that each call the next ten times never end. */
const MAX_STATEMENTS = 200_000;

/** A bad line of a script. */
export interface Problem {
  script: string;
  line: number;
  message: string;
}

/** Thrown by `Environment.need` for data that has to be fetched first. */
export class Missing extends Error {
  constructor(
    readonly kind: 'register' | 'script',
    readonly key: string,
  ) {
    super(key);
  }
}

export interface Environment {
  url?(): string | undefined;
  need: Configuring<unknown>['need'];
  show(output: Output): void;
  problem(problem: Problem): void;
  changed(change: Change, place: Place | undefined): void;
}

/** A statement that acts on the browser, which is for the caller to do. */
export interface Effect {
  statement: Statement;
  modifiers: Modifiers;
  /** The statement's own text. */
  text: string;
}

interface Level {
  lines: Line[];
  index: number;
  reader: Reader;
  modifiers: Modifiers;
  script?: string;
  /** How far this level's text is into the outermost line, if it is a part of that line. */
  shift?: number;
}

/**
 * Runs Ex text. Commands that configure take effect here, at once; at any other, `advance` stops and hands it over.
 * Compiling the rc and running a typed line are the same thing with different callers.
 */
export class Program {
  /** Where in the outermost script a `:finish` ended it. */
  finishedAt: number | undefined;
  private readonly levels: Level[] = [];
  private outermost: Span = { start: 0, end: 0 };
  private statements = 0;

  constructor(
    source: Expansion,
    private readonly environment: Environment,
  ) {
    this.enter(source, {}, 0);
  }

  /** Runs up to the next effect, or to the end. After it has thrown `Missing`, call it again to go on. */
  advance(config: Config): Effect | undefined {
    for (let level; (level = this.levels.at(-1));) {
      const { reader, modifiers } = level;
      const from = reader.index;
      try {
        const statement = readStatement(reader, (name) => resolveCommand(name, config, modifiers.within));
        if (!statement) {
          this.nextLine(level);
          continue;
        }
        if (this.levels.length === 1) this.outermost = statement;
        if (++this.statements > MAX_STATEMENTS) {
          // The script that holds this line goes on, with an allowance that runs out as quickly again.
          this.statements -= MAX_NESTING * 10;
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
        if (error instanceof Missing) {
          reader.index = from;
          throw error;
        }
        this.recover(error);
      }
    }
    return undefined;
  }

  /** Gives up the line that failed. Unless a script or `:silent!` goes on after it, the error is thrown again. */
  recover(error: unknown): void {
    for (let level; (level = this.levels.at(-1)); this.levels.pop()) {
      const hushed = level.modifiers.silent === 'errors';
      if (level.script !== undefined) {
        const line = level.lines[level.index]?.number ?? 1;
        if (!hushed) this.environment.problem({ script: level.script, line, message: messageOf(error) });
        return void level.reader.rest();
      }
      if (hushed) return void level.reader.untilBar();
    }
    throw error;
  }

  private enter({ ex, script, modifiers }: Expansion, outer: Modifiers, shift?: number): void {
    if (this.levels.length >= MAX_NESTING) {
      // Every level would otherwise go on to its next line, and a script that sources itself twice would not end.
      this.levels.length = 1;
      fail('ex.tooDeep', { limit: MAX_NESTING });
    }
    if (ex.length > MAX_SCRIPT_BYTES / 3 && new TextEncoder().encode(ex).length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
    const lines = splitLines(ex);
    const reader = new Reader(lines[0]?.text ?? '');
    this.levels.push({ lines, index: 0, reader, modifiers: { ...outer, ...modifiers }, script, shift });
  }

  private nextLine(level: Level): void {
    const line = level.lines[++level.index];
    if (line) level.reader = new Reader(line.text);
    else this.levels.pop();
  }

  private configure(statement: Statement, level: Level, config: Config): void {
    const { modifiers } = level;
    const save = (how: Saving): void => this.save(statement, level, config, how);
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
      const inLine = result.at !== undefined && level.shift !== undefined;
      this.enter(result, modifiers, inLine ? (level.shift ?? 0) + (result.at ?? 0) : undefined);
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

  private save(statement: Statement, level: Level, config: Config, { word, span, bang, never }: Saving): void {
    const writes = config.takeWrites();
    if (writes.length === 0) return;
    const { site, transient } = level.modifiers;
    const args = word ?? level.reader.text.slice(statement.argsStart, statement.end).trimStart();
    const name = statement.command.name + ((bang ?? statement.bang) ? '!' : '');
    const line = `${site ? `site ${site} ` : ''}${name}${args && ' '}${args}`;
    const lifetime = never ? 'session' : transient ? 'unsaved' : 'saved';
    this.environment.changed({ writes, line, word: span && word, lifetime }, this.place(statement, level, span));
  }

  private place(statement: Statement, { shift }: Level, word: Span | undefined): Place | undefined {
    const [top] = this.levels;
    const line = top?.lines[top.index];
    if (shift === undefined || !line) return undefined;
    const inScript = ({ start, end }: Span, by: number): Span => ({
      start: sourceIndex(line, start + by),
      end: sourceIndex(line, end + by, true),
    });
    const alone =
      !word || (word.end >= statement.end && !line.text.slice(statement.argsStart + shift, word.start + shift).trim());
    return { statement: inScript(this.outermost, 0), word: word && inScript(word, shift), alone };
  }
}
