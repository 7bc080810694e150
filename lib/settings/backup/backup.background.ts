import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { message } from '@/lib/core/messaging/message.background';
import { compile } from '@/lib/core/rc/compile';
import { rcText, saveRc, scripts } from '@/lib/core/rc/state.background';
import { portableStores, type Store } from '@/lib/core/storage/store.background';
import { scriptsAllowed } from '@/lib/integrations/scripting/world.background';

const FORMAT = 1;
const envelope = z.object({ vimanaBackup: z.int(), stores: z.record(z.string(), z.unknown()) });

export const exportAll = message({
  name: 'backup.export',
  from: 'pages',
  input: z.null(),
  async handle() {
    const stores: Record<string, unknown> = {};
    for (const [key, store] of portableStores) stores[key] = await store.read();
    return JSON.stringify({ vimanaBackup: FORMAT, version: browser.runtime.getManifest().version, stores }, null, 1);
  },
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return fail('backup.notJson', { cause: messageOf(error) });
  }
}

interface Backup {
  values: Map<Store<unknown>, unknown>;
  /** The keys of the file that this version has no store for. */
  skipped: string[];
  rc: string;
}

/** Checks every value of a backup against its store. */
async function readBackup(text: string): Promise<Backup> {
  const file = envelope.safeParse(parseJson(text)).data ?? fail('backup.notOurs');
  if (file.vimanaBackup > FORMAT) fail('backup.newer');
  const backup: Backup = { values: new Map(), skipped: [], rc: await rcText.read() };
  for (const [key, value] of Object.entries(file.stores)) {
    const store = portableStores.get(key);
    const parsed = store?.declaration.schema.safeParse(value);
    if (!store || !parsed) backup.skipped.push(key);
    else if (!parsed.success)
      fail('backup.invalid', { path: [key, ...(parsed.error.issues[0]?.path ?? [])].join('.') });
    else if (key === rcText.declaration.key) backup.rc = parsed.data as string;
    else backup.values.set(store, parsed.data);
  }
  return backup;
}

/** Whether the browser would let what is restored run JavaScript or programs. Restoring never changes that. */
async function mayRunCode(): Promise<boolean> {
  return (await scriptsAllowed()) || browser.permissions.contains({ permissions: ['nativeMessaging'] });
}

/** What restoring a backup would do. */
export const inspectBackup = message({
  name: 'backup.inspect',
  from: 'pages',
  input: z.string(),
  async handle(text) {
    const { values, skipped, rc } = await readBackup(text);
    const changed: string[] = [];
    for (const [store, value] of values)
      if (JSON.stringify(value) !== JSON.stringify(await store.read())) changed.push(store.declaration.key);
    const sourced =
      (values.get(scripts as Store<unknown>) as Record<string, string> | undefined) ?? (await scripts.read());
    const actions = compile(rc, sourced).actions.map((action) => action.text);
    return { before: await rcText.read(), after: rc, changed, skipped, actions, needsTrust: await mayRunCode() };
  },
});

export const restoreBackup = message({
  name: 'backup.restore',
  from: 'pages',
  input: z.object({ text: z.string(), trusted: z.boolean() }),
  async handle({ text, trusted }) {
    if (!trusted && (await mayRunCode())) fail('backup.untrusted');
    const { values, rc } = await readBackup(text);
    const earlier = new Map<Store<unknown>, unknown>();
    try {
      for (const [store, value] of values) await store.update((before) => (earlier.set(store, before), value));
      // Last, as it tells every tab of the new configuration, the scripts included.
      await saveRc(rc);
    } catch (error) {
      for (const [store, value] of [...earlier].reverse()) await store.write(value);
      throw error;
    }
  },
});
