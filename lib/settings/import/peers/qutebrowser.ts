import type { PeerProgram, PeerStatement } from '../peer';
import { ScriptSource, withNestingLimit } from '../script-source';
import { parseTranslationTable } from '../table';
import text from '../tables/qutebrowser.txt?raw';
import { readAutoconfig } from './qutebrowser/autoconfig';
import { contextOf } from './qutebrowser/command-line';
import { commandHandlers } from './qutebrowser/commands';
import { readConfigPy } from './qutebrowser/config-py';
import { translateDefaults, translateEntry } from './qutebrowser/dictionaries';
import { EntryList } from './qutebrowser/entries';
import { translateHint } from './qutebrowser/hints';
import { settingHandlers } from './qutebrowser/settings';

const AUTOCONFIG_LINE = /^(config_version: *\d|(settings|global): *(\{|#|$))/m;

function readConfiguration(file: string): PeerStatement[] {
  const source = new ScriptSource(file);
  const list = new EntryList(source);
  withNestingLimit(() => (AUTOCONFIG_LINE.test(file) ? readAutoconfig : readConfigPy)(source, list));

  // qutebrowser looks these up when a key is pressed, so their last values apply to every binding.
  const aliases = new Map<string, string>();
  let opensInBackground = true;
  for (const { entry } of list.entries.filter((each) => !each.entry.isReplaced)) {
    const [key] = entry.keys;
    if (entry.name === 'aliases' && key) aliases.set(key, typeof entry.value === 'string' ? entry.value : '?');
    if (entry.name === 'tabs.background') opensInBackground = entry.value !== false;
  }
  for (const { entry, statement } of list.entries) {
    statement.translate = (session) => {
      Object.assign(contextOf(session), { aliases, opensInBackground });
      return translateEntry(entry, session);
    };
  }
  return source.statements;
}

export const qutebrowser: PeerProgram = {
  id: 'qutebrowser',
  title: 'qutebrowser',
  preset: 'none',
  table: parseTranslationTable(text),
  fileName: /qutebrowser|^autoconfig\.ya?ml$/i,
  distinctiveLine:
    /^config\.((un)?bind|set|source|load_autoconfig)\(|^c\.(aliases|auto_save|bindings|colors|content|editor|fonts|hints|input|tabs|url)\b|^config_version: *\d/,
  getsReservedKeys: true,
  neverWaits: true,
  read: readConfiguration,
  translateDefaults,
  handlers: { ...commandHandlers, ...settingHandlers, hint: translateHint },
};
