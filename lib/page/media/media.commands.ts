import { oneOf, optional, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { DISPLAY_ACTIONS, LEVEL_ACTIONS, parseAmount, SWITCH_ACTIONS } from './request';

export const media = command({
  name: 'media',
  holdable: true,
  count: true,
  args: {
    action: optional(oneOf([...SWITCH_ACTIONS, ...LEVEL_ACTIONS, ...DISPLAY_ACTIONS])),
    amount: optional(word(parseAmount)),
  },
  page: 'media',
});
