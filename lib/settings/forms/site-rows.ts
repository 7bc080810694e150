import { isSetOn, linesToAdd, linesToRemove } from '@/lib/browser/sitekeys/changes';
import { SITE_KEY_SETS, type SiteKeySet } from '@/lib/browser/sitekeys/sets';
import { type Config, GLOBAL, optionValues, patternOf, siteScope } from '@/lib/core/config/config';
import { compareSpecificity, regExpOfPattern, siteMatches } from '@/lib/core/config/site-pattern';
import { valueText } from '@/lib/core/ex/option-value';
import { findOption } from '@/lib/core/ex/registry';
import type { CompiledRc } from '@/lib/core/rc/compile';
import { listSiteRules, type SiteRule } from './site-rules';

/** The options for which each site has a control. */
const SITE_OPTIONS = ['enabled', 'darkmode', 'passkeys'] as const;

export type SiteOption = (typeof SITE_OPTIONS)[number];

/** A set of `:sitekeys`. */
interface KeySetSwitch {
  title: string;
  pattern: string;
  isOn: boolean;
  /** The Ex lines that switch the set to its other state. */
  lines: string[];
}

/** Everything that the rc says about one site pattern. */
export interface SiteRow {
  pattern: string;
  /** Each value as `:set` takes it. `inherited` is what the site would get without a rule of its own. */
  options: Record<SiteOption, { value: string; inherited: string }>;
  keySet?: KeySetSwitch;
  rules: SiteRule[];
  /** The rules that neither `options` nor `keySet` shows. */
  otherRules: SiteRule[];
}

/** The scopes that apply wherever this pattern does and that it overrides, highest priority first. */
function broaderScopes(config: Config, pattern: string): string[] {
  const url = regExpOfPattern(pattern) ? '' : `${pattern.includes('://') ? '' : 'https://'}${pattern}/`;
  const sites = config.scopes(optionValues).filter((scope) => {
    const other = patternOf(scope);
    return other && other !== pattern && compareSpecificity(pattern, other) < 0 && siteMatches(other, url);
  });
  return [...sites, GLOBAL];
}

function siteOptions(config: Config, pattern: string): SiteRow['options'] {
  const scopes = broaderScopes(config, pattern);
  const entries = SITE_OPTIONS.map((name) => {
    const broader = scopes.map((scope) => config.get(optionValues, name, scope)).find((value) => value !== undefined);
    const inherited = broader ?? config.preset?.get(optionValues, name) ?? findOption(name)?.default ?? '';
    const value = config.get(optionValues, name, siteScope(pattern)) ?? inherited;
    return [name, { value: valueText(value), inherited: valueText(inherited) }];
  });
  return Object.fromEntries(entries) as SiteRow['options'];
}

function keySetSwitch(config: Config, set: SiteKeySet): KeySetSwitch {
  const isOn = isSetOn(config, set);
  return { title: set.title, pattern: set.pattern, isOn, lines: (isOn ? linesToRemove : linesToAdd)(config, set) };
}

/** Returns a row for each pattern that has a rule in the rc, in alphabetical order. */
export function listSites(compiled: CompiledRc): SiteRow[] {
  const { config } = compiled;
  const rulesByPattern = new Map<string, SiteRule[]>();
  for (const rule of listSiteRules(compiled))
    rulesByPattern.set(rule.pattern, [...(rulesByPattern.get(rule.pattern) ?? []), rule]);
  const rows = [...rulesByPattern].map(([pattern, rules]) => {
    const set = SITE_KEY_SETS.find((each) => each.pattern === pattern);
    const keySet = set && keySetSwitch(config, set);
    const hasControl = ({ option, command }: SiteRule): boolean =>
      SITE_OPTIONS.some((name) => name === option) ||
      !!(keySet?.isOn && set?.sequences.some(({ line }) => line === `site ${pattern} ${command}`));
    const otherRules = rules.filter((rule) => !hasControl(rule));
    return { pattern, options: siteOptions(config, pattern), keySet, rules, otherRules };
  });
  return rows.sort((a, b) => a.pattern.localeCompare(b.pattern));
}

/** Returns the sets of `:sitekeys` that are not on. */
export function listUnusedKeySets(config: Config): KeySetSwitch[] {
  const unused = SITE_KEY_SETS.map((set) => keySetSwitch(config, set)).filter(({ isOn }) => !isOn);
  return unused.sort((a, b) => a.title.localeCompare(b.title));
}
