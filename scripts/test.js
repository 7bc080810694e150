import { existsSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { ROOT } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { main, runInBackground, runScript } from './run.js';
import { installSystemPackages } from './system-packages.js';

/** @typedef {{ passed: number, failed: number }} Tally */

const REPORT = path.join(ROOT, '.output/test-report.json');
// One browser keeps two cores busy, so two run side by side only where there are four.
const WORKERS = availableParallelism() >= 4 ? 2 : 1;
const all = process.argv.includes('--all');
/** @type {(Tally & { script: string, seconds: number })[]} */
const results = [];

/**
 * Runs an npm script. It counts as one check, unless `count` reads its number of tests from the report.
 * @param {string} script
 * @param {{ args?: string[], env?: NodeJS.ProcessEnv, count?: (report: any) => Tally }} [options]
 */
function step(script, { args, env, count } = {}) {
  console.log(`\n== ${script}`);
  rmSync(REPORT, { force: true });
  const start = Date.now();
  const ok = runScript(script, args, env);
  const counted = count && existsSync(REPORT) && count(JSON.parse(readFileSync(REPORT, 'utf8')));
  const { passed, failed } = counted || { passed: ok ? 1 : 0, failed: 0 };
  // A runner can fail with no failed test, as when a file does not load.
  results.push({ script, passed, failed: ok ? failed : Math.max(failed, 1), seconds: (Date.now() - start) / 1000 });
  return ok;
}

/**
 * Starts a check that uses one core, to run beside the steps that follow.
 * @param {string} script
 */
async function backgroundStep(script) {
  const start = Date.now();
  const { ok, output } = await runInBackground('npm', ['run', '--silent', script]);
  console.log(`\n== ${script}\n${output}`);
  results.push({ script, passed: Number(ok), failed: Number(!ok), seconds: (Date.now() - start) / 1000 });
}

/**
 * @param {string} script
 * @param {string[]} args
 */
function browserStep(script, args = []) {
  step(script, {
    args: ['--forbid-only', '--reporter=list,json', `--workers=${WORKERS}`, ...args],
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT },
    count: ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  });
}

async function runSteps() {
  // The linter reads the declarations that this generates.
  runScript('types:generate');
  const linting = backgroundStep('lint');
  step('types');
  step('unused');
  step('unit', {
    args: ['--reporter=default', '--reporter=json', `--outputFile.json=${path.relative(ROOT, REPORT)}`],
    count: (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  });
  await linting;
  if (!all) {
    if (step('build')) browserStep('e2e', ['--grep=@quick']);
    return;
  }
  // release.spec.js tests the store packages. Making them also lints those for Firefox.
  if (!step('build') || !step('zip')) return;
  browserStep('e2e');
  browserStep('desktop');
}

/** @param {Tally} tally */
const describe = ({ passed, failed }) => `${passed} passed, ${failed} failed`;

await main(async () => {
  installDependencies();
  installSystemPackages({ all });
  await runSteps();
});

console.log();
const total = { passed: 0, failed: process.exitCode ? 1 : 0 };
for (const result of results) {
  console.log(`${result.script.padEnd(16)}${describe(result)} (${result.seconds.toFixed(0)} s)`);
  total.passed += result.passed;
  total.failed += result.failed;
}
console.log(describe(total));
process.exitCode = total.failed > 0 ? 1 : 0;
