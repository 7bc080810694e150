import { stringOption } from '@/lib/core/config/option';
import { checkName } from './identities.background';

export const container = stringOption({
  name: 'container',
  default: '',
  check: (name) => void (name && checkName(name)),
  // Every pattern will do.
  checkSite: () => undefined,
});
