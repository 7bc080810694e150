import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './browsers.js';

/** Runs a program in the project's folder, showing its output, and answers whether it succeeded. */
export function run(program, args, env) {
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } };
  // On Windows npm is a batch file, which only a shell can start.
  return spawnSync(program, args, { ...options, shell: process.platform === 'win32' }).status === 0;
}

export const runScript = (name, args = [], env) => run('npm', ['run', '--silent', name, '--', ...args], env);

/** Like `runScript`, but beside other work. Gives its output too, rather than showing it. */
export async function startScript(name) {
  const child = spawn('npm', ['run', '--silent', name], { cwd: ROOT, shell: process.platform === 'win32' });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  return { ok: status === 0, output };
}

/** Runs a script's body. A failure ends it with its message alone, which says what to do. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
