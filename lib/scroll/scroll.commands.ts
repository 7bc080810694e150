import { numberOption } from '@/lib/config/option';
import { oneOf } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';

export const scrollstep = numberOption({ name: 'scrollstep', default: 60, min: 1, max: 10_000 });

export const scroll = command({
  name: 'scroll',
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
      'top',
      'bottom',
      'leftmost',
      'rightmost',
    ]),
  },
  page: 'scroll',
});
