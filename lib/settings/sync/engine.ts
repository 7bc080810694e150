import * as z from 'zod/mini';
import { settle, type Verdict } from './collisions';
import { merge, type Settings } from './merge';
import {
  canonical,
  capture,
  covers,
  type Data,
  dataOf,
  dataSchema,
  EMPTY,
  isEmpty,
  type Replica,
  replicaSchema,
} from './replica';
import { type Copy, isNewer, type Items, pack, QUOTA, readCopies, sizeOf } from './wire';

/** Sending takes two writes at most, so this keeps well within 120 a minute and 1,800 an hour. */
export const SEND_EVERY = 10_000;

export const stateSchema = z.object({
  device: z.string(),
  replica: replicaSchema,
  /** The result of a merge while it is being written into the user's data, and that data as it was. */
  applying: z.optional(z.object({ merged: replicaSchema, over: dataSchema })),
  sentAt: z.number(),
});
export type State = z.output<typeof stateSchema>;
export const FIRST_STATE: State = { device: '', replica: EMPTY, sentAt: 0 };

export interface Host {
  now(): number;
  newDevice(): string;
  settings: Settings;
  remote: { get(): Promise<Items>; set(items: Items): Promise<void>; remove(keys: string[]): Promise<void> };
  state: { read(): Promise<State>; write(state: State): Promise<unknown> };
  /** The user's data, or nothing if it says not to sync. */
  read(): Promise<Data | undefined>;
  /** Whether this version can store all of it. */
  understands(data: Data): boolean;
  /** Replaces the user's data. Fails if that is no longer `before`. */
  write(data: Data, before: Data): Promise<void>;
}

export type Outcome =
  | { kind: 'off' | 'synced' | 'arriving' | 'newer' }
  | { kind: 'waiting'; milliseconds: number }
  | { kind: 'full'; bytes: number };

const without = (items: Items, keys: string[]): Items =>
  Object.fromEntries(Object.entries(items).filter(([key]) => !keys.includes(key)));

/** What has to change in `storage.sync` for it to hold this replica, once. */
async function plan({ device, replica }: State, copies: Copy[]): Promise<{ set: Items; remove: string[] }> {
  const own = copies.find((copy) => copy.device === device)?.keys ?? [];
  const form = canonical(replica);
  // Copies are in the order of their devices, so all agree on which of two equal ones stays.
  const holder = copies.find((copy) => copy.replica && canonical(copy.replica) === form);
  if (holder) return { set: {}, remove: holder.device === device ? [] : own };
  const set = await pack(replica, device);
  const overtaken = copies.filter((copy) =>
    copy.replica
      ? covers(replica.seen, copy.replica.seen)
      : copy.claims.every((seen) => covers(replica.seen, seen) && !covers(seen, replica.seen)),
  );
  const stale = new Set([...own, ...overtaken.flatMap(({ keys }) => keys)]);
  return { set, remove: [...stale].filter((key) => !(key in set)) };
}

async function send(host: Host, state: State, items: Items, copies: Copy[]): Promise<Outcome> {
  const { seen } = state.replica;
  const ahead = copies.flatMap(({ claims }) => claims).filter((claim) => !covers(seen, claim));
  const done: Outcome = { kind: ahead.length > 0 ? 'arriving' : 'synced' };
  // Data that is all gone is more likely a fault than a wish, so the other devices do not hear of it.
  if (isEmpty(state.replica) || ahead.some((claim) => covers(claim, seen))) return done;

  const { set, remove } = await plan(state, copies);
  const sets = Object.keys(set).length > 0;
  if (!sets && remove.length === 0) return done;
  const bytes = sizeOf({ ...without(items, remove), ...set });
  if (sets && bytes > QUOTA.total)
    return ahead.length > 0 && sizeOf(set) <= QUOTA.total ? done : { kind: 'full', bytes };
  const waited = host.now() - state.sentAt;
  if (waited >= 0 && waited < SEND_EVERY) return { kind: 'waiting', milliseconds: SEND_EVERY - waited };

  await host.state.write({ ...state, sentAt: host.now() });
  const roomy = sizeOf({ ...items, ...set }) <= QUOTA.total;
  if (sets && roomy) await host.remote.set(set);
  if (remove.length > 0) await host.remote.remove(remove);
  if (sets && !roomy) await host.remote.set(set);
  return done;
}

/** The data without what an unfinished round has written, which would otherwise pass for the user's edits. */
function ownPart(data: Data, { replica, applying }: State): Data {
  if (!applying) return data;
  const [own, merged] = [dataOf(replica), dataOf(applying.merged)];
  /** One value as the user left it: if it is either of the two that the round knew, they have not touched it. */
  const undone = (pick: (from: Data) => string | undefined): string | undefined =>
    pick([merged, applying.over].some((known) => pick(known) === pick(data)) ? own : data);
  const tables = Object.entries(data.tables).map(([table, values]) => {
    const entries = Object.keys({ ...own.tables[table], ...values }).flatMap((name) => {
      const value = undone(({ tables: { [table]: all = {} } }) => (Object.hasOwn(all, name) ? all[name] : undefined));
      return value === undefined ? [] : [[name, value] as const];
    });
    return [table, Object.fromEntries(entries)] as const;
  });
  return { rc: undone(({ rc }) => rc) ?? '', tables: Object.fromEntries(tables) };
}

/**
 * One round: takes in the user's edits and the other devices' copies, and sends the result if no copy has it.
 * It may be cut off at any point.
 */
export async function syncOnce(host: Host, verdict?: Verdict): Promise<Outcome> {
  const data = await host.read();
  if (!data) return { kind: 'off' };
  const [before, items] = await Promise.all([host.state.read(), host.remote.get()]);
  const copies = await readCopies(items);
  const whole = copies.flatMap(({ replica }) => (replica && !isEmpty(replica) ? [replica] : []));
  if (isNewer(items) || !whole.every((replica) => host.understands(dataOf(replica)))) return { kind: 'newer' };

  // A profile that was copied, or restored from a backup, must not make edits under its original's name.
  const last = (before.applying?.merged ?? before.replica).seen[before.device] ?? 0;
  const usurped = copies.some(({ claims }) => claims.some((seen) => (seen[before.device] ?? 0) > last));
  // Nor may new edits claim to have seen a verdict that was never carried out.
  const forked = last !== (before.replica.seen[before.device] ?? 0);
  const device = before.device && !usurped && !forked ? before.device : host.newDevice();

  const own = capture(before.replica, ownPart(data, before), device, host.now());
  let replica: Replica = whole.reduce((all, other) => merge(all, other, host.settings), own);
  if (before.applying) replica = merge(replica, before.applying.merged, host.settings);
  if (verdict) replica = settle(replica, verdict, device, host.now());
  const state = { device, replica, sentAt: before.sentAt };
  if (canonical(dataOf(replica)) !== canonical(dataOf(capture(replica, data, device, 0)))) {
    await host.state.write({ ...state, replica: own, applying: { merged: replica, over: data } });
    await host.write(dataOf(replica), data);
    await host.state.write(state);
  } else if (canonical(state) !== canonical(before)) {
    await host.state.write(state);
  }
  return send(host, state, items, copies);
}
