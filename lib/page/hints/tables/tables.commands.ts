import { oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';

export const hinttable = command({
  name: 'hinttable',
  page: 'tables',
  args: { format: oneOf(['tsv', 'markdown']), part: optional(oneOf(['column'])) },
});
