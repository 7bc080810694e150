import type { Config } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import type { AnyChunk, MethodsOf } from '@/lib/core/frame/chunk';
import type { Stroke } from '@/lib/core/keys/types';
import type { Remote } from '@/lib/core/messaging/protocol';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import type { Args, ValuesOf } from './args';
import type { Output } from './output';
import type { ExSpan } from './reader';

/** One use of a command. */
export interface Invocation<A = Record<string, unknown>> {
  args: A;
  bang: boolean;
  /** The number typed before the key or the command. For a command that takes a range, the number is a tab instead. */
  count?: number;
  /** Chosen with `"x`. */
  register?: string;
  /** The command came from a `<silent>` mapping. */
  silent?: boolean;
}

/** Settings that enclosing commands, such as `:silent` and `:site`, apply to the commands inside them. */
export interface CommandModifiers {
  /** The site pattern of an enclosing `:site`. */
  site?: string;
  /** Set by `:tab`. */
  newTab?: boolean;
  /** `:silent` hides output, and `:silent!` errors too. */
  silent?: 'output' | 'errors';
  /** Changes to the configuration stay out of the rc until `:mkrc`. */
  transient?: boolean;
  /** The count and the register to pass to the commands inside. */
  count?: number;
  register?: string;
  /** The user commands being expanded. */
  expandingCommands?: string[];
}

/** More Ex to run in a command's place. */
export interface ExExpansion {
  ex: string;
  modifiers?: CommandModifiers;
  /** The offset of `ex` in the command's own line, if `ex` is a part of that line. */
  at?: number;
  /** Set if `ex` is a whole script, to its name. An error then ends only the line on which it occurs. */
  script?: string;
}

/** The argument of `configure`, which runs both in the browser and in Node, and again at each compile of the rc. */
export interface ConfigureContext<A> extends Invocation<A> {
  config: Config;
  modifiers: CommandModifiers;
  /** The scope that settings go to: the enclosing `:site`, or everywhere. */
  scope: string;
  /** The URL of the page on which the command was given. Undefined in the rc. */
  url?: string;
  /** The name of the script that contains the command. */
  script?: string;
  /**
   * Returns data from outside the configuration. If the data must be fetched first, the command is run again from its
   * start, so call this before making any write.
   */
  need(this: void, kind: 'register' | 'script', name: string): string;
  /** Says how to write the changes made so far into the rc, for when the command's own text is unsuitable. */
  save(this: void, how: SaveOptions): void;
  /** Ends the enclosing script. */
  finish(this: void): void;
}

export interface SaveOptions {
  /** The arguments to write. They must have the same effect whatever the earlier configuration was. */
  word?: string;
  /** The typed argument that `word` replaces, when the command has several independent arguments. */
  span?: ExSpan;
  bang?: boolean;
  /** The changes are never written to the rc. */
  never?: boolean;
}

/** The argument of `run`, in the background. */
export interface RunContext<A = Record<string, unknown>> extends Invocation<A> {
  /** The tab and frame in which the command was given. */
  tab: Tab;
  frameId: number;
  /** The tabs in the command's range, or else just `tab`. */
  tabs: Tab[];
  /** A range was given. */
  ranged: boolean;
  /** The command as it was written, to run again once a permission is granted. */
  line: string;
  /** The user's own key or typed line ran this command and no other. False in a macro, a script or a longer line. */
  byHand: boolean;
  /** The command came after `:tab`. */
  newTab: boolean;
  /** Where the output goes: to the user, to a program that asked for it, or with `:silent` nowhere. */
  outputTo: 'user' | 'program' | 'nowhere';
  config: Config;
  /** The value for this tab and its site. */
  option<T>(this: void, option: Option<T>): T;
  /** A chunk in the frame in which the command was given. */
  page<C extends AnyChunk>(this: void, chunk: C['name']): Remote<MethodsOf<C>>;
  /** Runs more Ex, here or in another tab. Wrap page text in `protectText()`. */
  execute(this: void, line: string, tab?: Tab): Promise<void>;
  /** Runs keys in the page, and resolves after the last one. */
  runKeys(this: void, keys: Stroke[]): Promise<void>;
  /** Queues keys in the page, ahead of those that the user has typed. They run after the command. */
  feedKeys(this: void, keys: Stroke[]): Promise<void>;
  /** Shows output at once, before the command's result or error. */
  show(this: void, output: Output): Promise<void>;
  /** Stops later keys from waiting for a slow command. The rest of the Ex line still waits for the command. */
  release(this: void): void;
  /** For `leaves: 'sometimes'`: has the waiting keys go to whichever page the tab shows when the line has ended. */
  leave(this: void): Promise<void>;
  /** Aborts when the user interrupts the line. Absent if no keys wait for the line, as in an autocommand. */
  signal?: AbortSignal;
}

