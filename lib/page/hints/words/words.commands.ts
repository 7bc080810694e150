import { oneOf, optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';

export const hintword = command({
  name: 'hintword',
  page: 'words',
  bang: true,
  count: true,
  args: { action: oneOf(['yank', 'select']), pattern: optional(restOfLine()) },
});
