import type { Browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import { listOption, stringOption } from '@/lib/core/config/option';
import { regExpOfPattern, sitePatternParts } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { plainHostOf, toUrlCondition } from '@/lib/privacy/rules/pattern';
import {
  type PlannedRule,
  RESOURCE_TYPES,
  RULE_PRIORITY,
  type SiteOptionValue,
  siteValuesOf,
  toBrowserResourceTypes,
  withSitePrefix,
} from '@/lib/privacy/rules/rule';

type HeaderChange = Browser.declarativeNetRequest.ModifyHeaderInfo;

/** The suffixes of the `sec-ch-ua` headers, in which Chromium also identifies itself. */
const CLIENT_HINT_SUFFIXES = ['', '-mobile', '-platform', '-platform-version', '-full-version', '-full-version-list'];

function checkHeaderValue(value: string): void {
  if (/[^\t -~]/.test(value)) fail('headers.badValue', { value: shortenForMessage(value) });
}

/** `Name~value` sets a header, and `Name` removes it. `Name~` also removes it, as Firefox sends no empty headers. */
function parseHeaderChange(item: string): HeaderChange {
  const [name = '', ...rest] = item.split('~');
  const [header, value] = [name.trim().toLowerCase(), rest.join('~').trim()];
  if (!/^[\w!#$%&'*+.^`|-]+$/.test(header)) fail('headers.badName', { name: shortenForMessage(name) });
  checkHeaderValue(value);
  return value ? { header, operation: 'set', value } : { header, operation: 'remove' };
}

const checkSite = (pattern: string): void => void toUrlCondition(pattern);

export const requestheaders = listOption({
  name: 'requestheaders',
  default: [],
  check: (items) => items.forEach(parseHeaderChange),
  checkSite,
  // Pages do not need this value, and it may contain a password.
  forPage: () => [],
});

export const useragent = stringOption({
  name: 'useragent',
  short: 'ua',
  default: '',
  check(value) {
    checkHeaderValue(value);
    const [variable] = /%(?!default\b|sys\b)[a-z]{3,}/.exec(value) ?? [];
    if (variable) fail('headers.badVariable', { variable });
  },
  checkSite,
});

function headerRuleFor(
  { pattern, except }: SiteOptionValue<unknown>,
  name: string,
  priority: number,
  changes: HeaderChange[],
): PlannedRule {
  const condition = {
    ...toUrlCondition(pattern),
    excludedRequestDomains: except,
    resourceTypes: toBrowserResourceTypes(RESOURCE_TYPES),
  };
  return {
    line: withSitePrefix(pattern, `set ${name}`),
    rule: { priority, condition, action: { type: 'modifyHeaders', requestHeaders: changes } },
  };
}

export function userAgentRules(config: Config, browserAgent: string): PlannedRule[] {
  return siteValuesOf(config, useragent).flatMap((setting, rank) => {
    // An empty value needs no rule for `*`, or for a plain host, which the rules of lower priority exclude. Any other
    // pattern needs a rule that restores the browser's own user agent.
    if (!setting.value && (setting.pattern === '*' || plainHostOf(setting.pattern))) return [];
    const system = /\((.*?)\)/.exec(browserAgent)?.[1] ?? '';
    const value = (setting.value || browserAgent).replace(/%(default|sys)\b/g, (name) =>
      name === '%sys' ? system : browserAgent,
    );
    const hints = CLIENT_HINT_SUFFIXES.map((hint): HeaderChange => ({
      header: `sec-ch-ua${hint}`,
      operation: 'remove',
    }));
    const changes: HeaderChange[] = [
      { header: 'user-agent', operation: 'set', value },
      ...(setting.value ? hints : []),
    ];
    return headerRuleFor(setting, useragent.name, RULE_PRIORITY.useragent - rank, changes);
  });
}

/**
 * Whether a pattern of lower priority is known to cover a pattern of higher priority that its rule cannot exclude. A
 * rule can exclude only plain hosts.
 */
function cannotExclude(weaker: string, stronger: string): boolean {
  if (plainHostOf(stronger)) return false;
  const host = plainHostOf(weaker);
  return (
    weaker === '*' ||
    (!!host && !regExpOfPattern(stronger) && `.${sitePatternParts(stronger).host}`.endsWith(`.${host}`))
  );
}

export function headerRules(config: Config): PlannedRule[] {
  const settings = siteValuesOf(config, requestheaders).map((setting) => ({
    ...setting,
    value: new Map(setting.value.map(parseHeaderChange).map((change) => [change.header, change])),
  }));
  return settings.flatMap((setting, rank): PlannedRule[] => {
    const { pattern, value } = setting;
    const inherited = settings
      .slice(rank + 1)
      .filter((weaker) => cannotExclude(weaker.pattern, pattern))
      .flatMap((weaker) => [...weaker.value.keys()])
      .find((header) => !value.has(header));
    const rule = headerRuleFor(setting, requestheaders.name, RULE_PRIORITY.headers - rank, [...value.values()]);
    return [
      ...(value.size > 0 ? [rule] : []),
      ...(inherited ? [{ line: rule.line, problem: t('headers.inherited', { name: inherited }) }] : []),
    ];
  });
}
