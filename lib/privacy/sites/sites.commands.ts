import { booleanOption, enumOption } from '@/lib/core/config/option';
import { regExpOfPattern, sitePatternParts } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { requirePlainHost } from '@/lib/privacy/rules/pattern';

function requireOrigin(pattern: string): void {
  const parts = regExpOfPattern(pattern) ? undefined : sitePatternParts(pattern);
  const isOrigin =
    parts && /^(https?|\*)$/.test(parts.scheme ?? '*') && /^[^*]+$/.test(parts.host) && /^(\/\*?)?$/.test(parts.path);
  if (!isOrigin && pattern !== '*') fail('sites.originOnly', { pattern });
}

// In Firefox these two options are implemented with request rules, which need a plain host.
export const scripts = booleanOption({ name: 'scripts', default: true, checkSite: requirePlainHost });
export const images = booleanOption({ name: 'images', default: true, checkSite: requirePlainHost });

export const popups = booleanOption({ name: 'popups', default: false, checkSite: requireOrigin });

export const askablePermissionOptions = (['notifications', 'camera', 'microphone', 'geolocation'] as const).map(
  (name) => enumOption({ name, default: 'ask', values: ['ask', 'allow', 'block'], checkSite: requireOrigin }),
);
