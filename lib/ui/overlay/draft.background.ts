import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';
import type { LineDraft } from './draft';

/** A line that has not changed for this long is not being typed. The user may have left the page on purpose. */
const KEEP_DRAFT_MS = 10_000;

/** In memory only: what is typed into the overlay is never stored. */
let latest: { tabId: number; draft: LineDraft } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The overlay sends its line after each change, and null once the line has closed or lost the focus. */
export const noteLineDraft = message({
  name: 'line.noteDraft',
  from: 'overlay',
  input: z.nullable(z.object({ prompt: z.string(), text: z.string() })),
  handle(draft, { tab }) {
    latest = draft ? { tabId: tab.id, draft } : undefined;
    clearTimeout(timer);
    timer = setTimeout(() => (latest = undefined), KEEP_DRAFT_MS);
  },
});

export const readLineDraft = message({
  name: 'line.readDraft',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => (latest?.tabId === tab.id ? latest.draft : null),
});
