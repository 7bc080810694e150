import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Config } from '@/lib/core/config/config';
import { report } from '@/lib/core/dispatch/log.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { downloadBytes, isWebAddress, readScript } from '@/lib/core/rc/scripts.background';
import { store } from '@/lib/core/storage/store.background';
import { clip } from '@/lib/core/text/clip';
import { complain, followConfig, warn } from '@/lib/privacy/rules/follow.background';
import { browserTypes, PRIORITY, RESOURCE_TYPES } from '@/lib/privacy/rules/rule';
import { obstacle, PERMISSION } from './access.background';
import { blocklists } from './block';
import { decodeList, type HostList, parseHosts } from './hosts';

/** Each list is one rule, however long it is. */
export const MOST_LISTS = 100;
const FIRST_ID = 100;
const MOST_BYTES = 16 * 1024 * 1024;
const MOST_HOSTS = 500_000;

/** By source. The browser keeps the hosts themselves. */
export const loadedLists = store({
  key: 'blocklists',
  area: 'local',
  schema: z.record(z.string(), z.object({ id: z.int(), hosts: z.int(), skipped: z.int(), time: z.number() })),
  initial: {},
  unportable: true,
});

const turn = inTurn();
const listIds = (): number[] => Array.from({ length: MOST_LISTS }, (_, index) => FIRST_ID + index);

export const listSources = (config: Config): string[] => config.entries(blocklists).map(([source]) => source);

async function read(source: string): Promise<HostList> {
  if (!isWebAddress(source)) return parseHosts(await readScript(source));
  const { bytes, contentType } = await downloadBytes(source, MOST_BYTES, 'blocklist.tooLong');
  return parseHosts(decodeList(bytes, contentType));
}

async function load(source: string): Promise<void> {
  const { hosts, skipped } = await read(source);
  const [first] = skipped;
  const example = { count: skipped.length, line: first?.line ?? 0, text: clip(first?.text ?? '') };
  if (hosts.length === 0) fail(first ? 'blocklist.noHosts' : 'blocklist.empty', example);
  const others = Object.entries(await loadedLists.read()).flatMap(([name, list]) => (name === source ? [] : list));
  const total = others.reduce((sum, list) => sum + list.hosts, hosts.length);
  if (total > MOST_HOSTS) fail('blocklist.tooMany', { total, most: MOST_HOSTS });
  const own = (await loadedLists.read())[source]?.id;
  const id = own ?? listIds().find((free) => others.every((list) => list.id !== free)) ?? FIRST_ID;
  const condition = { requestDomains: hosts, resourceTypes: browserTypes(RESOURCE_TYPES) };
  await browser.declarativeNetRequest.updateDynamicRules({
    removeRuleIds: [id],
    addRules: [{ id, priority: PRIORITY.block, condition, action: { type: 'block' } }],
  });
  const list = { id, hosts: hosts.length, skipped: skipped.length, time: Date.now() };
  await loadedLists.update((all) => ({ ...all, [source]: list }));
  const text = t('blocklist.loaded', { source: clip(source), count: hosts.length });
  await (first ? warn(`${text} ${t('blocklist.skipped', example)}`) : report(text, 'config'));
}

/** Reads lists and gives them to the browser. Where that fails, it says why, and an older copy stays in force. */
export function loadLists(sources: string[]): Promise<void> {
  return turn(async () => {
    for (const source of sources) {
      await load(source).catch((error: unknown) =>
        complain(t('blocklist.failed', { source: clip(source), cause: messageOf(error) })),
      );
    }
  });
}

async function apply(sources: string[]): Promise<void> {
  const kept = await turn(async () => {
    const held = (await browser.declarativeNetRequest.getDynamicRules({ ruleIds: listIds() })).map(({ id }) => id);
    const lists = Object.entries(await loadedLists.read()).filter(
      ([source, { id }]) => sources.includes(source) && held.includes(id),
    );
    const removeRuleIds = held.filter((id) => lists.every(([, list]) => list.id !== id));
    if (removeRuleIds.length > 0) await browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds });
    return loadedLists.write(Object.fromEntries(lists));
  });
  await loadLists(sources.filter((source) => !Object.hasOwn(kept, source)));
}

export const blocklistRules = service(() =>
  followConfig({ name: 'blocklists', wanted: listSources, permissions: () => [PERMISSION], obstacle, apply }),
);
