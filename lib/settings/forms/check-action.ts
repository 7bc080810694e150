import type { Config } from '@/lib/core/config/config';
import { readStatement } from '@/lib/core/ex/parse';
import { ExReader } from '@/lib/core/ex/reader';
import { titleOfMapping } from '@/lib/core/ex/titles';
import { resolveCommand } from '@/lib/core/ex/user-command';
import { parseKeys } from '@/lib/core/keys/notation';
import { ANY, COUNT } from '@/lib/core/keys/types';

/** Stands for the key that `<Any>` matches. It is a valid name for a mark, a register and a macro. */
const SAMPLE_KEY = 'a';

/** Returns the title of a mapping's right side. Fails with the parser's message if it runs an invalid Ex line. */
export function checkAction(rightSide: string, config: Config): string {
  const steps = parseKeys(rightSide);
  for (const step of steps) {
    if (typeof step === 'string') continue;
    const reader = new ExReader(step.ex.replaceAll(ANY, SAMPLE_KEY).replaceAll(COUNT, ''));
    while (reader.next !== undefined) readStatement(reader, (name) => resolveCommand(name, config));
  }
  return titleOfMapping({ mode: 'n', mapping: { steps } }, config).title;
}
