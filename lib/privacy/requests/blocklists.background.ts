import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Config } from '@/lib/core/config/config';
import { report } from '@/lib/core/dispatch/log.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { downloadBytes, isWebAddress, readScript } from '@/lib/core/rc/scripts.background';
import { store } from '@/lib/core/storage/store.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import {
  registerConfigApplier,
  reportConfigError,
  reportConfigWarning,
} from '@/lib/privacy/rules/config-applier.background';
import { RESOURCE_TYPES, RULE_PRIORITY, toBrowserResourceTypes } from '@/lib/privacy/rules/rule';
import { REQUEST_RULES_PERMISSION, restartMessageIfNeeded } from './access.background';
import { blocklists } from './block';
import { decodeHostList, type HostList, parseHosts } from './hosts';

/** Each list is one rule, however long it is. */
export const MAX_BLOCKLISTS = 100;
const FIRST_RULE_ID = 100;
const MAX_LIST_BYTES = 16 * 1024 * 1024;
const MAX_TOTAL_HOSTS = 500_000;

/**
 * The rule id, the counts of hosts and skipped lines, and the load time of each list, keyed by the list's source. The
 * hosts themselves are kept only in the browser's rules.
 */
export const loadedBlocklists = store({
  key: 'blocklists',
  area: 'local',
  schema: z.record(z.string(), z.object({ id: z.int(), hosts: z.int(), skipped: z.int(), time: z.number() })),
  initial: {},
  unportable: true,
});

const enqueue = createTaskQueue();
const blocklistRuleIds = (): number[] => Array.from({ length: MAX_BLOCKLISTS }, (_, index) => FIRST_RULE_ID + index);

export const blocklistSources = (config: Config): string[] => config.entries(blocklists).map(([source]) => source);

async function readBlocklist(source: string): Promise<HostList> {
  if (!isWebAddress(source)) return parseHosts(await readScript(source));
  const { bytes, contentType } = await downloadBytes(source, MAX_LIST_BYTES, 'blocklist.tooLong');
  return parseHosts(decodeHostList(bytes, contentType));
}

async function loadBlocklist(source: string): Promise<void> {
  const { hosts, skipped } = await readBlocklist(source);
  const [firstSkipped] = skipped;
  const example = {
    count: skipped.length,
    line: firstSkipped?.line ?? 0,
    text: shortenForMessage(firstSkipped?.text ?? ''),
  };
  if (hosts.length === 0) fail(firstSkipped ? 'blocklist.noHosts' : 'blocklist.empty', example);
  const others = Object.entries(await loadedBlocklists.read()).flatMap(([name, list]) => (name === source ? [] : list));
  const total = others.reduce((sum, list) => sum + list.hosts, hosts.length);
  if (total > MAX_TOTAL_HOSTS) fail('blocklist.tooMany', { total, most: MAX_TOTAL_HOSTS });
  const existingId = (await loadedBlocklists.read())[source]?.id;
  const id = existingId ?? blocklistRuleIds().find((free) => others.every((list) => list.id !== free)) ?? FIRST_RULE_ID;
  const condition = { requestDomains: hosts, resourceTypes: toBrowserResourceTypes(RESOURCE_TYPES) };
  await browser.declarativeNetRequest.updateDynamicRules({
    removeRuleIds: [id],
    addRules: [{ id, priority: RULE_PRIORITY.block, condition, action: { type: 'block' } }],
  });
  const list = { id, hosts: hosts.length, skipped: skipped.length, time: Date.now() };
  await loadedBlocklists.update((all) => ({ ...all, [source]: list }));
  const text = t('blocklist.loaded', { source: shortenForMessage(source), count: hosts.length });
  await (firstSkipped ? reportConfigWarning(`${text} ${t('blocklist.skipped', example)}`) : report(text, 'config'));
}

/**
 * Reads lists and installs them as rules. If a list fails, the reason is reported and its older copy stays in force.
 */
export function loadBlocklists(sources: string[]): Promise<void> {
  return enqueue(async () => {
    for (const source of sources) {
      await loadBlocklist(source).catch((error: unknown) =>
        reportConfigError(t('blocklist.failed', { source: shortenForMessage(source), cause: messageOf(error) })),
      );
    }
  });
}

async function applyBlocklists(sources: string[]): Promise<void> {
  const kept = await enqueue(async () => {
    const installedIds = (await browser.declarativeNetRequest.getDynamicRules({ ruleIds: blocklistRuleIds() })).map(
      ({ id }) => id,
    );
    const lists = Object.entries(await loadedBlocklists.read()).filter(
      ([source, { id }]) => sources.includes(source) && installedIds.includes(id),
    );
    const removeRuleIds = installedIds.filter((id) => lists.every(([, list]) => list.id !== id));
    if (removeRuleIds.length > 0) await browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds });
    return loadedBlocklists.write(Object.fromEntries(lists));
  });
  await loadBlocklists(sources.filter((source) => !Object.hasOwn(kept, source)));
}

export const blocklistRules = service(() =>
  registerConfigApplier({
    name: 'blocklists',
    entriesOf: blocklistSources,
    permissions: () => [REQUEST_RULES_PERMISSION],
    reasonToWait: restartMessageIfNeeded,
    apply: applyBlocklists,
  }),
);
