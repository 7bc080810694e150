import type { Config } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import {
  browserTypes,
  type Condition,
  hostsOf,
  onSite,
  type Planned,
  PRIORITY,
  type Setting,
  settingsOf,
} from '@/lib/privacy/rules/rule';
import { images, scripts } from './sites.commands';

const switchedOff = (config: Config, option: Option<boolean>): Setting<boolean>[] =>
  settingsOf(config, option).filter(({ value }) => !value);

const madeBy = ({ pattern, except }: Setting<boolean>): Condition => ({
  initiatorDomains: hostsOf(pattern),
  excludedInitiatorDomains: except,
});

function scriptRules(setting: Setting<boolean>): Planned[] {
  const { pattern, except } = setting;
  const conditions: Condition[] = [
    { requestDomains: hostsOf(pattern), excludedRequestDomains: except, resourceTypes: browserTypes(['page']) },
    { ...madeBy(setting), resourceTypes: browserTypes(['frame', 'object']) },
  ];
  return conditions.map((condition) => ({
    line: onSite(pattern, 'set noscripts'),
    rule: {
      priority: PRIORITY.setting,
      condition,
      action: {
        type: 'modifyHeaders',
        responseHeaders: [
          { header: 'content-security-policy', operation: 'append', value: "script-src 'none'" },
          // The cache would keep the policy with the page, also after scripts are allowed again.
          { header: 'cache-control', operation: 'set', value: 'no-store' },
        ],
      },
    },
  }));
}

/** 'scripts' and 'images' for Firefox, which lets no extension change its settings for a site. */
export function settingRules(config: Config): Planned[] {
  const imageRules = switchedOff(config, images).map((setting): Planned => ({
    line: onSite(setting.pattern, 'set noimages'),
    rule: {
      priority: PRIORITY.setting,
      condition: { ...madeBy(setting), resourceTypes: browserTypes(['image']) },
      action: { type: 'block' },
    },
  }));
  return [...switchedOff(config, scripts).flatMap(scriptRules), ...imageRules];
}
