import * as z from 'zod/mini';
import { recording } from '@/lib/core/config/mappings';
import { printKeys } from '@/lib/core/keys/notation';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { editConfig } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';

/** Key notation by name. They are kept apart from registers, which hold page text and must never be played as keys. */
export const macros = store({ key: 'macros', area: 'local', schema: z.record(z.string(), z.string()), initial: {} });

export const lastPlayed = store({ key: 'macro.last', area: 'session', schema: z.string(), initial: '' });

/** Keys that a frame has recorded. `begins` says that they start a command, and `id` is the same if they are sent again. */
const take = z.object({ keys: z.array(z.string()), begins: z.boolean(), id: z.number() });

const tape = store({ key: 'macro.tape', area: 'session', schema: z.array(take), initial: [] });

export const recordKeys = message({
  name: 'macro.keys',
  from: 'frames',
  input: take,
  async handle(sent, { tab }) {
    await tape.for(tab).update((all) => (all.some(({ id }) => id === sent.id) ? all : [...all, sent]));
  },
});

/** Frames learn of a recording as they do of any setting. */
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
  await tape.for(tab).write([]);
  await setRecording(name, tab);
}

export async function stopRecording(name: string, tab: Tab): Promise<void> {
  const takes = await tape.for(tab).read();
  // The last command on the tape is the one that stops it.
  const end = Math.max(
    0,
    takes.findLastIndex(({ begins }) => begins),
  );
  await saveMacro(
    name,
    printKeys(
      takes.slice(0, end).flatMap(({ keys }) => keys),
      true,
    ),
    tab,
  );
  await setRecording(undefined, tab);
  await tape.for(tab).write([]);
}
