import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './browsers.js';

// On Windows npm is a batch file, which only a shell can start.
const OPTIONS = { cwd: ROOT, shell: process.platform === 'win32' };

/**
 * Runs a program in the project's folder, showing its output, and answers whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(program, args, env) {
  return spawnSync(program, args, { ...OPTIONS, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;
}

/** @type {(name: string, args?: string[], env?: NodeJS.ProcessEnv) => boolean} */
export const runScript = (name, args = [], env) => run('npm', ['run', '--silent', name, '--', ...args], env);

/**
 * Like `run`, but beside other work. Gives the output too, rather than showing it.
 * @param {string} program
 * @param {string[]} args
 */
export async function runInBackground(program, args) {
  const child = spawn(program, args, OPTIONS);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  return { ok: status === 0, output };
}

/**
 * Runs a script's body. A failure ends it with its message alone, which says what to do.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
