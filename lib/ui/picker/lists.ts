import type * as z from 'zod/mini';
import type { Completer } from '@/lib/core/ex/completer';
import type { Tab } from '@/lib/core/messaging/tabs.background';

export const LIST_NAMES = [
  'tabs',
  'history',
  'bookmarks',
  'closed',
  'sessions',
  'marks',
  'jumps',
  'registers',
  'macros',
  'queue',
  'downloads',
  'headings',
  'matches',
] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** How the rows of a list are deleted. `Saved` is plain data, because the overlay keeps it while the worker may stop. */
export interface RowDeletion<Saved = unknown> {
  /** Returns what `undo` needs, or undefined if the deletion cannot be undone. */
  run(ids: string[], tab: Tab): Promise<Saved | undefined>;
  undo?: { schema: z.ZodMiniType<Saved>; run(saved: Saved, tab: Tab): Promise<unknown> };
}

interface PickerList {
  name: ListName;
  /** The rows that match the typed words, best first. */
  find: Completer;
  deletion?: RowDeletion;
  /** Opens rows in background tabs, for a list that has more to do than load their URLs. */
  openInBackground?(this: void, urls: string[], opener: Tab): Promise<void>;
  /** An optional permission that the list needs. */
  permission?: string;
}

const lists = new Map<ListName, PickerList>();

/** Declares a list of the picker. Export it from a `*.background.ts` file. */
export function pickerList<Saved>(list: Omit<PickerList, 'deletion'> & { deletion?: RowDeletion<Saved> }): PickerList {
  lists.set(list.name, list);
  return list;
}

export const findList = (name: ListName): PickerList => lists.get(name)!;
