import { enumOption, listOption, numberOption } from '@/lib/core/config/option';

export const maxitems = numberOption({ name: 'maxitems', default: 12, min: 1, max: 100 });

export const wildcase = enumOption({
  name: 'wildcase',
  short: 'wic',
  default: 'smart',
  values: ['smart', 'match', 'ignore'],
});

export const wildmode = listOption({
  name: 'wildmode',
  short: 'wim',
  default: ['list:full'],
  values: ['full', 'longest', 'list', 'list:full', 'list:longest'],
});

export const wildoptions = listOption({
  name: 'wildoptions',
  short: 'wop',
  default: ['auto'],
  values: ['auto', 'sort'],
});
