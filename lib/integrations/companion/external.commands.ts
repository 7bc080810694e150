import { stringOption } from '@/lib/core/config/option';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { ADDRESSES, fetchable } from '@/lib/page/pointer/pointer.commands';
import { runProgramOnHost } from './shell.commands';

export const externalcommand = stringOption({
  name: 'externalcommand',
  default: '',
  check: (value) => void splitWords(value),
});

export const external = command({
  name: 'external',
  args: { thing: optional(oneOf([...ADDRESSES, 'text'])) },
  async run(context) {
    const [program, ...args] = splitWords(context.option(externalcommand));
    if (!program) fail('external.noProgram');
    const value = context.args.thing ? (await fetchable(context)).value : viewedAddress(context.tab.url);
    // The program would read a value that starts with a dash as one of its own options.
    if (value.startsWith('-')) fail('external.dash');
    return runProgramOnHost(context, program, [...args, value]);
  },
});
