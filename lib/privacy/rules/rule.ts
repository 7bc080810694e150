import type { Browser } from 'wxt/browser';
import { type Config, optionValues, patternOf } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import { soleHost } from './pattern';

type BrowserRule = Browser.declarativeNetRequest.Rule;
export type Condition = BrowserRule['condition'];

/** A rule for the browser, or the reason why there can be none, with the line that asks for it. */
export type Planned = { line: string } & ({ rule: Omit<BrowserRule, 'id'> } | { problem: string });

/** An `allow` rule cancels all below it. Redirects and headers each have a range, for the more specific to win in. */
export const PRIORITY = { block: 1, allow: 2, setting: 3, redirect: 10_000, useragent: 20_000, headers: 30_000 };

/** The browser's names for each of our types: those of both browsers, Chromium's own, and Firefox's own. */
const TYPES = {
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

export type ResourceType = keyof typeof TYPES;
export const RESOURCE_TYPES = Object.keys(TYPES) as ResourceType[];

export function browserTypes(types: readonly ResourceType[]): Condition['resourceTypes'] {
  return [...new Set(types)].flatMap((type) => {
    const [both, chromium = '', firefox = ''] = TYPES[type];
    return `${both} ${import.meta.env.FIREFOX ? firefox : chromium}`.trim().split(' ');
  }) as Condition['resourceTypes'];
}

/** A value of an option, and where it holds. */
export interface Setting<T> {
  /** `*` for everywhere. */
  pattern: string;
  value: T;
  /** The hosts that have a value of their own which wins over this. */
  except?: string[];
}

/** The values that the user has given an option, the strongest first. */
export function settingsOf<T>(config: Config, option: Option<T>): Setting<T>[] {
  const settings: Setting<T>[] = [];
  const hosts: string[] = [];
  for (const scope of config.scopes(optionValues)) {
    const value = config.get(optionValues, option.name, scope) as T | undefined;
    if (value === undefined) continue;
    const pattern = patternOf(scope) ?? '*';
    const host = soleHost(pattern);
    const except = hosts.filter((stronger) => !host || `.${stronger}`.endsWith(`.${host}`));
    settings.push({ pattern, value, except: except.length > 0 ? except : undefined });
    if (pattern === '*') break;
    if (host) hosts.push(host);
  }
  return settings;
}

/** A command as it stands in the rc, for a pattern that may be `*`. */
export function onSite(pattern: string, line: string): string {
  return pattern === '*' ? line : `site ${pattern} ${line}`;
}

/** The hosts for a condition, which has none for everywhere. */
export function hostsOf(pattern: string): string[] | undefined {
  const host = soleHost(pattern);
  return host ? [host] : undefined;
}