/** An open or a closed tab that a command would act on. */
export type Target = Pick<Tab, 'title' | 'url'>;

type CommandResult = Output | void;

export interface Command<A extends Args = Args> {
  kind: 'command';
  /** The full name. `command.<name>` in `locales/` describes the command. */
  name: string;
  /** Names with their shortest forms, as Vim's manual writes them: `tabn[ext]`. */
  spellings: string[];
  args: A;
  bang?: boolean;
  count?: boolean;
  range?: 'tabs';
  /**
   * The command may navigate, close the tab or switch tabs. Waiting keys then go to the tab's next page, or to the tab
   * that the command shows with `showTab` or `openTab`. With `browserChooses`, they go to the tab that the browser has put
   * in front when the command ends. With `sometimes`, they stay unless the command calls `leave`, or something that it
   * runs leaves the page.
   */
  leaves?: boolean | 'browserChooses' | 'sometimes';
  /** The command scrolls or steps, so it runs again while its key is held down. Any other runs once for each press. */
  holdable?: boolean;
  /** `.` does not repeat this command. */
  unrepeatable?: boolean;
  /** An optional permission that the command needs. */
  permission?: string;
  /** Returns true if this use of the command does not need `permission`. */
  skipsPermission?(context: { args: ValuesOf<A>; tab: Tab }): Promise<boolean>;
  /** Returns the description, for a command that is not described by `command.<name>`. */
  describe?(): string;

  /**
   * Returns the tabs that the command would act on, for the command line to name them. It changes nothing, and fails as
   * the command would. Its context has the invocation, the tabs and the options, but none of the functions that act.
   */
  targets?(context: RunContext<ValuesOf<A>>): Promise<Target[]>;

  /** Runs instead of `run` or `page` when the command is in the rc, where there is no page to act on. */
  inRc?(context: ConfigureContext<ValuesOf<A>>): void;

  // A command has exactly one of the following.

  /** Reads or changes the configuration, or expands to other commands. */
  configure?(context: ConfigureContext<ValuesOf<A>>): CommandResult | ExExpansion;
  /** Acts in the background. */
  run?(context: RunContext<ValuesOf<A>>): CommandResult | Promise<CommandResult>;
  /** The name of a chunk. Its method with the command's name runs the command in the page, without the worker. */
  page?: string;
}

type CommandDeclaration<A extends Args> = Omit<Command<A>, 'kind' | 'spellings' | 'args'> & {
  aliases?: string[];
  args?: A;
};

/** Declares a command. Exporting it, alone or in an array, from a `*.commands.ts` file registers it. */
export function command<A extends Args = Record<never, never>>({
  aliases = [],
  ...declared
}: CommandDeclaration<A>): Command<A> {
  const name = declared.name.replace(/[[\]]/g, '');
  return { kind: 'command', args: {} as A, ...declared, name, spellings: [declared.name, ...aliases] };
}

/** The argument of the chunk method for a `page` command: `scroll({ args }: InvocationOf<typeof scroll>)`. */
export type InvocationOf<C> = C extends Command<infer A> ? Invocation<ValuesOf<A>> : never;
