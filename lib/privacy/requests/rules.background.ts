import { type Browser, browser } from 'wxt/browser';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { clip } from '@/lib/core/text/clip';
import { complain, followConfig } from '@/lib/privacy/rules/follow.background';
import type { Planned } from '@/lib/privacy/rules/rule';
import { settingRules } from '@/lib/privacy/sites/by-request';
import { obstacle, PERMISSION } from './access.background';
import { filterRules } from './block';
import { agentRules, headerRules } from './headers.commands';
import { redirectRules } from './redirect';

/** Lower ids are the block lists'. With those, this stays within the 5,000 rules that both browsers allow. */
const FIRST_ID = 1000;
const MOST_RULES = 4800;
const MOST_COMPLAINTS = 20;

interface Numbered {
  line: string;
  rule: Browser.declarativeNetRequest.Rule;
}

const update = (rules: Numbered[], removeRuleIds: number[] = []): Promise<void> =>
  browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds, addRules: rules.map(({ rule }) => rule) });

/** The browser takes all of a batch or nothing, so halving finds the rules that it refuses and keeps the rest. */
async function addWhatFits(rules: Numbered[], refusals: [string, string][]): Promise<void> {
  try {
    if (refusals.length < MOST_COMPLAINTS) await update(rules);
  } catch (error) {
    const cause = messageOf(error);
    if (rules.length > 1) {
      await addWhatFits(rules.slice(0, rules.length >> 1), refusals);
      await addWhatFits(rules.slice(rules.length >> 1), refusals);
    } else refusals.push([rules[0]?.line ?? '', /memory limit/.test(cause) ? t('requests.tooComplex') : cause]);
  }
}

async function apply(planned: Planned[]): Promise<void> {
  const refusals = planned.flatMap((one): [string, string][] => ('problem' in one ? [[one.line, one.problem]] : []));
  const all = planned
    .filter((one) => 'rule' in one)
    .map(({ line, rule }, index) => ({ line, rule: { ...rule, id: FIRST_ID + index } }));
  const rules = all.slice(0, MOST_RULES);
  const ids = Array.from({ length: MOST_RULES }, (_, index) => FIRST_ID + index);
  await update(rules, ids).catch(async () => {
    await update([], ids);
    await addWhatFits(rules, refusals);
  });
  if (refusals.length >= MOST_COMPLAINTS || all.length > MOST_RULES)
    await complain(t('requests.tooMany', { most: MOST_RULES, refused: MOST_COMPLAINTS }));
  for (const [line, cause] of refusals.slice(0, MOST_COMPLAINTS))
    await complain(t('requests.refused', { line: clip(line), cause }));
}

export const requestRules = service(() =>
  followConfig({
    name: 'requests',
    wanted: (config) => [
      ...filterRules(config),
      ...redirectRules(config),
      ...agentRules(config, navigator.userAgent),
      ...headerRules(config),
      ...(import.meta.env.FIREFOX ? settingRules(config) : []),
    ],
    permissions: () => [PERMISSION],
    obstacle,
    apply,
  }),
);
