import type { Output } from '@/lib/core/ex/output';

/** The extension and the companion are updated apart. Raise this when one can no longer work with an older other. */
export const PROTOCOL = 1;

/** `~` and `$NAME` in the path are expanded, and a relative one starts from `cwd` or else the home folder. */
export interface Place {
  path: string;
  cwd?: string;
}

export interface Surroundings {
  cwd?: string;
  env: Record<string, string>;
}

export interface Ending {
  /** The exit status, or the name of the signal that ended it. */
  status: number | string;
  /** The end of what it wrote to either stream. */
  output: string;
  /** How many bytes came before that. */
  dropped: number;
}

export interface HostInfo {
  protocol: number;
  version: string;
  pid: number;
  configFolder: string;
  rcFile: string;
  logFile: string;
}

/** What the extension may call. */
export interface HostMethods {
  hello(input: { browser: string }): HostInfo;
  run(input: Surroundings & { argv: string[] }): Promise<Ending>;
  /** Page text in the line is still protected. */
  shell(input: Surroundings & { line: string; shell: string[]; flags: string[] }): Promise<Ending>;

  /** The text is null if there is no such file. */
  read(place: Place): { path: string; text: string | null };
  /** With `expected`, it writes only if the file has that text or, for null, does not exist. */
  write(input: Place & { text: string; expected?: string | null }): { path: string; written: boolean };
  /** A folder's entries. Those that are folders end in a slash. */
  list(place: Place): string[];
  /** The full path of a folder that exists. */
  folder(place: Place): string;
  /** Replaces the files whose changes lead to `filesChanged`. */
  watch(places: Place[]): void;

  /** Puts a field's text in a new file, and gives its path. */
  draft(input: { text: string; name: string; temporary: boolean }): string;
  /** Resolves when the editor has ended and each of its saves has been passed to `saved`. */
  edit(input: Surroundings & { file: string; editor: string[]; line: number; column: number }): Promise<Ending>;
  discard(file: string): void;

  docs(folders: string[]): { name: string; url: string }[];
  findDocs(input: { name: string; folders: string[] }): string;
  openInFirefox(url: string): Promise<void>;

  /** Keeps what plugins have declared, so that `vimana check` knows their commands and options. */
  notePlugins(declared: unknown): void;
  emit(input: { client: number; event: RemoteEvent }): void;
}

/** What the host may call. */
export interface ExtensionMethods {
  saved(input: { file: string; text: string }): Promise<void>;
  filesChanged(): void;
  request(input: { client: number; request: unknown }): Promise<unknown>;
  clientGone(client: number): Promise<void>;
}

/** One line of `vimana hook` or `vimana bind`. */
export interface RemoteEvent {
  /** The autocommand event, or the name of the binding. */
  event: string;
  tab: number;
  url: string;
  title: string;
  /** The modes, the state of full screen or the downloaded file; for a binding, its count and arguments. */
  detail: string;
}

export interface RemoteTab {
  window: number;
  tab: number;
  active: boolean;
  url: string;
  title: string;
}

/** What the `vimana` command may ask of a browser, and the answers. */
export interface Requests {
  status(input: object): { focused: boolean; tabs: number };
  exec(input: { line: string }): Output[];
  tabs(input: object): RemoteTab[];
  /** The tab with this number in the current window, or else the active one. */
  tab(input: { number?: number }): RemoteTab;
  option(input: { name: string }): { value: unknown; text: string };
  prompt(input: { question: string; text?: string }): string | null;
  confirm(input: { question: string }): boolean;
  hook(input: { events: string[] }): void;
  bind(input: { bindings: { name: string; keys: string }[] }): void;
}
