import type { Config } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import type { AnyChunk, MethodsOf } from '@/lib/core/frame/chunk';
import type { Remote } from '@/lib/core/messaging/protocol';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import type { Args, ValuesOf } from './args';
import type { Output } from './output';
import type { Span } from './reader';

/** One use of a command. */
export interface Invocation<A = Record<string, unknown>> {
  args: A;
  bang: boolean;
  /** Typed before the key or the command. Before a command with a range, a number is a tab instead. */
  count?: number;
  /** Chosen with `"x`. */
  register?: string;
  /** It came from a `<silent>` mapping. */
  silent?: boolean;
}

/** What a command's surroundings ask of it. */
export interface Modifiers {
  /** The site pattern of an enclosing `:site`. */
  site?: string;
  /** Set by `:tab`. */
  newTab?: boolean;
  /** `:silent` hides output, and `:silent!` errors too. */
  silent?: 'output' | 'errors';
  /** Changes to the configuration stay out of the rc until `:mkrc`. */
  transient?: boolean;
  /** Hands the count and the register to the commands inside. */
  count?: number;
  register?: string;
  /** The user commands being expanded. */
  within?: string[];
}

/** More Ex to run in a command's place. */
export interface Expansion {
  ex: string;
  modifiers?: Modifiers;
  /** Where the text stands in the command's own line, if it does. */
  at?: number;
  /** The text is a whole script of this name: an error ends one line of it, not all. */
  script?: string;
}

/** What `configure` may use. It runs in the browser and out of it, and again whenever the rc is compiled. */
export interface Configuring<A> extends Invocation<A> {
  config: Config;
  modifiers: Modifiers;
  /** The scope that settings go to: the enclosing `:site`, or everywhere. */
  scope: string;
  /** The page on which the command was given. There is none in the rc. */
  url?: string;
  /** The name of the script that the command stands in. */
  script?: string;
  /** Data from outside the configuration. The command starts again once it is there, so ask before writing. */
  need(this: void, kind: 'register' | 'script', name: string): string;
  /** Says how the writes so far go into the rc, where the command's own text will not do. */
  save(this: void, how: Saving): void;
  /** Ends the enclosing script. */
  finish(this: void): void;
}

export interface Saving {
  /** Arguments that have the same effect whatever came before. */
  word?: string;
  /** The argument that `word` stands for, when the command has several that are independent. */
  span?: Span;
  bang?: boolean;
  /** Never goes into the rc. */
  never?: boolean;
}

/** What `run` may use, in the background. */
export interface Context<A = Record<string, unknown>> extends Invocation<A> {
  /** The tab and frame in which the command was given. */
  tab: Tab;
  frameId: number;
  /** The tabs in the command's range, or else just `tab`. */
  tabs: Tab[];
  /** A range was given. */
  ranged: boolean;
  /** The command as it was written, to run again once a permission is granted. */
  line: string;
  /** The command came after `:tab`. */
  newTab: boolean;
  config: Config;
  /** The value for this tab and its site. */
  option<T>(this: void, option: Option<T>): T;
  /** A chunk in the frame in which the command was given. */
  page<C extends AnyChunk>(this: void, chunk: C['name']): Remote<MethodsOf<C>>;
  /** Runs more Ex, here or in another tab. Wrap page text in `protect()`. */
  execute(this: void, line: string, tab?: Tab): Promise<void>;
  /** Shows output ahead of the result, or of an error. */
  show(this: void, output: Output): Promise<void>;
  /** Lets later keys go on, for a command that takes long. The rest of its line still waits for it. */
  release(this: void): void;
}

type Result = Output | void;

export interface Command<A extends Args = Args> {
  kind: 'command';
  /** The full name. Its text is `command.<name>` in `locales/`. */
  name: string;
  /** Names with their shortest forms, as Vim's manual writes them: `tabn[ext]`. */
  spellings: string[];
  args: A;
  bang?: boolean;
  count?: boolean;
  range?: 'tabs';
  /** It may navigate, close or switch the tab. Keys typed ahead then go to the page that comes next. */
  leaves?: boolean;
  /** `.` passes over it. */
  unrepeatable?: boolean;
  /** An optional permission that it needs. */
  permission?: string;
  /** Its text, where that is not simply `command.<name>`. */
  describe?(): string;

  /** What a command that acts on a page means in the rc, where there is none. */
  inRc?(context: Configuring<ValuesOf<A>>): void;

  // A command has exactly one of the following.

  /** Reads or changes the configuration, or expands to other commands. */
  configure?(context: Configuring<ValuesOf<A>>): Result | Expansion;
  /** Acts in the background. */
  run?(context: Context<ValuesOf<A>>): Result | Promise<Result>;
  /** Acts in the page, through the method of this chunk that has the command's name. It needs no worker. */
  page?: string;
}

export type Declaration<A extends Args> = Omit<Command<A>, 'kind' | 'spellings' | 'args'> & {
  aliases?: string[];
  args?: A;
};

/** Declares a command. Exporting it, alone or in an array, from a `*.commands.ts` file registers it. */
export function command<A extends Args = Record<never, never>>({
  aliases = [],
  ...declared
}: Declaration<A>): Command<A> {
  const name = declared.name.replace(/[[\]]/g, '');
  return { kind: 'command', args: {} as A, ...declared, name, spellings: [declared.name, ...aliases] };
}

/** What a chunk's method gets for a `page` command: `scroll({ args }: InvocationOf<typeof scroll>)`. */
export type InvocationOf<C> = C extends Command<infer A> ? Invocation<ValuesOf<A>> : never;
