import type { SpawnOptions } from 'node:child_process';
import path from 'node:path';
import spawn from 'cross-spawn';
import { messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Ending, HostMethods, Surroundings } from '@/lib/integrations/companion/protocol';
import { codeOf } from '../files';
import { CONFIG_FOLDER, expand, isWindows, resolvePlace } from '../paths';
import { liftPageText, refusePageText } from './shell-line';

const MOST_OUTPUT = 2 * 1024 * 1024;
/** Linux refuses to start a program with a longer variable. */
const LONGEST_VARIABLE = 30_000;

/** Runs a program without a shell, and gives how it ended. It outlives the host. */
export function runProgram(argv: string[], { cwd, env }: Surroundings, options?: SpawnOptions): Promise<Ending> {
  const [program = '', ...args] = argv;
  const folder = resolvePlace({ path: '', cwd });
  const variables = Object.entries(env).map(([name, value]): [string, string] => [
    name,
    value.replaceAll('\0', '').slice(0, LONGEST_VARIABLE),
  ]);
  return new Promise((resolve, reject) => {
    const child = spawn(expand(program), args, {
      cwd: folder,
      env: {
        ...process.env,
        ...Object.fromEntries(variables),
        VIMANA_HOME: CONFIG_FOLDER,
        VIMANA_ID: `${process.pid}`,
      },
      // Our own streams are the browser's connection.
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !isWindows,
      ...options,
    });
    const chunks: Buffer[] = [];
    let [kept, dropped] = [0, 0];
    const keep = (chunk: Buffer): void => {
      chunks.push(chunk);
      for (kept += chunk.length; kept > MOST_OUTPUT;) {
        const { length } = chunks.shift() ?? chunk;
        kept -= length;
        dropped += length;
      }
    };
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', keep);
    const end = (code: number | null, signal: string | null): void =>
      resolve({ status: code ?? signal ?? '', output: Buffer.concat(chunks).toString(), dropped });
    child.on('close', end);
    // What a line leaves running in the background keeps the streams open.
    child.on('exit', (code, signal) => setTimeout(end, 250, code, signal));
    child.on('error', (error) => {
      const key = codeOf(error) === 'ENOENT' ? 'shell.notFound' : 'shell.cannotStart';
      reject(new UserError(t(key, { program, folder, cause: messageOf(error) })));
    });
  });
}

export const runShell: HostMethods['shell'] = ({ line, shell: chosen, flags, cwd, env }) => {
  const usual = isWindows ? process.env.ComSpec || 'cmd.exe' : process.env.SHELL || '/bin/sh';
  const shell = chosen.length > 0 ? chosen : [usual];
  const name = path.win32.parse(shell[0] ?? '').name.toLowerCase();
  const argv = (...otherwise: string[]): string[] => [...shell, ...(flags.length > 0 ? flags : otherwise)];
  if (name === 'cmd') {
    const whole = `"${refusePageText(line)}"`;
    return runProgram([...argv('/d', '/s', '/c'), whole], { cwd, env }, { windowsVerbatimArguments: true });
  }
  if (name === 'powershell' || name === 'pwsh')
    return runProgram([...argv('-Command'), refusePageText(line)], { cwd, env });
  const lifted = liftPageText(line);
  return runProgram([...argv('-c'), lifted.line], { cwd, env: { ...env, ...lifted.env } });
};
