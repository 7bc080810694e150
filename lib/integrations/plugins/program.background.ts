import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { workingFolder } from '@/lib/integrations/companion/files.background';
import { requireCompanion } from '@/lib/integrations/companion/host.background';

/** Long enough for the user to answer a program's own dialog, such as the one that asks for a passphrase. */
const DEFAULT_TIMEOUT_MS = 120_000;
const MAX_TIMEOUT_MS = 3_600_000;

export const programRequestSchema = z.object({
  argv: z.array(z.string()).check(z.refine(([program]) => !!program)),
  input: z.optional(z.string()),
  timeout: z.optional(z.number().check(z.positive())),
});

/** Unlike `:run`, this puts no text from the page into the program's environment. */
export async function runForPlugin(request: z.output<typeof programRequestSchema>): Promise<Vimana.RunResult> {
  const { argv, input = '', timeout = DEFAULT_TIMEOUT_MS } = request;
  // Node's own error would quote the argument.
  if (argv.some((argument) => argument.includes('\0'))) fail('plugin.run.nul');
  const { host, version, features } = await requireCompanion();
  if (!features?.includes('capture')) fail('plugin.run.oldCompanion', { version });
  return host.capture({ argv, input, timeout: Math.min(timeout, MAX_TIMEOUT_MS), cwd: await workingFolder() });
}
