import type { Browser } from 'wxt/browser';
import { type Config, optionValues, patternOf } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import { plainHostOf } from './pattern';

type BrowserRule = Browser.declarativeNetRequest.Rule;
export type RuleCondition = BrowserRule['condition'];

/** A rule for the browser, or the reason why no rule is possible, with the rc line that asks for the rule. */
export type PlannedRule = { line: string } & ({ rule: Omit<BrowserRule, 'id'> } | { problem: string });

/**
 * An `allow` rule cancels all rules of lower priority. Redirects and headers each have a range of priorities, so that a
 * more specific pattern can get a higher one.
 */
export const RULE_PRIORITY = { block: 1, allow: 2, setting: 3, redirect: 10_000, useragent: 20_000, headers: 30_000 };

/**
 * For each of Vimana's resource types: the names that both browsers use, those that only Chromium uses, and those that
 * only Firefox uses.
 */
const BROWSER_TYPE_NAMES = {
  page: ['main_frame'],
  frame: ['sub_frame'],
  script: ['script'],
  image: ['image', '', 'imageset'],
  stylesheet: ['stylesheet'],
  font: ['font'],
  media: ['media'],
  object: ['object'],
  xhr: ['xmlhttprequest'],
  websocket: ['websocket', 'webtransport'],
  ping: ['ping csp_report', '', 'beacon'],
  other: ['other', 'webbundle', 'xslt xml_dtd web_manifest speculative json'],
};

export type ResourceType = keyof typeof BROWSER_TYPE_NAMES;
export const RESOURCE_TYPES = Object.keys(BROWSER_TYPE_NAMES) as ResourceType[];

export function toBrowserResourceTypes(types: readonly ResourceType[]): RuleCondition['resourceTypes'] {
  return [...new Set(types)].flatMap((type) => {
    const [both, chromium = '', firefox = ''] = BROWSER_TYPE_NAMES[type];
    return `${both} ${import.meta.env.FIREFOX ? firefox : chromium}`.trim().split(' ');
  }) as RuleCondition['resourceTypes'];
}

/** A value of an option, and the sites that the value applies to. */
export interface SiteOptionValue<T> {
  /** `*` for everywhere. */
  pattern: string;
  value: T;
  /** The hosts whose own value overrides this value. */
  except?: string[];
}

/** The values that the user has given an option, starting with the one of highest priority. */
export function siteValuesOf<T>(config: Config, option: Option<T>): SiteOptionValue<T>[] {
  const settings: SiteOptionValue<T>[] = [];
  const hosts: string[] = [];
  for (const scope of config.scopes(optionValues)) {
    const value = config.get(optionValues, option.name, scope) as T | undefined;
    if (value === undefined) continue;
    const pattern = patternOf(scope) ?? '*';
    const host = plainHostOf(pattern);
    const except = hosts.filter((stronger) => !host || `.${stronger}`.endsWith(`.${host}`));
    settings.push({ pattern, value, except: except.length > 0 ? except : undefined });
    if (pattern === '*') break;
    if (host) hosts.push(host);
  }
  return settings;
}

/** A command as it is written in the rc: with a `site` prefix, unless the pattern is `*`. */
export function withSitePrefix(pattern: string, line: string): string {
  return pattern === '*' ? line : `site ${pattern} ${line}`;
}

/** The list of domains for a rule's condition. It is undefined for `*`, so that the condition matches everywhere. */
export function conditionDomainsOf(pattern: string): string[] | undefined {
  const host = plainHostOf(pattern);
  return host ? [host] : undefined;
}
