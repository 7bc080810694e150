import type { Output } from '@/lib/core/ex/output';

/**
 * The extension and the companion are updated separately. Raise this number when either can no longer work with an
 * older version of the other.
 */
export const PROTOCOL_VERSION = 1;

/**
 * A path on the host's computer. `~` and `$NAME` in it are expanded, and a relative path starts from `cwd` or else from
 * the home folder.
 */
export interface HostPath {
  path: string;
  cwd?: string;
}

export interface ProgramEnvironment {
  cwd?: string;
  env: Record<string, string>;
}

export interface ProgramResult {
  /** The exit status, or the name of the signal that ended the program. */
  status: number | string;
  /** The last part of what the program wrote to standard output and standard error. */
  output: string;
  /** The part of `output` that was written to standard output. The first release of the companion leaves it out. */
  stdout?: string;
  /** The number of bytes that were dropped from the start of the output. */
  dropped: number;
}

export interface HostInfo {
  protocol: number;
  version: string;
  pid: number;
  configFolder: string;
  rcFile: string;
  logFile: string;
  /** The methods that the host has beyond the first release's. That release does not send this. */
  features?: (keyof HostMethods)[];
}

/** The host's methods, which the extension calls. */
export interface HostMethods {
  hello(input: { browser: string }): HostInfo;
  run(input: ProgramEnvironment & { argv: string[] }): Promise<ProgramResult>;
  /** Runs a line in a shell. Page text in the line is still encoded by `protectText()`. */
  shell(input: ProgramEnvironment & { line: string; shell: string[]; flags: string[] }): Promise<ProgramResult>;
  /** Runs a program for a plugin. Fails, and ends the program, after `timeout` milliseconds or too much output. */
  capture(input: {
    argv: string[];
    input: string;
    timeout: number;
    cwd?: string;
  }): Promise<{ status: ProgramResult['status']; stdout: string; stderr: string }>;

  /** The text is null if there is no such file. */
  read(hostPath: HostPath): { path: string; text: string | null };
  /** If `expected` is a string, writes only if the file has that text. If it is null, writes only a new file. */
  write(input: HostPath & { text: string; expected?: string | null }): { path: string; written: boolean };
  /** A folder's entries. The names of subfolders end in a slash. */
  list(hostPath: HostPath): string[];
  /** Returns the full path of a folder, and fails if the folder does not exist. */
  folder(hostPath: HostPath): string;
  /** Sets the list of files to watch. The host calls `filesChanged` when one of them changes. */
  watch(hostPaths: HostPath[]): void;

  /** Writes a field's text to a new file, and returns the file's path. */
  draft(input: { text: string; name: string; temporary: boolean }): string;
  /** Resolves when the editor has ended and each of its saves has been passed to `saved`. */
  edit(
    input: ProgramEnvironment & { file: string; editor: string[]; line: number; column: number },
  ): Promise<ProgramResult>;
  /** Deletes a file that `draft` created. */
  discard(file: string): void;

  docs(folders: string[]): { name: string; url: string }[];
  findDocs(input: { name: string; folders: string[] }): string;
  openInFirefox(url: string): Promise<void>;

  /** Saves what plugins have declared, so that `vimana check` knows their commands and options. */
  notePlugins(declared: unknown): void;
  emit(input: { client: number; event: RemoteEvent }): void;
}

/** The extension's methods, which the host calls. */
export interface ExtensionMethods {
  saved(input: { file: string; text: string }): Promise<void>;
  filesChanged(): void;
  request(input: { client: number; request: unknown }): Promise<unknown>;
  clientGone(client: number): Promise<void>;
}

/** An event that `vimana hook` or `vimana bind` prints as one line. */
export interface RemoteEvent {
  /** The autocommand event, or the name of the binding. */
  event: string;
  tab: number;
  url: string;
  title: string;
  /** The event's `<state>` or `<file>`. For a binding, its count and arguments. For `Execute`, the count and line. */
  detail: string;
}

export interface RemoteTab {
  window: number;
  tab: number;
  active: boolean;
  url: string;
  title: string;
}

/**
 * The requests that the `vimana` command can send to a browser, with their results. An older extension ignores a field
 * that it does not know, but refuses such a request. So add a request for anything that must not be ignored.
 */
export interface RemoteRequests {
  status(input: object): { focused: boolean; tabs: number };
  exec(input: { line: string }): Output[];
  tabs(input: object): RemoteTab[];
  /** The tab with this number in the current window, or else the active one. */
  tab(input: { number?: number }): RemoteTab;
  option(input: { name: string }): { value: unknown; text: string };
  prompt(input: { question: string; text?: string }): string | null;
  password(input: { question: string }): string | null;
  confirm(input: { question: string }): boolean;
  hook(input: { events: string[] }): void;
  /** Subscribes to the event `Execute`, which is not an autocommand event. */
  hookExecute(input: object): void;
  bind(input: { bindings: { name: string; keys: string }[] }): void;
}
