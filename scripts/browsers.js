import path from 'node:path';
import * as find from '../companion/find-browser.js';

export { isRoot, SANDBOX_FLAGS } from '../companion/find-browser.js';
export { findProgram } from '../companion/platform.js';

export const ROOT = path.resolve(import.meta.dirname, '..');

export const BROWSERS = {
  chromium: {
    variable: find.variableOf('chromium'),
    debianPackage: 'chromium',
    build: path.join(ROOT, '.output/chrome-mv3'),
    newtabBuild: path.join(ROOT, '.output/newtab-chrome-mv3'),
  },
  firefox: {
    variable: find.variableOf('firefox'),
    debianPackage: 'firefox-esr',
    build: path.join(ROOT, '.output/firefox-mv3'),
    newtabBuild: path.join(ROOT, '.output/newtab-firefox-mv3'),
  },
};

/** @typedef {keyof typeof BROWSERS} TestedBrowser */

/**
 * For the tests, Chrome will do for Chromium.
 * @param {TestedBrowser} name
 */
export const findBrowser = (name) =>
  find.findBrowser(name) ?? (name === 'chromium' ? find.findBrowser('chrome') : undefined);

/** @param {TestedBrowser} name */
export const requireBrowser = (name) => findBrowser(name) ?? find.requireBrowser(name);
