import * as z from 'zod/mini';
import { activeMappings } from '@/lib/core/config/mappings';
import { printKeys } from '@/lib/core/keys/notation';
import { ANY } from '@/lib/core/keys/types';
import { message } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { keyEntry } from '@/lib/help/manual/entries';
import { readable } from '@/lib/help/manual/words';
import { overlayOf } from '@/lib/ui/overlay/call.background';
import { mapsuggest } from './status.commands';

const turn = inTurn();

/** Shows how a sequence can go on or, without keys, takes that away. The page must not learn the user's mappings. */
export const suggest = message({
  name: 'keys.suggest',
  from: 'frames',
  input: z.object({ mode: z.string(), keys: z.array(z.string()) }),
  handle: ({ mode, keys }, { tab }) =>
    turn(async () => {
      const config = await configFor(tab);
      const longer =
        keys.length === 0
          ? []
          : activeMappings(config, tab.url ?? '').filter(
              ({ mode: its, lhs }) =>
                its === mode &&
                lhs.length > keys.length &&
                keys.every((key, index) => [key, ANY].includes(lhs[index] ?? '')),
            );
      const rows = longer
        .map((active) => ({ keys: readable(printKeys(active.lhs.slice(keys.length))), active }))
        .sort((a, b) => a.keys.localeCompare(b.keys))
        .slice(0, config.option(mapsuggest, tab.url))
        .map((row) => ({ keys: row.keys, description: keyEntry(row.active, config).description }));
      await (await overlayOf(tab.id)).suggest({ typed: readable(printKeys(keys)), rows });
    }),
});
