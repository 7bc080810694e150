import { type Config, patternOf, table } from '@/lib/core/config/config';
import { toUrlCondition } from '@/lib/privacy/rules/pattern';
import {
  conditionDomainsOf,
  type PlannedRule,
  RESOURCE_TYPES,
  type ResourceType,
  RULE_PRIORITY,
  toBrowserResourceTypes,
  withSitePrefix,
} from '@/lib/privacy/rules/rule';

export type FilterVerdict = 'block' | 'allow';

interface RequestFilter {
  verdict: FilterVerdict;
  pattern: string;
  /** An empty list stands for all types. */
  types: ResourceType[];
}

/** Keyed by verdict and pattern, so that one pattern can be blocked in general and allowed for some types. */
export const filters = table<RequestFilter>('filters');

/** Keyed by the address, file or script that contains the list. */
export const blocklists = table<true>('blocklists');

export function allFilters(config: Config): (RequestFilter & { site: string })[] {
  return config
    .scopes(filters)
    .flatMap((scope) =>
      config.entries(filters, scope).map(([, filter]) => ({ ...filter, site: patternOf(scope) ?? '*' })),
    );
}

export function filterRules(config: Config): PlannedRule[] {
  return allFilters(config).map(({ site, verdict, pattern, types }) => {
    // Unless the type is named, `block *` does not block pages, and a block under `:site` does not block the links that
    // lead away from the site. A user is unlikely to mean either.
    const excludesPages = verdict === 'block' && (pattern === '*' || site !== '*');
    const defaultTypes = RESOURCE_TYPES.filter((type) => type !== 'page' || !excludesPages);
    return {
      line: withSitePrefix(site, [verdict, pattern, ...types].join(' ')),
      rule: {
        priority: RULE_PRIORITY[verdict],
        condition: {
          ...toUrlCondition(pattern),
          initiatorDomains: conditionDomainsOf(site),
          resourceTypes: toBrowserResourceTypes(types.length > 0 ? types : defaultTypes),
        },
        action: { type: verdict },
      },
    };
  });
}
