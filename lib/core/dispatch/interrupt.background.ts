import * as z from 'zod/mini';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { report } from './log.background';
import { nestedKeyRunner } from './nested-keys.background';
import { keyRouter } from './route.background';

const interruptibleLines = new Set<AbortController>();

/** Runs an Ex line that keys are waiting for. Escape aborts the signal, which ends the line after its present command. */
export function runInterruptibly<T>(runLine: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const line = new AbortController();
  interruptibleLines.add(line);
  return runLine(line.signal).finally(() => interruptibleLines.delete(line));
}

/** The user has pressed Escape while keys were waiting, on the route with this id or in the frame itself. */
export const interruptKeys = message({
  name: 'keys.interrupt',
  from: 'frames',
  input: z.object({ route: z.optional(z.number()) }),
  async handle({ route }, sender) {
    for (const line of interruptibleLines) line.abort();
    nestedKeyRunner.interrupt();
    await (await keyRouter()).cancel(route);
    void report({ level: 'warning', text: t('keys.interrupted') }, 'macro', sender);
  },
});
