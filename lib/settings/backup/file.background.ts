import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { message } from '@/lib/core/messaging/message.background';
import { rcText } from '@/lib/core/rc/state.background';
import { portableStores, type Store } from '@/lib/core/storage/store.background';
import { exceedsBackupSize, MAX_BACKUP_MEGABYTES, messageBytesOf } from './size';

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
    const text = JSON.stringify(
      { vimanaBackup: BACKUP_FORMAT, version: browser.runtime.getManifest().version, stores },
      null,
      1,
    );
    return exceedsBackupSize(messageBytesOf(text)) ? fail('backup.tooMuch', { limit: MAX_BACKUP_MEGABYTES }) : text;
  },
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return fail('backup.notJson', { cause: messageOf(error) });
  }
}

export interface ParsedBackup {
  values: Map<Store<unknown>, unknown>;
  /** The store keys in the file for which this version of Vimana has no store. */
  skipped: string[];
  rc?: string;
}

/** Parses a backup file and validates each value with the schema of its store. */
export function parseBackup(text: string): ParsedBackup {
  const file = backupFileSchema.safeParse(parseJson(text)).data ?? fail('backup.notOurs');
  if (file.vimanaBackup > BACKUP_FORMAT) fail('backup.newer');
  const backup: ParsedBackup = { values: new Map(), skipped: [] };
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
