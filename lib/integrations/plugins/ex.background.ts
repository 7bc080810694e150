import { execute } from '@/lib/core/dispatch/dispatch.background';
import { isListing, type Output } from '@/lib/core/ex/output';
import { fail } from '@/lib/core/i18n/errors';
import type { Sender } from '@/lib/core/messaging/message.background';

/** Without this limit, a plugin's command that runs itself would never end. */
const MAX_RUNNING_EX_CALLS = 20;

let runningExCalls = 0;

function textOfOutput(output: Output): string {
  if (isListing(output)) return output.rows.map((row) => row.join('\t')).join('\n');
  return typeof output === 'string' ? output : output.text;
}

/** Runs an Ex line and returns its output. With `quiet`, the output is not shown or logged. */
export async function runExForPlugin(line: string, quiet: boolean, sender: Sender): Promise<Vimana.ExOutput> {
  if (runningExCalls >= MAX_RUNNING_EX_CALLS) fail('ex.tooDeep', { limit: MAX_RUNNING_EX_CALLS });
  const outputs: Output[] = [];
  const collect = (output: Output): void => {
    if (typeof output === 'string' || isListing(output) || output.level !== 'debug') outputs.push(output);
  };
  runningExCalls++;
  await execute(
    { ex: line, modifiers: { transient: true } },
    { ...sender, category: 'script', ...(quiet ? { capture: collect } : { onShown: collect }) },
  ).finally(() => runningExCalls--);
  return { text: outputs.map(textOfOutput).join('\n'), rows: outputs.filter(isListing).flatMap(({ rows }) => rows) };
}
