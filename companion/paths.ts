import { homedir } from 'node:os';
import path from 'node:path';

export const isWindows = process.platform === 'win32';

/** The folder that an XDG variable names, or its default. As the specification asks, a relative path is ignored. */
export function xdgFolder(variable: string, defaultInHome: string, onWindows?: string): string {
  const chosen = [process.env[variable], isWindows ? onWindows : undefined].find(
    (folder) => folder && path.isAbsolute(folder),
  );
  return chosen ?? path.join(homedir(), defaultInHome);
}

const { APPDATA, LOCALAPPDATA } = process.env;

export const CONFIG_FOLDER = path.join(xdgFolder('XDG_CONFIG_HOME', '.config', APPDATA), 'vimana');
export const DATA_FOLDER = path.join(xdgFolder('XDG_DATA_HOME', '.local/share', LOCALAPPDATA), 'vimana');
export const STATE_FOLDER = path.join(xdgFolder('XDG_STATE_HOME', '.local/state', LOCALAPPDATA), 'vimana');

export const RC_FILE = path.join(CONFIG_FOLDER, 'vimanarc');
export const LOG_FILE = path.join(STATE_FOLDER, 'host.log');
export const PLUGINS_FILE = path.join(STATE_FOLDER, 'plugins.json');

// All of the bundle's files are in `.output/companion/`, next to the extension's builds.
export const PROGRAM_FILE = path.join(import.meta.dirname, 'vimana.js');
export const BUILDS_FOLDER = path.dirname(import.meta.dirname);

/** Expands `~`, `$NAME` and `${NAME}`. A variable that is not set stays as it is written. */
export function expandPath(text: string): string {
  const variables: NodeJS.ProcessEnv = { ...process.env, VIMANA_HOME: CONFIG_FOLDER };
  return text.replace(/^~(?=$|[/\\])|\$(\w+)|\$\{(\w+)\}/g, (whole, bare?: string, braced?: string) => {
    const name = bare ?? braced;
    return name === undefined ? homedir() : Object.hasOwn(variables, name) ? (variables[name] ?? '') : whole;
  });
}

export function resolveHostPath({ path: typed, cwd = homedir() }: { path: string; cwd?: string }): string {
  return path.resolve(expandPath(cwd), expandPath(typed));
}
