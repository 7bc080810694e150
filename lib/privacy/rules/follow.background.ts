import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Config } from '@/lib/core/config/config';
import { report } from '@/lib/core/dispatch/log.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn, sleep, within } from '@/lib/core/messaging/timing';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';

/** A part of the configuration that the browser has to be told, such as the rules for requests. */
interface Follower<T> {
  name: string;
  /** Plain data, and none for a user who has set nothing. */
  wanted(config: Config): T[];
  permissions?(wanted: T[]): string[];
  /** The browser goes on applying it without the permissions, so undoing it needs them too. */
  lasting?: boolean;
  /** Gives the reason, if `apply` has to wait for a later change. */
  obstacle?(): Promise<string | undefined>;
  /** Replaces all that the browser was told before. */
  apply?(wanted: T[]): unknown;
}

const NOTHING = '[]';
/** How long a command waits for the browser to take its change. */
const PATIENCE = 1000;

const byName = z.record(z.string(), z.string());
/** What each follower last applied. */
const applied = store({ key: 'applied', area: 'local', schema: byName, initial: {}, unportable: true });
/** What each follower has already asked or warned about. */
const mentioned = store({ key: 'applied.mentioned', area: 'session', schema: byName, initial: {} });

const followers: ((again: boolean) => Promise<void>)[] = [];
const askInTurn = inTurn();

export const warn = (text: string): Promise<void> => report({ level: 'warning', text }, 'config');
export const complain = (text: string): Promise<void> => report({ level: 'error', text }, 'config');

async function isNews(topic: string, state: string, tab?: Tab): Promise<boolean> {
  if ((await mentioned.for(tab).read())[topic] === state) return false;
  await mentioned.for(tab).update((all) => ({ ...all, [topic]: state }));
  return true;
}

async function isAsking(permission = ''): Promise<boolean> {
  const page = browser.runtime.getURL(`/permission.html?name=${permission}`);
  return (await queryTabs({})).some(({ url, pendingUrl }) => (pendingUrl ?? url)?.startsWith(page));
}

function ask(permission: string): Promise<void> {
  return askInTurn(async () => {
    if (!(await isAsking(permission))) await requirePermission(permission, await activeTab());
  }).catch((error: unknown) => warn(messageOf(error)));
}

async function firstMissing(permissions: string[]): Promise<string | undefined> {
  const granted: string[] = (await browser.permissions.getAll()).permissions ?? [];
  return permissions.find((name) => !granted.includes(name));
}

/** The browser has one set of rules for all windows, and what is set in a private one must not reach the others. */
async function warnIfPrivate<T>(follower: Follower<T>, shared: string): Promise<void> {
  const tab = (await hasUnsaved()) ? await activeTab() : undefined;
  if (!tab?.incognito) return;
  const own = JSON.stringify(follower.wanted(await configFor(tab)));
  if (own !== shared && (await isNews(follower.name, own, tab))) await warn(t('follow.private'));
}

async function follow<T>(follower: Follower<T>, again: boolean): Promise<void> {
  const { name } = follower;
  const wanted = follower.wanted(await configFor());
  const state = JSON.stringify(wanted);
  await warnIfPrivate(follower, state);
  if (state === ((await applied.read())[name] ?? NOTHING) && !(again && state !== NOTHING)) return;
  const missing = await firstMissing(follower.permissions?.(wanted) ?? []);
  if (missing) {
    if ((state !== NOTHING || follower.lasting) && (await isNews(name, missing + state))) await ask(missing);
    return;
  }
  const obstacle = await follower.obstacle?.();
  if (obstacle) return (await isNews(name, obstacle + state)) ? warn(obstacle) : undefined;
  await follower.apply?.(wanted);
  await applied.update((all) => ({ ...all, [name]: state }));
}

/** Keeps the browser in step with the configuration, and asks for the permissions when they are first needed. */
export function followConfig<T>(follower: Follower<T>): void {
  const turn = inTurn();
  followers.push((again) => turn(() => follow(follower, again)).catch((error: unknown) => complain(messageOf(error))));
}

function followAll(again: boolean): Promise<unknown> {
  return Promise.all(followers.map((run) => run(again)));
}

async function permissionAdded(): Promise<void> {
  // The page that asked closes itself and brings its opener to the front, which would hide a further question.
  for (const end = Date.now() + PATIENCE; Date.now() < end && (await isAsking());) await sleep(20);
  await followAll(true);
}

export const following = service(() => {
  onConfigChange(() => within(PATIENCE, followAll(false)));
  browser.permissions.onAdded.addListener(() => void permissionAdded());
  void isStartUp().then((first) => first && followAll(true));
});
