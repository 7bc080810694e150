import { booleanOption, numberOption } from '@/lib/core/config/option';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';

export const scrollstep = numberOption({ name: 'scrollstep', default: 60, min: 1, max: 10_000 });
export const scrollLines = numberOption({ name: 'scroll', short: 'scr', default: 0, min: 0, max: 1000 });
export const smoothscroll = booleanOption({ name: 'smoothscroll', short: 'sms', default: true });

export const scroll = command({
  name: 'scroll',
  holdable: true,
  count: true,
  args: {
    where: oneOf([
      'down',
      'up',
      'left',
      'right',
      'halfdown',
      'halfup',
      'pagedown',
      'pageup',
      'pageleft',
      'pageright',
      'top',
      'bottom',
      'leftmost',
      'rightmost',
    ]),
  },
  page: 'scroll',
});

export const pane = command({
  name: 'pane',
  holdable: true,
  count: true,
  args: { which: optional(oneOf(['next', 'previous', 'main'])) },
  page: 'panes',
});
