import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { message } from '@/lib/core/messaging/message.background';
import { compile } from '@/lib/core/rc/compile';
import { rcText, saveRc, scripts } from '@/lib/core/rc/state.background';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { portableStores, type Store } from '@/lib/core/storage/store.background';
import { scriptsAllowed } from '@/lib/integrations/scripting/world.background';

const BACKUP_FORMAT = 1;
/** `vimanaBackup` is the version of the file's format. `stores` holds each store's value under the store's key. */
const backupFileSchema = z.object({ vimanaBackup: z.int(), stores: z.record(z.string(), z.unknown()) });

export const exportBackup = message({
  name: 'backup.export',
  from: 'pages',
  input: z.null(),
  async handle() {
    const stores: Record<string, unknown> = {};
    for (const [key, store] of portableStores) stores[key] = await store.read();
    return JSON.stringify(
      { vimanaBackup: BACKUP_FORMAT, version: browser.runtime.getManifest().version, stores },
      null,
      1,
    );
  },
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return fail('backup.notJson', { cause: messageOf(error) });
  }
}

interface ParsedBackup {
  values: Map<Store<unknown>, unknown>;
  /** The store keys in the file for which this version of Vimana has no store. */
  skipped: string[];
  rc: string;
}

/** Parses a backup file and validates each value with the schema of its store. */
async function parseBackup(text: string): Promise<ParsedBackup> {
  const file = backupFileSchema.safeParse(parseJson(text)).data ?? fail('backup.notOurs');
  if (file.vimanaBackup > BACKUP_FORMAT) fail('backup.newer');
  const backup: ParsedBackup = { values: new Map(), skipped: [], rc: await rcText.read() };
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

/** Whether the browser would let restored settings run JavaScript or programs. A restore grants no permission. */
async function mayRunCode(): Promise<boolean> {
  return (await scriptsAllowed()) || browser.permissions.contains({ permissions: ['nativeMessaging'] });
}

/** Reports what restoring a backup would do, and changes nothing. */
export const inspectBackup = message({
  name: 'backup.inspect',
  from: 'pages',
  input: z.string(),
  async handle(text) {
    const { values, skipped, rc } = await parseBackup(text);
    const changed: string[] = [];
    for (const [store, value] of values)
      if (!isSameJson(value, await store.read())) changed.push(store.declaration.key);
    const restoredScripts =
      (values.get(scripts as Store<unknown>) as Record<string, string> | undefined) ?? (await scripts.read());
    const actions = compile(rc, restoredScripts).actions.map((action) => action.text);
    return { before: await rcText.read(), after: rc, changed, skipped, actions, needsTrust: await mayRunCode() };
  },
});

export const restoreBackup = message({
  name: 'backup.restore',
  from: 'pages',
  input: z.object({ text: z.string(), trusted: z.boolean() }),
  async handle({ text, trusted }) {
    if (!trusted && (await mayRunCode())) fail('backup.untrusted');
    const { values, rc } = await parseBackup(text);
    const previousValues = new Map<Store<unknown>, unknown>();
    try {
      for (const [store, value] of values) {
        await store.update((before) => {
          previousValues.set(store, before);
          return value;
        });
      }
      // The rc is saved last, because saving it sends every tab the new configuration, which includes the scripts.
      await saveRc(rc);
    } catch (error) {
      for (const [store, value] of [...previousValues].reverse()) await store.write(value);
      throw error;
    }
  },
});
