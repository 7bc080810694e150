import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { message, service } from '@/lib/core/messaging/message.background';
import { rcText } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { pruneVersions } from './prune';

// Earlier texts of the rc. Restoring a backup does not overwrite them.
const versions = store({
  key: 'versions',
  area: 'local',
  schema: z.array(z.object({ time: z.number(), text: z.string() })),
  initial: [],
  unportable: true,
});

export const recordRcVersions = service(() => {
  rcText.onChange((_, text) => {
    if (text === '') return;
    versions
      .update((all) => pruneVersions([{ time: Date.now(), text }, ...all]))
      .catch((error: unknown) => report({ level: 'warning', text: messageOf(error) }, 'storage'));
  });
});

export const readVersions = message({
  name: 'versions.read',
  from: 'pages',
  input: z.null(),
  handle: async () => ({ rc: await rcText.read(), versions: await versions.read() }),
});
