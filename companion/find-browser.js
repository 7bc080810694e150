// Plain JavaScript, because the development scripts need it before anything is built.
import { findProgram, inApplications, readVariable, THIS_PLATFORM } from './platform.js';

/** @typedef {import('./platform.js').Platform} Platform */

/** Each browser's names on the `PATH`, its programs among macOS's applications, and those in Windows' program folders. */
const PROGRAMS = {
  chromium: {
    names: ['chromium', 'chromium-browser'],
    mac: ['Chromium.app/Contents/MacOS/Chromium'],
    windows: ['Chromium/Application/chrome.exe'],
  },
  chrome: {
    names: ['google-chrome', 'google-chrome-stable'],
    mac: ['Google Chrome.app/Contents/MacOS/Google Chrome'],
    windows: ['Google/Chrome/Application/chrome.exe'],
  },
  brave: {
    names: ['brave-browser', 'brave'],
    mac: ['Brave Browser.app/Contents/MacOS/Brave Browser'],
    windows: ['BraveSoftware/Brave-Browser/Application/brave.exe'],
  },
  edge: {
    names: ['microsoft-edge', 'microsoft-edge-stable'],
    mac: ['Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
    windows: ['Microsoft/Edge/Application/msedge.exe'],
  },
  firefox: {
    names: ['firefox-esr', 'firefox', 'firefox-developer-edition', 'firefox-devedition'],
    mac: ['Firefox.app/Contents/MacOS/firefox', 'Firefox Developer Edition.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe', 'Firefox Developer Edition/firefox.exe'],
  },
};

/** @typedef {keyof typeof PROGRAMS} ProgramName */

/** An installer that runs without an administrator's rights uses the last of these. */
const WINDOWS_PROGRAM_FOLDERS = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'];

export const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = isRoot ? ['--no-sandbox'] : [];

/**
 * The environment variable that names a browser's program.
 * @param {ProgramName} name
 */
export const variableOf = (name) => `VIMANA_${name.toUpperCase()}`;

/**
 * @param {ProgramName} name
 * @param {Platform} platform
 */
function candidatesFor(name, platform) {
  const { names, mac, windows } = PROGRAMS[name];
  if (platform.os === 'darwin') return [...mac.flatMap((file) => inApplications(file, platform)), ...names];
  if (platform.os !== 'win32') return names;
  const folders = WINDOWS_PROGRAM_FOLDERS.flatMap((variable) => readVariable(variable, platform) || []);
  return [...names, ...windows.flatMap((file) => folders.map((folder) => platform.path.join(folder, file)))];
}

/**
 * @param {ProgramName} name
 * @param {Platform} [platform]
 */
export function findBrowser(name, platform = THIS_PLATFORM) {
  const chosen = readVariable(variableOf(name), platform);
  const candidates = chosen ? [chosen] : candidatesFor(name, platform);
  const found = candidates.map((program) => findProgram(program, platform)).find(Boolean);
  if (chosen && !found)
    throw new Error(`${variableOf(name)} names "${chosen}", which does not exist or is no program.`);
  return found;
}

/**
 * @param {ProgramName} name
 * @param {Platform} [platform]
 */
export function requireBrowser(name, platform = THIS_PLATFORM) {
  const found = findBrowser(name, platform);
  if (found) return found;
  throw new Error(`Cannot find ${name}. Install it, or set ${variableOf(name)} to its path.`);
}
