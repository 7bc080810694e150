import * as z from 'zod/mini';
import { recording } from '@/lib/core/config/mappings';
import { printKeys } from '@/lib/core/keys/notation';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { editConfig } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';

/**
 * Each macro's keys in key notation, by name. Macros are stored apart from registers, because registers hold page text,
 * which must never be played as keys.
 */
export const macros = store({ key: 'macros', area: 'local', schema: z.record(z.string(), z.string()), initial: {} });

export const lastPlayed = store({ key: 'macro.last', area: 'session', schema: z.string(), initial: '' });

/**
 * A batch of keys that a frame has recorded. `begins` is true if the keys start a command. `id` stays the same when a
 * batch is sent again. Later batches may then arrive before it, so `time` gives the order.
 */
const keyBatchSchema = z.object({ keys: z.array(z.string()), begins: z.boolean(), id: z.number(), time: z.number() });

/** The batches of the recording in progress. */
const recordedBatches = store({ key: 'macro.tape', area: 'session', schema: z.array(keyBatchSchema), initial: [] });

export const recordKeys = message({
  name: 'macro.keys',
  from: 'frames',
  input: keyBatchSchema,
  async handle(batch, { tab }) {
    await recordedBatches.for(tab).update((all) => (all.some(({ id }) => id === batch.id) ? all : [...all, batch]));
  },
});

/** The recording's name is stored in the configuration, so that frames receive it like any other setting. */
function setRecording(name: string | undefined, tab: Tab): Promise<void> {
  return editConfig(tab, (config, changes) => {
    if (name) config.put(recording, 'name', name);
    else config.remove(recording, 'name');
    changes.push({ writes: config.takeWrites(), line: '', lifetime: 'session' });
  });
}

export async function saveMacro(name: string, keys: string, tab: Tab): Promise<void> {
  const appends = /^[A-Z]$/.test(name);
  const key = appends ? name.toLowerCase() : name;
  await macros.for(tab).update((all) => ({ ...all, [key]: (appends ? (all[key] ?? '') : '') + keys }));
}

export async function startRecording(name: string, tab: Tab): Promise<void> {
  await recordedBatches.for(tab).write([]);
  await setRecording(name, tab);
}

export async function stopRecording(name: string, tab: Tab): Promise<void> {
  const batches = (await recordedBatches.for(tab).read()).toSorted((a, b) => a.time - b.time);
  // The last recorded command is the one that stopped the recording, so it is left out.
  const end = Math.max(
    0,
    batches.findLastIndex(({ begins }) => begins),
  );
  await saveMacro(
    name,
    printKeys(
      batches.slice(0, end).flatMap(({ keys }) => keys),
      true,
    ),
    tab,
  );
  await setRecording(undefined, tab);
  await recordedBatches.for(tab).write([]);
}
