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
    | 'DownloadPost'
    | 'OptionSet';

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
    /** For `ModeChanged`, `old:new`. For `Fullscreen`, the new state. For `OptionSet`, `name=value`. */
    state: string;
    /** For `DownloadPost`, the file's path. */
    file: string;
    /** For `OptionSet`, the option's full name, and its value in the tab. */
    option?: string;
    value?: OptionValue;
  }

  interface Tab {
    /** From 1, as Ex commands count. */
    number: number;
    url: string;
    title: string;
    active: boolean;
    pinned: boolean;
  }

  interface ExOutput {
    /** Each message on a line, and each row of a listing on a line, with tabs between its cells. */
    text: string;
    /** The cells of the listings. */
    rows: string[][];
  }

  /** Runs Ex, and rejects with its error. As a tag, it keeps each value one argument of plain text. */
  interface Ex {
    (line: string): Promise<ExOutput>;
    (parts: TemplateStringsArray, ...values: unknown[]): Promise<ExOutput>;
  }

  interface RunOptions {
    /** The program's standard input. */
    input?: string;
    /** In milliseconds: two minutes by default, and an hour at most. */
    timeout?: number;
  }

  interface RunResult {
    /** The exit status, or the name of the signal that ended the program. */
    status: number | string;
    stdout: string;
    stderr: string;
  }

  interface FetchOptions {
    method?: string;
    headers?: Record<string, string>;
    body?: string;
    /** In milliseconds: 30 seconds by default, and two minutes at most. */
    timeout?: number;
    /** Allows IP addresses and names such as `localhost`. Never set it for an address that a page has supplied. */
    local?: boolean;
  }

  interface FetchResult {
    /** Whether the status is from 200 to 299. */
    ok: boolean;
    status: number;
    /** The address after any redirects. */
    url: string;
    /** The names are in lower case. */
    headers: Record<string, string>;
    text: string;
  }

  type PickItem = string | { label: string; description?: string };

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
    /** The pattern is that of `:autocmd`. For `OptionSet`, it is an option's name. */
    on(event: EventName, run: Handler<Event>): void;
    on(event: EventName, pattern: string, run: Handler<Event>): void;
    /** Adds a topic to `:help`, in plain text. */
    help(topic: string, text: string): void;
  }

  interface Acting {
    /** Shows the output, and also returns it. `ex.quiet` only returns it, and gives lists in place of the picker. */
    readonly ex: Ex & { readonly quiet: Ex };
    /**
     * Runs a program without a shell, through the companion. Resolves whatever the exit status is. Rejects if the
     * program cannot start, runs out of time or writes more than 8 MB.
     */
    run(argv: string[], options?: RunOptions): Promise<RunResult>;
    /**
     * Makes a request from the extension, to any origin and without cookies. Resolves whatever the status is. Rejects
     * if the request fails, runs out of time or gets more than 8 MB.
     */
    fetch(url: string, options?: FetchOptions): Promise<FetchResult>;
    /** Shows the items in the picker. Resolves to the chosen item, or to null if the user cancels or there are none. */
    pick<Item extends PickItem>(question: string, items: readonly Item[]): Promise<Item | null>;
    readonly clipboard: {
      get(): Promise<string>;
      set(text: string): Promise<void>;
    };
    /** Registers, by names such as `a` and `"`. An empty one gives ''. Setting `A` appends to `a`. */
    readonly registers: {
      get(name: string): Promise<string>;
      set(name: string, text: string): Promise<void>;
    };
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
