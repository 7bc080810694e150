import * as z from 'zod/mini';
import { rcText } from '@/lib/config/state.background';
import { report } from '@/lib/ex/log.background';
import { messageOf } from '@/lib/i18n/errors';
import { message, service } from '@/lib/messaging/message.background';
import { store } from '@/lib/storage/store.background';
import { thin } from './thin';

// Restoring a backup leaves these alone, so that it can be undone.
const versions = store({
  key: 'versions',
  area: 'local',
  schema: z.array(z.object({ time: z.number(), text: z.string() })),
  initial: [],
  unportable: true,
});

export const keepingVersions = service(() => {
  rcText.onChange((_, text) => {
    if (text === '') return;
    versions
      .update((all) => thin([{ time: Date.now(), text }, ...all]))
      .catch((error: unknown) => report({ level: 'warning', text: messageOf(error) }, 'storage'));
  });
});

export const readVersions = message({
  name: 'versions.read',
  from: 'pages',
  input: z.null(),
  handle: async () => ({ rc: await rcText.read(), versions: await versions.read() }),
});
