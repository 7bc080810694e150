/**
 * The API of Vimana's plugins, version 1. Later versions add to it, and take nothing away.
 *
 * For an editor's help, start a plugin with: /// <reference path="path/to/vimana.d.ts" />
 */
declare const vimana: Vimana.Api;

declare namespace Vimana {
  /** What a handler returns is shown, unless it is undefined. */
  type Handler<Input> = (input: Input) => unknown;

  type Mode = 'normal' | 'visual' | 'insert' | 'hints' | 'textarea' | 'pointer' | 'passthrough';

  type EventName =
    | 'Enter'
    | 'PageLoadPre'
    | 'LocationChange'
    | 'DOMLoad'
    | 'PageLoad'
    | 'TabEnter'
    | 'TabLeave'
    | 'TabNew'
    | 'TabClosed'
    | 'ModeChanged'
    | 'Fullscreen'
    | 'DownloadPost';

  type OptionValue = boolean | number | string | string[];
  type Completion = string | { value: string; description?: string };

  interface CommandSpec {
    description?: string;
    /** Whether it takes a count, and a `!`. */
    count?: boolean;
    bang?: boolean;
    /** The choices for its argument, or a function that gives them. Those that start with the typed text are shown. */
    complete?: Completion[] | ((typed: string) => Completion[] | Promise<Completion[]>);
  }

  interface Invocation {
    /** The rest of the line. */
    args: string;
    bang: boolean;
    count: number | undefined;
  }

  interface Event {
    event: EventName;
    url: string;
    title: string;
    /** The tab's number, from 1. */
    tab: number;
    /** For `ModeChanged`, `old:new`. For `Fullscreen`, the new state. */
    state: string;
    /** For `DownloadPost`, the file's path. */
    file: string;
  }

  interface Tab {
    /** From 1, as Ex commands count. */
    number: number;
    url: string;
    title: string;
    active: boolean;
    pinned: boolean;
  }

  /** These work only while the plugin's top level runs, and must declare the same in every page. */
  interface Declaring {
    /** Stops the plugin, with a message, unless Vimana has at least this version of the API. */
    requires(version: number): void;
    command(name: string, spec: CommandSpec, run: Handler<Invocation>): void;
    /** Maps keys to an Ex line or to a function, in normal mode unless `modes` says otherwise. */
    map(
      keys: string,
      to: string | Handler<{ count: number | undefined }>,
      spec?: { modes?: Mode[]; description?: string },
    ): void;
    /** The default gives the option its type. With `values`, it takes no others. */
    option(name: string, spec: { default: OptionValue; description?: string; values?: string[] }): void;
    /** Defines the command `name`, which shows hints on links and passes on the one that is chosen. */
    hintAction(name: string, spec: { description?: string }, run: Handler<{ url: string; text: string }>): void;
    /** The pattern is that of `:autocmd`. */
    on(event: EventName, run: Handler<Event>): void;
    on(event: EventName, pattern: string, run: Handler<Event>): void;
    /** Adds a topic to `:help`, in plain text. */
    help(topic: string, text: string): void;
  }

  interface Acting {
    /** Runs Ex, and rejects with its error. As a tag, it keeps each value one argument of plain text. */
    ex(line: string): Promise<void>;
    ex(parts: TemplateStringsArray, ...values: unknown[]): Promise<void>;
    /** The value of any option, for this tab and its site. */
    getOption<T extends OptionValue = OptionValue>(name: string): Promise<T>;
    /** The tabs of this window. */
    tabs(): Promise<Tab[]>;
    /** Resolves to null if the user cancels. */
    prompt(question: string, text?: string): Promise<string | null>;
    confirm(question: string): Promise<boolean>;
    show(text: string, level?: 'info' | 'warning' | 'error'): Promise<void>;
    /** The plugin's own JSON values, up to 1 MB in all. What a private window sets ends with it. */
    readonly data: {
      get<T = unknown>(key: string): Promise<T | undefined>;
      /** Setting undefined removes the key. */
      set(key: string, value: unknown): Promise<void>;
    };
  }

  interface Api extends Declaring, Acting {
    readonly version: number;
    /** The plugin's name. For `:js` and the rc, it is `vimanarc`. */
    readonly name: string;
  }
}
