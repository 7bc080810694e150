import { stringOption } from '@/lib/config/option';
import { fail, messageOf } from '@/lib/i18n/errors';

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
