import { readFileSync } from 'node:fs';
import path from 'node:path';
import webExt from 'web-ext';
import { BROWSERS } from './browsers.js';

/** Warnings that cannot be avoided: each entry names the warning, and the text that stands where it points. */
const EXCUSED = [
  // Preact implements `dangerouslySetInnerHTML`, which Vimana never uses.
  { code: 'UNSAFE_VAR_ASSIGNMENT', text: /^\w+\.innerHTML=\w+\.__html\b/ },
  // Chunks and pdf.js are loaded from the extension's own package: `getURL` gives no other address.
  { code: 'UNSAFE_VAR_ASSIGNMENT', text: /^import\([\w$.]+\.runtime\.getURL\(`\/(chunk-|pdfjs\/)/ },
  // pdf.js imports its worker and decoders from the folder that we name. Our CSP admits no script from elsewhere.
  { code: 'UNSAFE_VAR_ASSIGNMENT', file: 'pdfjs/', text: /^import\($/ },
  // The way in which its polyfills would find the global object in a browser without `globalThis`.
  { code: 'DANGEROUS_EVAL', file: 'pdfjs/', text: /^Function\("return this"\)/ },
  // Readability and DOMPurify parse into documents of their own, which have no window and so run nothing.
  { code: 'UNSAFE_VAR_ASSIGNMENT', text: /^\w+\.innerHTML=\w+,this\._attempts\b/ },
  { code: 'UNSAFE_VAR_ASSIGNMENT', text: /^\w+\.innerHTML=\w+\.innerHTML;.*this\._isSingleImage\b/ },
  { code: 'UNSAFE_VAR_ASSIGNMENT', text: /^\w+\.documentElement\.innerHTML=[\w$]+\?[\w$]+:\w+\}catch/ },
];

// The linter knows Firefox's rules only: it would reject the Chromium build for having a service worker.
const given = process.argv.slice(2).map((folder) => path.resolve(folder));
const SOURCE_DIRS = given.length > 0 ? given : [BROWSERS.firefox.build, BROWSERS.firefox.newtabBuild];

/**
 * @param {string} sourceDir
 * @param {import('web-ext').LintMessage} message
 */
function textAt(sourceDir, { file = '', line = 0, column = 1 }) {
  const lines = line ? readFileSync(path.join(sourceDir, file), 'utf8').split('\n') : [];
  return lines[line - 1]?.slice(column - 1, column + 119) ?? '';
}

for (const sourceDir of SOURCE_DIRS) {
  const { errors, warnings } = await webExt.cmd.lint({ sourceDir, output: 'none' }, { shouldExitProgram: false });
  /** @param {import('web-ext').LintMessage} found */
  const isExcused = (found) =>
    EXCUSED.some(
      ({ code, file = '', text }) =>
        code === found.code && (found.file ?? '').startsWith(file) && text.test(textAt(sourceDir, found)),
    );
  const faults = [...errors, ...warnings.filter((found) => !isExcused(found))];
  for (const fault of faults) {
    console.error(`${fault.file}:${fault.line ?? ''} ${fault.code}: ${fault.message}\n  ${textAt(sourceDir, fault)}`);
  }
  if (faults.length > 0) process.exitCode = 1;
}
