// Plain JavaScript, because the development scripts need it before anything is built.
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/**
 * What the companion's decisions depend on. Functions take it as a parameter, so that the tests can cover every system
 * on any of them.
 * @typedef {object} Platform
 * @property {NodeJS.Platform} os
 * @property {NodeJS.ProcessEnv} env
 * @property {string} home
 * @property {import('node:path').PlatformPath} path
 * @property {(file: string) => boolean} isProgram Whether a file exists and may be run.
 */

/** @param {string} file */
function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** @type {Platform} */
export const THIS_PLATFORM = { os: process.platform, env: process.env, home: homedir(), path, isProgram };

/**
 * The value of an environment variable. Windows ignores the case of its name, and spells `PATH` as `Path`.
 * @param {string} name
 * @param {Platform} platform
 */
export function readVariable(name, { os, env }) {
  /** @param {string} key */
  const matches = (key) => (os === 'win32' ? key.toUpperCase() === name.toUpperCase() : key === name);
  return Object.entries(env).find(([key]) => matches(key))?.[1];
}

/**
 * The folders of `PATH`. Relative ones are left out, as they would name another folder after each `cd`.
 * @param {Platform} platform
 */
export function programFolders(platform) {
  const folders = (readVariable('PATH', platform) ?? '').split(platform.path.delimiter);
  return folders
    .map((folder) => (platform.os === 'win32' ? folder.replaceAll('"', '') : folder))
    .filter((folder) => platform.path.isAbsolute(folder));
}

/**
 * The file that a program's name or path stands for. On Windows, the name may lack one of the extensions in `PATHEXT`.
 * @param {string} program
 * @param {Platform} [platform]
 */
export function findProgram(program, platform = THIS_PLATFORM) {
  const { path } = platform;
  const files =
    path.basename(program) === program
      ? programFolders(platform).map((folder) => path.join(folder, program))
      : [path.resolve(program)];
  if (platform.os !== 'win32') return files.find(platform.isProgram);
  const known = (readVariable('PATHEXT', platform) || '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';').filter(Boolean);
  // A file without such an extension cannot be run: next to `code.cmd` is `code`, a script for Unix shells.
  const extensions = known.includes(path.extname(program).toLowerCase()) ? [''] : known;
  return files.flatMap((file) => extensions.map((extension) => file + extension)).find(platform.isProgram);
}

/**
 * The places of a file in a macOS application, which is installed for all users or for one.
 * @param {string} file
 * @param {Platform} platform
 */
export const inApplications = (file, { home }) => [`/Applications/${file}`, `${home}/Applications/${file}`];
