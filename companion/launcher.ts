import { vimanaFolder } from './paths';
import { type Platform, programFolders, readVariable } from './platform.js';

/**
 * What `vimana install` saw in the user's terminal. A browser that is started from the Dock or from a desktop's menu has
 * not read the shell's start-up files. On macOS its `PATH` is only `/usr/bin:/bin:/usr/sbin:/sbin`.
 */
export interface TerminalEnvironment {
  programFolders: string[];
  variables: Record<string, string>;
}

/**
 * The host and the `vimana` command must agree on the folders, or each would have its own rc and sockets. Without
 * `LANG`, programs such as `pbcopy` garble text that is not ASCII.
 */
const RECORDED_VARIABLES = [
  'XDG_CONFIG_HOME',
  'XDG_DATA_HOME',
  'XDG_STATE_HOME',
  'XDG_RUNTIME_DIR',
  'DOCS_DIR',
  'LANG',
];

/** Undefined on Windows, which gives the user's variables to every program, however it is started. */
export function recordEnvironment(platform: Platform): TerminalEnvironment | undefined {
  if (platform.os === 'win32') return undefined;
  const variables: Record<string, string> = {};
  for (const name of RECORDED_VARIABLES) {
    const value = readVariable(name, platform);
    if (value) variables[name] = value;
  }
  // `npx` and `npm run` add folders of the current project, which are not the user's.
  const folders = programFolders(platform).filter((folder) => !/\/(node_modules\/\.bin|node-gyp-bin)$/.test(folder));
  return { programFolders: [...new Set(folders)], variables };
}

export function launcherFile(platform: Platform): string {
  return platform.path.join(vimanaFolder('data', platform), platform.os === 'win32' ? 'host.cmd' : 'host');
}

interface LauncherInput {
  node: string;
  program: string;
  environment?: TerminalEnvironment;
}

function batchLauncher({ node, program }: LauncherInput): string[] {
  const quote = (word: string): string => `"${word.replaceAll('%', '%%')}"`;
  return [
    '@echo off',
    // cmd.exe reads the lines below in this code page. Without `<nul`, the host never gets the browser's first message:
    // chcp consumes what is waiting on its standard input.
    'chcp 65001 >nul <nul',
    `if exist ${quote(node)} (set node=${quote(node)}) else (set node=node)`,
    `%node% ${quote(program)} host`,
  ];
}

function shellLauncher({ node, program, environment }: LauncherInput, { os }: Platform): string[] {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const { programFolders: folders = [], variables = {} } = environment ?? {};
  const recorded = quote(folders.join(':'));
  // On macOS, the user's programs replace the system's, as Homebrew's do in a terminal. On Linux, the browser's PATH is
  // the session's or a terminal's, and so is newer than the recorded one.
  const searchPath = os === 'darwin' ? `${recorded}"\${PATH:+:$PATH}"` : `"\${PATH:+$PATH:}"${recorded}`;
  return [
    '#!/bin/sh',
    ...(folders.length > 0 ? [`export PATH=${searchPath}`] : []),
    ...Object.entries(variables).map(([name, value]) => `[ -n "$${name}" ] || export ${name}=${quote(value)}`),
    `node=${quote(node)}`,
    '[ -x "$node" ] || node=node',
    `exec "$node" ${quote(program)} host`,
  ];
}

/**
 * The script that a browser runs to start the host. A script is needed because a browser cannot pass the `host`
 * argument, and seldom has Node on its PATH. If the given Node is gone, the script uses the one on the PATH: Homebrew
 * keeps Node in a folder that is named after its version, and deletes that folder after an upgrade.
 */
export function buildLauncher(input: LauncherInput, platform: Platform): string {
  return platform.os === 'win32'
    ? `${batchLauncher(input).join('\r\n')}\r\n`
    : `${shellLauncher(input, platform).join('\n')}\n`;
}
