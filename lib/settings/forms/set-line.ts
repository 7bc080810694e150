import { quoteWord } from '@/lib/core/ex/reader';

/** Returns the `:set` line for a value, which is spelt as by `valueText`. */
export function buildSetLine(name: string, value: string, isBoolean: boolean): string {
  if (isBoolean) return `set ${value === 'true' ? '' : 'no'}${name}`;
  return `set ${name}=${value && quoteWord(value)}`;
}

/** Adds an item to a list or removes it. The others keep their order, and a new item goes where `all` has it. */
export function toggleItem(items: string[], item: string, all: string[]): string[] {
  if (items.includes(item)) return items.filter((each) => each !== item);
  const earlier = all.slice(0, all.indexOf(item));
  return items.toSpliced(items.findLastIndex((each) => earlier.includes(each)) + 1, 0, item);
}
