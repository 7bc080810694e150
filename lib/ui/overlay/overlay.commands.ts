import { checkRegExps } from '@/lib/core/config/check-regexps';
import { listOption, numberOption } from '@/lib/core/config/option';
import { type Arg, oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';

export const history = numberOption({ name: 'history', short: 'hi', default: 500, min: 0, max: 10_000, global: true });
export const histignore = listOption({ name: 'histignore', default: [], check: checkRegExps });

/** Page text in this argument stays protected, because the command line will be parsed as Ex. */
const protectedLine: Arg<string> = { read: (reader) => reader.word().text };

export const cmdline = command({
  name: 'cmdline',
  count: true,
  args: { text: optional(protectedLine) },
  page: 'overlay',
  unrepeatable: true,
});

export const cedit = command({
  name: 'cedit',
  args: {
    action: oneOf([
      'complete',
      'complete-back',
      'next',
      'previous',
      'next-page',
      'previous-page',
      'older',
      'newer',
      'up',
      'down',
      'delete-to-start',
      'delete-to-end',
      'delete-word',
      'register',
      'open-tab',
      'open-background',
      'delete',
      'undo',
      'copy',
      'edit',
      'mark',
      'mark-all',
    ]),
  },
  page: 'overlay',
});
