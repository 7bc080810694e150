import { numberOption } from '@/lib/config/option';
import { oneOf, optional, text } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';

export const history = numberOption({ name: 'history', short: 'hi', default: 500, min: 0, max: 10_000, global: true });

export const cmdline = command({
  name: 'cmdline',
  count: true,
  args: { text: optional(text()) },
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
    ]),
  },
  page: 'overlay',
});
