import type { Completer, Completion } from '@/lib/core/ex/completer';
import { protectText } from '@/lib/core/keys/protected-text';
import { addressOf } from '@/lib/core/text/page-match';
import { searchRows } from '@/lib/ui/picker/fuzzy';
import { pickerList } from '@/lib/ui/picker/lists';
import { filterQueue, pagesInOrder, type QueuedPage, queueSchema } from './entries';
import { popPage, readWaiting } from './pop.background';
import { readingQueue } from './stores.background';

function toItem({ url, title }: QueuedPage, index: number): Completion {
  return {
    value: protectText(url),
    label: title || addressOf(url),
    description: title && addressOf(url),
    detail: String(index + 1),
    icon: 'bookmark',
    site: url,
    final: true,
    row: {
      list: 'queue',
      id: url,
      line: `qpop ${protectText(url)}`,
      verb: 'open',
      actions: ['tab', 'background', 'delete'],
      text: url,
    },
  };
}

export const findQueuedPages: Completer = async (request) =>
  searchRows(pagesInOrder(await readWaiting(request.tab)).map(toItem), request);

export const queueList = pickerList({
  name: 'queue',
  find: findQueuedPages,
  async openInBackground(urls, tab) {
    for (const url of urls) await popPage(url, tab, 'background');
  },
  deletion: {
    async run(urls, tab) {
      const entries = filterQueue(await readingQueue.for(tab).read(), ({ url }) => urls.includes(url));
      await readingQueue.for(tab).update((all) => filterQueue(all, (_, id) => !Object.hasOwn(entries, id)));
      return entries;
    },
    undo: {
      schema: queueSchema,
      run: (entries, tab) => readingQueue.for(tab).update((all) => ({ ...entries, ...all })),
    },
  },
});
