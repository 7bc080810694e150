import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { message, service } from '@/lib/core/messaging/message.background';
import { compile } from '@/lib/core/rc/compile';
import { rcText, scripts } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { describeRcChange } from './describe-rc-change';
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
    versions
      .update((all) => pruneVersions([{ time: Date.now(), text }, ...all]))
      .catch((error: unknown) => report({ level: 'warning', text: messageOf(error) }, 'storage'));
  });
});

/** Returns the rc and its `count` newest versions, each with a description of the change that replaced it. */
export const readVersions = message({
  name: 'versions.read',
  from: 'pages',
  input: z.object({ count: z.int() }),
  async handle({ count }) {
    const [rc, all, stored] = await Promise.all([rcText.read(), versions.read(), scripts.read()]);
    let newer = compile(rc, stored);
    const described = all.slice(0, count).map((version) => {
      const compiled = compile(version.text, stored);
      const change = describeRcChange(compiled, newer);
      newer = compiled;
      return { ...version, change };
    });
    return { rc, versions: described, total: all.length };
  },
});
