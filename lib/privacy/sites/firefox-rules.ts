import type { Config } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import {
  conditionDomainsOf,
  type PlannedRule,
  RULE_PRIORITY,
  type RuleCondition,
  type SiteOptionValue,
  siteValuesOf,
  toBrowserResourceTypes,
  withSitePrefix,
} from '@/lib/privacy/rules/rule';
import { images, scripts } from './sites.commands';

const sitesWithOptionOff = (config: Config, option: Option<boolean>): SiteOptionValue<boolean>[] =>
  siteValuesOf(config, option).filter(({ value }) => !value);

const initiatorCondition = ({ pattern, except }: SiteOptionValue<boolean>): RuleCondition => ({
  initiatorDomains: conditionDomainsOf(pattern),
  excludedInitiatorDomains: except,
});

function scriptBlockingRules(setting: SiteOptionValue<boolean>): PlannedRule[] {
  const { pattern, except } = setting;
  const conditions: RuleCondition[] = [
    {
      requestDomains: conditionDomainsOf(pattern),
      excludedRequestDomains: except,
      resourceTypes: toBrowserResourceTypes(['page']),
    },
    { ...initiatorCondition(setting), resourceTypes: toBrowserResourceTypes(['frame', 'object']) },
  ];
  return conditions.map((condition) => ({
    line: withSitePrefix(pattern, 'set noscripts'),
    rule: {
      priority: RULE_PRIORITY.setting,
      condition,
      action: {
        type: 'modifyHeaders',
        responseHeaders: [
          { header: 'content-security-policy', operation: 'append', value: "script-src 'none'" },
          // Without this, scripts stay blocked after they are allowed again: the cache keeps the policy with the page.
          { header: 'cache-control', operation: 'set', value: 'no-store' },
        ],
      },
    },
  }));
}

/**
 * The request rules that implement 'scripts' and 'images' in Firefox, where an extension cannot change a site's
 * settings.
 */
export function firefoxSiteSettingRules(config: Config): PlannedRule[] {
  const imageRules = sitesWithOptionOff(config, images).map((setting): PlannedRule => ({
    line: withSitePrefix(setting.pattern, 'set noimages'),
    rule: {
      priority: RULE_PRIORITY.setting,
      condition: { ...initiatorCondition(setting), resourceTypes: toBrowserResourceTypes(['image']) },
      action: { type: 'block' },
    },
  }));
  return [...sitesWithOptionOff(config, scripts).flatMap(scriptBlockingRules), ...imageRules];
}
