import webExt from 'web-ext';
import { BROWSERS } from './browsers.js';

// The linter knows Firefox's rules only: it would reject the Chromium build for having a service worker.
const [sourceDir = BROWSERS.firefox.build] = process.argv.slice(2);
await webExt.cmd.lint({ sourceDir, warningsAsErrors: true, output: 'text' }, { shouldExitProgram: true });
