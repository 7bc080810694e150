import * as z from 'zod/mini';
import { recording } from '@/lib/config/mappings';
import { editConfig } from '@/lib/config/state.background';
import { printKeys } from '@/lib/keys/notation';
import { message } from '@/lib/messaging/message.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { store } from '@/lib/storage/store.background';

/** Key notation by name. They are kept apart from registers, which hold page text and must never be played as keys. */
export const macros = store({ key: 'macros', area: 'local', schema: z.record(z.string(), z.string()), initial: {} });

export const lastPlayed = store({ key: 'macro.last', area: 'session', schema: z.string(), initial: '' });

/** The recording so far, a command an entry. */
const tape = store({ key: 'macro.tape', area: 'session', schema: z.array(z.array(z.string())), initial: [] });

export const recordKeys = message({
  name: 'macro.keys',
  from: 'frames',
  input: z.object({ keys: z.array(z.string()), begins: z.boolean() }),
  async handle({ keys, begins }, { tab }) {
    await tape
      .for(tab)
      .update((all) => (begins ? [...all, keys] : [...all.slice(0, -1), [...(all.at(-1) ?? []), ...keys]]));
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
  // The last command on the tape is the one that stops it.
  await saveMacro(name, printKeys((await tape.for(tab).read()).slice(0, -1).flat(), true), tab);
  await setRecording(undefined, tab);
  await tape.for(tab).write([]);
}
