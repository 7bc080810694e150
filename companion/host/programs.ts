import type { ChildProcess, SpawnOptions } from 'node:child_process';
import spawn from 'cross-spawn';
import { messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { HostMethods, ProgramEnvironment, ProgramResult } from '@/lib/integrations/companion/protocol';
import { errorCodeOf } from '../files';
import { CONFIG_FOLDER, expandPath, resolveHostPath } from '../paths';
import { THIS_PLATFORM } from '../platform.js';
import { shouldDetach, trackOutputs } from './outlive';
import { shellCommand } from './shell-line';

const MAX_OUTPUT_BYTES = 2 * 1024 * 1024;
/** Linux refuses to start a program if one of its environment variables is too long. */
const MAX_VARIABLE_LENGTH = 30_000;

/** Starts a program without a shell. The program keeps running if the host exits. */
export function startProgram(
  argv: string[],
  { cwd, env }: ProgramEnvironment,
  onFailure: (error: UserError) => void,
  options?: SpawnOptions,
): ChildProcess {
  const [program = '', ...args] = argv;
  const folder = resolveHostPath({ path: '', cwd });
  const variables = Object.entries(env).map(([name, value]): [string, string] => [
    name,
    value.replaceAll('\0', '').slice(0, MAX_VARIABLE_LENGTH),
  ]);
  const child = spawn(expandPath(program), args, {
    cwd: folder,
    env: {
      ...process.env,
      ...Object.fromEntries(variables),
      VIMANA_HOME: CONFIG_FOLDER,
      VIMANA_ID: `${process.pid}`,
    },
    // The program must not inherit the host's standard streams, which are the connection to the browser.
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: shouldDetach(expandPath(program), folder, THIS_PLATFORM),
    ...options,
  });
  trackOutputs(child);
  child.on('error', (error) => {
    const key = errorCodeOf(error) === 'ENOENT' ? 'shell.notFound' : 'shell.cannotStart';
    onFailure(new UserError(t(key, { program, folder, cause: messageOf(error) })));
  });
  return child;
}

/** Runs a program, and returns its status and the end of its output. */
export function runProgram(
  argv: string[],
  environment: ProgramEnvironment,
  options?: SpawnOptions,
): Promise<ProgramResult> {
  return new Promise((resolve, reject) => {
    const child = startProgram(argv, environment, reject, options);
    const chunks: Buffer[] = [];
    let [keptBytes, dropped] = [0, 0];
    const collectOutput = (chunk: Buffer): void => {
      chunks.push(chunk);
      keptBytes += chunk.length;
      while (keptBytes > MAX_OUTPUT_BYTES) {
        const { length } = chunks.shift() ?? chunk;
        keptBytes -= length;
        dropped += length;
      }
    };
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', collectOutput);
    const errorChunks = new WeakSet<Buffer>();
    child.stderr?.on('data', (chunk: Buffer) => errorChunks.add(chunk));
    const stdout = (): string => Buffer.concat(chunks.filter((chunk) => !errorChunks.has(chunk))).toString();
    const finish = (code: number | null, signal: string | null): void =>
      resolve({ status: code ?? signal ?? '', output: Buffer.concat(chunks).toString(), stdout: stdout(), dropped });
    child.on('close', finish);
    // Without this, a shell line that starts a background process does not finish: that process keeps the streams open,
    // which delays `close`.
    child.on('exit', (code, signal) => setTimeout(finish, 250, code, signal));
  });
}

export const runShell: HostMethods['shell'] = ({ line, shell, flags, cwd, env }) => {
  const { argv, variables, windowsVerbatimArguments } = shellCommand({ line, shell, flags }, THIS_PLATFORM);
  return runProgram(argv, { cwd, env: { ...env, ...variables } }, { windowsVerbatimArguments });
};
