import { booleanOption, enumOption } from '@/lib/core/config/option';
import { partsOf, regExpIn } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { requireHost } from '@/lib/privacy/rules/pattern';

function requireOrigin(pattern: string): void {
  const parts = regExpIn(pattern) ? undefined : partsOf(pattern);
  const fits =
    parts && /^(https?|\*)$/.test(parts.scheme ?? '*') && /^[^*]+$/.test(parts.host) && /^(\/\*?)?$/.test(parts.path);
  if (!fits && pattern !== '*') fail('sites.originOnly', { pattern });
}

// Firefox has these two by way of requests.
export const scripts = booleanOption({ name: 'scripts', default: true, checkSite: requireHost });
export const images = booleanOption({ name: 'images', default: true, checkSite: requireHost });

export const popups = booleanOption({ name: 'popups', default: false, checkSite: requireOrigin });

export const askedFor = (['notifications', 'camera', 'microphone', 'geolocation'] as const).map((name) =>
  enumOption({ name, default: 'ask', values: ['ask', 'allow', 'block'], checkSite: requireOrigin }),
);
