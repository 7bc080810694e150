import { t, textOf } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import type { EntryChange } from './entries';

/** One entry's change as the user reads it. */
export interface DescribedChange {
  /** What the store holds, such as "Macros". */
  title: string;
  name: string;
  effect: 'added' | 'changed' | 'removed';
  before: string;
  after: string;
}

/** Entries of these stores can run, so they are shown whole. Others are cut to `MAX_SHOWN_LENGTH`. */
const CODE_STORES = ['scripts', 'plugins', 'macros'];
const MAX_SHOWN_LENGTH = 2000;
const SHOWN_BEFORE_DIFFERENCE = 200;

/** By store, the text for an entry that is not itself a text. */
const ENTRY_TEXTS: Record<string, (value: never) => string> = {
  macros: (keys: string) => unprotectText(keys),
  quickmarks: ({ url }: { url: string }) => url,
  queue: ({ url }: { url: string }) => url,
  globalmarks: ({ url }: { url: string }) => url,
  localmarks: ({ views }: { views: { spots: { left: number; top: number }[] }[] }) =>
    views.flatMap(({ spots }) => spots.map(({ left, top }) => t('backup.position', { x: left, y: top }))).join('\n'),
  pointerPositions: ({ x, y }: { x: number; y: number }) => t('backup.position', { x, y }),
  sessions: ({ windows }: { windows: { url: string }[][] }) =>
    windows.map((tabs) => tabs.map(({ url }) => url).join('\n')).join('\n\n'),
  plugins: ({ enabled, file, source }: { enabled: boolean; file?: string; source: string }) =>
    [t(enabled ? 'backup.pluginOn' : 'backup.pluginOff'), ...(file ? [file] : []), source].join('\n'),
};

function textOfEntry(store: string, value: unknown): string {
  if (value === undefined) return '';
  return ENTRY_TEXTS[store]?.(value as never) ?? (typeof value === 'string' ? value : canonicalJson(value));
}

/** Cuts two long texts to the part at which they begin to differ. */
function cutToDifference(before: string, after: string): string[] {
  if (Math.max(before.length, after.length) <= MAX_SHOWN_LENGTH) return [before, after];
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = Math.max(0, same - SHOWN_BEFORE_DIFFERENCE);
  const end = start + MAX_SHOWN_LENGTH;
  return [before, after].map(
    (text) => `${start > 0 ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`,
  );
}

export function describeChange({ store, path, before, after }: EntryChange): DescribedChange {
  let [old, fresh] = [textOfEntry(store, before), textOfEntry(store, after)];
  // The texts leave details out, such as a global mark's place on its page, and the change may be in those.
  if (old.trimEnd() === fresh.trimEnd())
    [old, fresh] = [before === undefined ? '' : canonicalJson(before), after === undefined ? '' : canonicalJson(after)];
  const [shownBefore = '', shownAfter = ''] = CODE_STORES.includes(store) ? [old, fresh] : cutToDifference(old, fresh);
  const [name = '', group] = path.toReversed();
  return {
    title: textOf(`backup.store.${store}`) || store,
    name: group === undefined ? name : `${name} (${group})`,
    effect: before === undefined ? 'added' : after === undefined ? 'removed' : 'changed',
    before: shownBefore,
    after: shownAfter,
  };
}
