import { stringOption } from '@/lib/core/config/option';
import { parseContainerName } from './identities.background';

export const container = stringOption({
  name: 'container',
  default: '',
  check: (name) => void (name && parseContainerName(name)),
  // Every site pattern is accepted. Having `checkSite` keeps the option from being set for a single tab.
  checkSite: () => undefined,
});
