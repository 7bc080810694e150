import { booleanOption, stringOption } from '@/lib/core/config/option';
import { splitWords } from '@/lib/core/ex/split-words';

export const downloadcommand = stringOption({
  name: 'downloadcommand',
  default: '',
  check: (value) => void splitWords(value),
});

export const downloadall = booleanOption({ name: 'downloadall', default: false });
