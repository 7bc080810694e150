import * as z from 'zod/mini';
import { yank } from '@/lib/core/dispatch/registers.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { findList, LIST_NAMES } from './lists';

const list = z.enum(LIST_NAMES);

/** Answers with the input for `picker.undo`, or with null if the deletion cannot be undone. */
export const deleteRows = message({
  name: 'picker.delete',
  from: 'overlay',
  input: z.object({ list, ids: z.array(z.string()) }),
  async handle({ list, ids }, { tab }) {
    const deletion = findList(list).deletion ?? fail('picker.cannot.delete');
    const saved = await deletion.run(ids, tab);
    return saved === undefined ? null : { list, saved };
  },
});

export const undoDeletion = message({
  name: 'picker.undo',
  from: 'overlay',
  input: z.object({ list, saved: z.unknown() }),
  async handle({ list, saved }, { tab }) {
    const undo = findList(list).deletion?.undo ?? fail('picker.nothingToUndo');
    await undo.run(undo.schema.parse(saved), tab);
  },
});

type PageOpener = (urls: string[], opener: Tab) => Promise<void>;
let openPages: PageOpener | undefined;

/** Sets the function that opens pages in background tabs. */
export function setBackgroundOpener(opener: PageOpener): void {
  openPages = opener;
}

export const openInBackground = message({
  name: 'picker.openInBackground',
  from: 'overlay',
  input: z.object({ list, urls: z.array(z.string()) }),
  async handle({ list, urls }, { tab }) {
    await (findList(list).openInBackground ?? openPages)?.(urls, tab);
    return t('picker.opened', { count: urls.length });
  },
});

export const copyRows = message({
  name: 'picker.copy',
  from: 'overlay',
  input: z.array(z.string()),
  handle: (texts, { tab }) => yank(texts.join('\n'), undefined, tab),
});
