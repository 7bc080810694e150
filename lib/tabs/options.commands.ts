import { enumOption, listOption, stringOption } from '@/lib/config/option';
import { clip } from '@/lib/ex/reader';
import { fail } from '@/lib/i18n/errors';

export const POSITIONS = ['right', 'left', 'start', 'end'] as const;
export type Position = (typeof POSITIONS)[number];

const CAUSES = ['homepage', 'quickmark', 'tabopen', 'paste'] as const;
export type Cause = (typeof CAUSES)[number];

export const activate = listOption({ name: 'activate', short: 'act', default: [...CAUSES], values: CAUSES });
export const tabnewposition = enumOption({ name: 'tabnewposition', default: 'right', values: POSITIONS });

export const newtaburl = stringOption({
  name: 'newtaburl',
  default: '',
  check: (url) => void (url && !URL.canParse(url) && fail('tabs.badNewTabUrl', { url: clip(url) })),
});
