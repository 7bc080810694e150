import { stringOption } from '@/lib/core/config/option';
import { fail, messageOf } from '@/lib/core/i18n/errors';

export const defsearch = stringOption({ name: 'defsearch', short: 'ds', default: '' });
export const homepage = stringOption({ name: 'homepage', default: '' });

export const urlseparator = stringOption({
  name: 'urlseparator',
  default: ',\\s',
  check(pattern) {
    try {
      RegExp(pattern);
    } catch (error) {
      fail('open.badSeparator', { cause: messageOf(error) });
    }
  },
});
