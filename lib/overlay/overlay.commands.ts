import { oneOf, optional, text } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';

export const cmdline = command({
  name: 'cmdline',
  count: true,
  args: { text: optional(text()) },
  page: 'overlay',
  unrepeatable: true,
});

export const cedit = command({
  name: 'cedit',
  args: { action: oneOf(['complete', 'complete-back', 'delete-to-start']) },
  page: 'overlay',
});
