import { oneOf, optional, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { LEVELS, parseAmount, SWITCHES } from './request';

export const media = command({
  name: 'media',
  count: true,
  args: { action: optional(oneOf([...SWITCHES, ...LEVELS])), amount: optional(word(parseAmount)) },
  page: 'media',
});
