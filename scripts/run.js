import { spawnSync } from 'node:child_process';
import { ROOT } from './browsers.js';

/** Runs a program in the project's folder, showing its output, and answers whether it succeeded. */
export function run(program, args, env) {
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } };
  // On Windows npm is a batch file, which only a shell can start.
  return spawnSync(program, args, { ...options, shell: process.platform === 'win32' }).status === 0;
}

export const runScript = (name, args = [], env) => run('npm', ['run', '--silent', name, '--', ...args], env);

/** Runs a script's body. A failure ends it with its message alone, which says what to do. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
