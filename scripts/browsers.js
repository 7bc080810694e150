import { existsSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');

export const BROWSERS = {
  chromium: {
    variable: 'VIMANA_CHROMIUM',
    debianPackage: 'chromium',
    build: path.join(ROOT, '.output/chrome-mv3'),
    programs: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
    ],
  },
  firefox: {
    variable: 'VIMANA_FIREFOX',
    debianPackage: 'firefox-esr',
    build: path.join(ROOT, '.output/firefox-mv3'),
    programs: [
      'firefox-esr',
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:/Program Files/Mozilla Firefox/firefox.exe',
    ],
  },
};

export const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = isRoot ? ['--no-sandbox'] : [];

export function findProgram(program) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.resolve(folder, program)).find((file) => existsSync(file));
}

export function findBrowser(name) {
  const { variable, programs } = BROWSERS[name];
  const chosen = process.env[variable];
  if (!chosen) return programs.map(findProgram).find(Boolean);
  const found = findProgram(chosen);
  if (!found) throw new Error(`${variable} names "${chosen}", which does not exist.`);
  return found;
}

export function requireBrowser(name) {
  const { variable, debianPackage } = BROWSERS[name];
  const found = findBrowser(name);
  if (found) return found;
  throw new Error(`Cannot find ${name}. Install it (on Debian: ${debianPackage}), or set ${variable} to its path.`);
}
