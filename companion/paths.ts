import path from 'node:path';
import { type Platform, readVariable, THIS_PLATFORM } from './platform.js';

export const isWindows = THIS_PLATFORM.os === 'win32';

const BASE_FOLDERS = {
  config: { variable: 'XDG_CONFIG_HOME', onWindows: 'APPDATA', inHome: '.config' },
  data: { variable: 'XDG_DATA_HOME', onWindows: 'LOCALAPPDATA', inHome: '.local/share' },
  state: { variable: 'XDG_STATE_HOME', onWindows: 'LOCALAPPDATA', inHome: '.local/state' },
};

type FolderKind = keyof typeof BASE_FOLDERS;

/** The folder that an XDG variable names, or its default. As the specification asks, a relative path is ignored. */
export function baseFolder(kind: FolderKind, platform: Platform): string {
  const { variable, onWindows, inHome } = BASE_FOLDERS[kind];
  const chosen = (platform.os === 'win32' ? [variable, onWindows] : [variable])
    .map((name) => readVariable(name, platform))
    .find((folder) => folder && platform.path.isAbsolute(folder));
  return chosen ?? platform.path.join(platform.home, inHome);
}

export function vimanaFolder(kind: FolderKind, platform = THIS_PLATFORM): string {
  return platform.path.join(baseFolder(kind, platform), 'vimana');
}

export const CONFIG_FOLDER = vimanaFolder('config');
export const DATA_FOLDER = vimanaFolder('data');
export const STATE_FOLDER = vimanaFolder('state');

export const RC_FILE = path.join(CONFIG_FOLDER, 'vimanarc');
export const LOG_FILE = path.join(STATE_FOLDER, 'host.log');
export const PLUGINS_FILE = path.join(STATE_FOLDER, 'plugins.json');

// All of the bundle's files are in `.output/companion/`, next to the extension's builds.
export const PROGRAM_FILE = path.join(import.meta.dirname, 'vimana.js');
export const BUILDS_FOLDER = path.dirname(import.meta.dirname);

/**
 * Expands `~`, `$NAME` and `${NAME}`. A variable that is not set stays as it is written, except for `$HOME`: Windows
 * does not set it, and an rc that is shared between systems may use it.
 */
export function expandPath(text: string, platform = THIS_PLATFORM): string {
  return text.replace(/^~(?=$|[/\\])|\$(\w+)|\$\{(\w+)\}/g, (whole, bare?: string, braced?: string) => {
    const name = bare ?? braced;
    if (name === undefined) return platform.home;
    if (name === 'VIMANA_HOME') return vimanaFolder('config', platform);
    return readVariable(name, platform) ?? (name === 'HOME' ? platform.home : whole);
  });
}

export function resolveHostPath(
  { path: typed, cwd = '~' }: { path: string; cwd?: string },
  platform = THIS_PLATFORM,
): string {
  return platform.path.resolve(expandPath(cwd, platform), expandPath(typed, platform));
}
