import { type Config, patternOf, table } from '@/lib/core/config/config';
import { addressesOf } from '@/lib/privacy/rules/pattern';
import {
  browserTypes,
  hostsOf,
  onSite,
  type Planned,
  PRIORITY,
  RESOURCE_TYPES,
  type ResourceType,
} from '@/lib/privacy/rules/rule';

export type Verdict = 'block' | 'allow';

export interface Filter {
  verdict: Verdict;
  pattern: string;
  /** None stands for all. */
  types: ResourceType[];
}

/** By verdict and pattern, so that one pattern can be blocked but for some types. */
export const filters = table<Filter>('filters');

/** Keyed by the address, file or script that has the list. */
export const blocklists = table<true>('blocklists');

export function allFilters(config: Config): (Filter & { site: string })[] {
  return config
    .scopes(filters)
    .flatMap((scope) =>
      config.entries(filters, scope).map(([, filter]) => ({ ...filter, site: patternOf(scope) ?? '*' })),
    );
}

export function filterRules(config: Config): Planned[] {
  return allFilters(config).map(({ site, verdict, pattern, types }) => {
    // Nobody who writes `block *` means every page, nor under `:site` the links that lead away from it.
    const sparesPages = verdict === 'block' && (pattern === '*' || site !== '*');
    const implied = RESOURCE_TYPES.filter((type) => type !== 'page' || !sparesPages);
    return {
      line: onSite(site, [verdict, pattern, ...types].join(' ')),
      rule: {
        priority: PRIORITY[verdict],
        condition: {
          ...addressesOf(pattern),
          initiatorDomains: hostsOf(site),
          resourceTypes: browserTypes(types.length > 0 ? types : implied),
        },
        action: { type: verdict },
      },
    };
  });
}
