import { isAlias, isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { fail } from '@/lib/core/i18n/errors';
import { refusing, type ScriptSource, UNKNOWN } from '../../script-source';
import type { DictionaryItem, EntryList, SettingEntry, SettingValue } from './entries';

/** Converts a node, and keeps where each entry is written. An alias shares the value of its anchor. */
function toValue(node: unknown, anchors: Map<string, SettingValue>): SettingValue {
  if (isAlias(node)) return anchors.has(node.source) ? (anchors.get(node.source) ?? null) : UNKNOWN;
  if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
  let value: SettingValue;
  if (isScalar(node)) value = node.value as SettingValue;
  else if (isSeq(node)) value = node.items.map((item) => toValue(item, anchors));
  else {
    const items = new Map<string, DictionaryItem>();
    for (const { key, value: item } of node.items) {
      if (!isScalar(key)) return UNKNOWN;
      const [from = 0, keyEnd = 0] = key.range ?? [];
      const to = (item as { range?: number[] } | null)?.range?.[1] ?? keyEnd;
      items.set(key.source ?? '', { from, to, value: toValue(item, anchors) });
    }
    value = items;
  }
  if (node.anchor) anchors.set(node.anchor, value);
  return value;
}

/** Reads autoconfig.yml, in which qutebrowser stores what `:set` and `:bind` change. */
export function readAutoconfig(source: ScriptSource, list: EntryList): void {
  // The library's check for duplicate keys takes quadratic time. As in qutebrowser, the last of them wins.
  const { contents, errors } = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false });
  if (errors[0]) fail('import.badScript', { line: source.lineAt(errors[0].pos[0]), cause: errors[0].message });
  const root = toValue(contents, new Map());
  if (!(root instanceof Map) || !(root.has('settings') || root.has('global'))) fail('import.badAutoconfig');
  for (const [section, item] of root) {
    if (section === 'config_version' || item.value === null) continue;
    if (!(item.value instanceof Map) || !/^(settings|global)$/.test(section)) {
      source.addQuoted(item, refusing('unknown'));
      continue;
    }
    for (const [name, setting] of item.value) {
      // Version 1 of the file has no URL patterns.
      const scopes = section === 'global' ? new Map([['global', setting]]) : setting.value;
      if (!(scopes instanceof Map)) source.addQuoted(setting, refusing('form'));
      for (const [scope, scoped] of scopes instanceof Map ? scopes : []) {
        const entry: SettingEntry = {
          name,
          keys: [],
          value: scoped.value,
          pattern: scope === 'global' ? undefined : scope,
        };
        list.add(entry, scoped, { text: `${section === 'global' ? '' : `${name}: `}${source.slice(scoped).trim()}` });
      }
    }
  }
}
