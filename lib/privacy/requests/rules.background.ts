import { browser, type Browser } from 'wxt/browser';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { registerConfigApplier, reportConfigError } from '@/lib/privacy/rules/config-applier.background';
import type { PlannedRule } from '@/lib/privacy/rules/rule';
import { firefoxSiteSettingRules } from '@/lib/privacy/sites/firefox-rules';
import { REQUEST_RULES_PERMISSION, restartMessageIfNeeded } from './access.background';
import { filterRules } from './block';
import { headerRules, userAgentRules } from './headers.commands';
import { redirectRules } from './redirect';

/**
 * Lower ids belong to the block lists. Together with those, `MAX_RULES` is within the 5,000 that both browsers allow.
 */
const FIRST_RULE_ID = 1000;
const MAX_RULES = 4800;
const MAX_REPORTED_REFUSALS = 20;

interface NumberedRule {
  line: string;
  rule: Browser.declarativeNetRequest.Rule;
}

const updateRules = (rules: NumberedRule[], removeRuleIds: number[] = []): Promise<void> =>
  browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds, addRules: rules.map(({ rule }) => rule) });

/**
 * Adds the rules that the browser accepts, and records the others in `refusals`. The browser accepts all of a batch or
 * none of it, so a refused batch is split in half until the bad rules are found.
 */
async function addAcceptedRules(rules: NumberedRule[], refusals: [string, string][]): Promise<void> {
  try {
    if (refusals.length < MAX_REPORTED_REFUSALS) await updateRules(rules);
  } catch (error) {
    const cause = messageOf(error);
    if (rules.length > 1) {
      await addAcceptedRules(rules.slice(0, rules.length >> 1), refusals);
      await addAcceptedRules(rules.slice(rules.length >> 1), refusals);
    } else refusals.push([rules[0]?.line ?? '', /memory limit/.test(cause) ? t('requests.tooComplex') : cause]);
  }
}

async function applyRules(planned: PlannedRule[]): Promise<void> {
  const refusals = planned.flatMap((one): [string, string][] => ('problem' in one ? [[one.line, one.problem]] : []));
  const all = planned
    .filter((one) => 'rule' in one)
    .map(({ line, rule }, index) => ({ line, rule: { ...rule, id: FIRST_RULE_ID + index } }));
  const rules = all.slice(0, MAX_RULES);
  const ids = Array.from({ length: MAX_RULES }, (_, index) => FIRST_RULE_ID + index);
  await updateRules(rules, ids).catch(async () => {
    await updateRules([], ids);
    await addAcceptedRules(rules, refusals);
  });
  if (refusals.length >= MAX_REPORTED_REFUSALS || all.length > MAX_RULES)
    await reportConfigError(t('requests.tooMany', { most: MAX_RULES, refused: MAX_REPORTED_REFUSALS }));
  for (const [line, cause] of refusals.slice(0, MAX_REPORTED_REFUSALS))
    await reportConfigError(t('requests.refused', { line: shortenForMessage(line), cause }));
}

export const requestRules = service(() =>
  registerConfigApplier({
    name: 'requests',
    entriesOf: (config) => [
      ...filterRules(config),
      ...redirectRules(config),
      ...userAgentRules(config, navigator.userAgent),
      ...headerRules(config),
      ...(import.meta.env.FIREFOX ? firefoxSiteSettingRules(config) : []),
    ],
    permissions: () => [REQUEST_RULES_PERMISSION],
    reasonToWait: restartMessageIfNeeded,
    apply: applyRules,
  }),
);
