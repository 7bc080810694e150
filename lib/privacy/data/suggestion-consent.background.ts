import { suggestengines } from '@/lib/browser/omnibar/options.commands';
import { service } from '@/lib/core/messaging/message.background';
import { registerConfigApplier } from '@/lib/privacy/rules/config-applier.background';
import { siteValuesOf } from '@/lib/privacy/rules/rule';

/** Asks for consent to sending search terms when search suggestions are on without it. */
export const suggestionConsent = service(() => {
  if (!import.meta.env.DATA_NEEDS_CONSENT) return;
  registerConfigApplier({
    name: 'suggestions',
    entriesOf: (config) => siteValuesOf(config, suggestengines).flatMap(({ value }) => value),
    permissions: () => ['searchSuggestions'],
  });
});
