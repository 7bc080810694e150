import type { ScriptSource, SourceRange, UNKNOWN } from '../../script-source';

/** A value in a dictionary, with the place where its key and the value are written. */
export interface DictionaryItem extends SourceRange {
  value: SettingValue;
}

export type SettingValue =
  string | number | boolean | null | SettingValue[] | Map<string, DictionaryItem> | typeof UNKNOWN;

/** One assignment to a setting, or to one entry of a setting that is a dictionary. */
export interface SettingEntry {
  name: string;
  /** The keys that lead to the entry, such as the mode and the keys of a binding. */
  keys: string[];
  value: SettingValue;
  /** The URL pattern to which the setting is limited. */
  pattern?: string;
  /** `config.unbind` differs from assigning `None`: it removes the user's binding, and leaves the default one. */
  isUnbind?: boolean;
  /** Whether a later statement replaces the whole dictionary that this entry is in. */
  isReplaced?: boolean;
}

/** How many keys lead to an entry of each setting that is translated entry by entry. */
export const DICTIONARY_DEPTHS = new Map([
  ['bindings.commands', 2],
  ['bindings.default', 2],
  ['bindings.key_mappings', 1],
  ['aliases', 1],
  ['url.searchengines', 1],
]);

/** Collects the settings of a file, and splits its dictionaries into their entries. */
export class EntryList {
  readonly entries: { entry: SettingEntry; statement: ReturnType<ScriptSource['add']> }[] = [];
  /** The entries that are not yet replaced, by the dictionaries that they are in. */
  private readonly byDictionary = new Map<string, SettingEntry[]>();

  constructor(private readonly source: ScriptSource) {}

  /** With `merge`, the entries of a dictionary are added to those that the setting has. */
  add(entry: SettingEntry, range: SourceRange, { text = this.source.slice(range), merge = false } = {}): void {
    const { name, keys, value } = entry;
    const dictionaryId = (length: number): string => JSON.stringify([name, ...keys.slice(0, length)]);
    if (!(value instanceof Map) || keys.length >= (DICTIONARY_DEPTHS.get(name) ?? 0)) {
      this.source.countWork(text.length, range.from);
      this.source.addCommentsBefore(range.from);
      this.entries.push({ entry, statement: this.source.add(range, undefined, text) });
      for (const id of keys.map((_, length) => dictionaryId(length)))
        this.byDictionary
          .set(id, this.byDictionary.get(id) ?? [])
          .get(id)
          ?.push(entry);
      return;
    }
    if (!merge) {
      for (const earlier of this.byDictionary.get(dictionaryId(keys.length))?.splice(0) ?? [])
        earlier.isReplaced = true;
      // Replacing the default keys removes them, which takes a statement of its own.
      if (name === 'bindings.default') this.add({ ...entry, value: null }, range, { text: [name, ...keys].join(' ') });
    }
    for (const [key, item] of value) {
      const itemText = `${[name, ...keys].join(' ')}: ${this.source.slice(item).trim()}`;
      this.add({ ...entry, keys: [...keys, key], value: item.value }, item, { text: itemText });
    }
  }
}
