import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { HostMethods } from '@/lib/integrations/companion/protocol';
import { startProgram } from './programs';

const MAX_OUTPUT_MB = 8;
/** How long the output may stay open after the program has exited. A daemon that the program started keeps it open. */
const OUTPUT_CLOSE_WAIT_MS = 250;

/** Ends a program, and on POSIX systems the processes that it has started. */
function killProgram(child: ChildProcess): void {
  try {
    if (child.pid) process.kill(-child.pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

/**
 * Runs a program without a shell, and returns all that it writes. Fails rather than return a part of the output. Errors
 * name only the program, because its arguments and output may be secret.
 */
export const captureProgram: HostMethods['capture'] = ({ argv, input, timeout, cwd }) =>
  new Promise((resolve, reject) => {
    const [program = ''] = argv;
    const child = startProgram(argv, { cwd, env: {} }, reject, { stdio: 'pipe' });
    function abort(text: string): void {
      killProgram(child);
      reject(new UserError(text));
    }
    const timer = setTimeout(() => abort(t('plugin.run.slow', { program, seconds: timeout / 1000 })), timeout);

    let size = 0;
    function collect(stream: Readable | null): Buffer[] {
      const chunks: Buffer[] = [];
      stream?.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= MAX_OUTPUT_MB * 1024 * 1024) return void chunks.push(chunk);
        stream.destroy();
        abort(t('plugin.run.tooLarge', { program, limit: MAX_OUTPUT_MB }));
      });
      return chunks;
    }
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];

    function finish(code: number | null, signal: string | null): void {
      clearTimeout(timer);
      const textOf = (chunks: Buffer[]): string => Buffer.concat(chunks.splice(0)).toString();
      resolve({ status: code ?? signal ?? '', stdout: textOf(stdout), stderr: textOf(stderr) });
    }
    child.on('close', finish);
    // `setImmediate` lets output that is still in the pipes be read first, however late the timer fires.
    child.on('exit', (code, signal) => setTimeout(() => setImmediate(finish, code, signal), OUTPUT_CLOSE_WAIT_MS));
    // A program may exit without reading its input.
    child.stdin?.on('error', () => undefined).end(input);
  });
