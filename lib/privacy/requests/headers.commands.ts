import type { Browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import { listOption, stringOption } from '@/lib/core/config/option';
import { partsOf, regExpIn } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { clip } from '@/lib/core/text/clip';
import { addressesOf, soleHost } from '@/lib/privacy/rules/pattern';
import {
  browserTypes,
  onSite,
  type Planned,
  PRIORITY,
  RESOURCE_TYPES,
  type Setting,
  settingsOf,
} from '@/lib/privacy/rules/rule';

type Change = Browser.declarativeNetRequest.ModifyHeaderInfo;

/** Chromium names itself in these too. */
const CLIENT_HINTS = ['', '-mobile', '-platform', '-platform-version', '-full-version', '-full-version-list'];

function checkValue(value: string): void {
  if (/[^\t -~]/.test(value)) fail('headers.badValue', { value: clip(value) });
}

/** `Name~value` sets a header, and `Name` removes it. Firefox sends no empty header, so `Name~` does that too. */
function changeOf(item: string): Change {
  const [name = '', ...rest] = item.split('~');
  const [header, value] = [name.trim().toLowerCase(), rest.join('~').trim()];
  if (!/^[\w!#$%&'*+.^`|-]+$/.test(header)) fail('headers.badName', { name: clip(name) });
  checkValue(value);
  return value ? { header, operation: 'set', value } : { header, operation: 'remove' };
}

const checkSite = (pattern: string): void => void addressesOf(pattern);

export const requestheaders = listOption({
  name: 'requestheaders',
  default: [],
  check: (items) => items.forEach(changeOf),
  checkSite,
  // Pages have no use for it, and it may hold a password.
  forPage: () => [],
});

export const useragent = stringOption({
  name: 'useragent',
  short: 'ua',
  default: '',
  check(value) {
    checkValue(value);
    const [variable] = /%(?!default\b|sys\b)[a-z]{3,}/.exec(value) ?? [];
    if (variable) fail('headers.badVariable', { variable });
  },
  checkSite,
});

function ruleFor({ pattern, except }: Setting<unknown>, name: string, priority: number, changes: Change[]): Planned {
  const condition = {
    ...addressesOf(pattern),
    excludedRequestDomains: except,
    resourceTypes: browserTypes(RESOURCE_TYPES),
  };
  return {
    line: onSite(pattern, `set ${name}`),
    rule: { priority, condition, action: { type: 'modifyHeaders', requestHeaders: changes } },
  };
}

export function agentRules(config: Config, own: string): Planned[] {
  return settingsOf(config, useragent).flatMap((setting, rank) => {
    // Weaker rules leave out a host. Any other pattern has to undo them.
    if (!setting.value && (setting.pattern === '*' || soleHost(setting.pattern))) return [];
    const system = /\((.*?)\)/.exec(own)?.[1] ?? '';
    const value = (setting.value || own).replace(/%(default|sys)\b/g, (name) => (name === '%sys' ? system : own));
    const hints = CLIENT_HINTS.map((hint): Change => ({ header: `sec-ch-ua${hint}`, operation: 'remove' }));
    const changes: Change[] = [{ header: 'user-agent', operation: 'set', value }, ...(setting.value ? hints : [])];
    return ruleFor(setting, useragent.name, PRIORITY.useragent - rank, changes);
  });
}

/** Whether a weaker pattern is known to cover a stronger one that it cannot leave out. */
function cannotLeaveOut(weaker: string, stronger: string): boolean {
  if (soleHost(stronger)) return false;
  const host = soleHost(weaker);
  return weaker === '*' || (!!host && !regExpIn(stronger) && `.${partsOf(stronger).host}`.endsWith(`.${host}`));
}

export function headerRules(config: Config): Planned[] {
  const settings = settingsOf(config, requestheaders).map((setting) => ({
    ...setting,
    value: new Map(setting.value.map(changeOf).map((change) => [change.header, change])),
  }));
  return settings.flatMap((setting, rank): Planned[] => {
    const { pattern, value } = setting;
    const inherited = settings
      .slice(rank + 1)
      .filter((weaker) => cannotLeaveOut(weaker.pattern, pattern))
      .flatMap((weaker) => [...weaker.value.keys()])
      .find((header) => !value.has(header));
    const rule = ruleFor(setting, requestheaders.name, PRIORITY.headers - rank, [...value.values()]);
    return [
      ...(value.size > 0 ? [rule] : []),
      ...(inherited ? [{ line: rule.line, problem: t('headers.inherited', { name: inherited }) }] : []),
    ];
  });
}
