// Plain JavaScript, because the development scripts need it before anything is built.
import { existsSync } from 'node:fs';
import path from 'node:path';

/** @type {(name: string, program?: string) => string} */
const mac = (name, program = name) => `/Applications/${name}.app/Contents/MacOS/${program}`;
/** @param {string} file */
const windows = (file) => ['Program Files', 'Program Files (x86)'].map((folder) => `C:/${folder}/${file}`);

const PROGRAMS = {
  chromium: ['chromium', 'chromium-browser', mac('Chromium')],
  chrome: [
    'google-chrome',
    'google-chrome-stable',
    mac('Google Chrome'),
    ...windows('Google/Chrome/Application/chrome.exe'),
  ],
  brave: [
    'brave-browser',
    'brave',
    mac('Brave Browser'),
    ...windows('BraveSoftware/Brave-Browser/Application/brave.exe'),
  ],
  edge: [
    'microsoft-edge',
    'microsoft-edge-stable',
    mac('Microsoft Edge'),
    ...windows('Microsoft/Edge/Application/msedge.exe'),
  ],
  firefox: ['firefox-esr', 'firefox', mac('Firefox', 'firefox'), ...windows('Mozilla Firefox/firefox.exe')],
};

/** @typedef {keyof typeof PROGRAMS} ProgramName */

export const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = isRoot ? ['--no-sandbox'] : [];

/**
 * The environment variable that names a browser's program.
 * @param {ProgramName} name
 */
export const variableOf = (name) => `VIMANA_${name.toUpperCase()}`;

/** @param {string} program */
export function findProgram(program) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.resolve(folder, program)).find((file) => existsSync(file));
}

/** @param {ProgramName} name */
export function findBrowser(name) {
  const chosen = process.env[variableOf(name)];
  if (!chosen) return PROGRAMS[name].map(findProgram).find(Boolean);
  const found = findProgram(chosen);
  if (!found) throw new Error(`${variableOf(name)} names "${chosen}", which does not exist.`);
  return found;
}

/** @param {ProgramName} name */
export function requireBrowser(name) {
  const found = findBrowser(name);
  if (found) return found;
  throw new Error(`Cannot find ${name}. Install it, or set ${variableOf(name)} to its path.`);
}
