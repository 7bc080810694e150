import { translateDefaultSearch } from '../engines';
import { findJsonStart } from '../json-settings';
import type { PeerProgram } from '../peer';
import { withNestingLimit } from '../script-source';
import { parseTranslationTable } from '../table';
import text from '../tables/surfingkeys.txt?raw';
import { actionHandlers } from './surfingkeys/actions';
import { readSurfingkeysBackup } from './surfingkeys/backup';
import { translateDefaults } from './surfingkeys/defaults';
import { readSurfingkeysScript } from './surfingkeys/script';

const EXPORT_KEY = /"(snippets|basicMappings|showAdvanced)"\s*:|"blocklist"\s*:\s*\{/;

const isExport = (file: string): boolean =>
  /^\s*\{\s*"/.test(file) || (EXPORT_KEY.test(file) && findJsonStart(file) >= 0);

export const surfingkeys: PeerProgram = {
  id: 'surfingkeys',
  title: 'Surfingkeys',
  preset: 'none',
  table: parseTranslationTable(text),
  fileName: /surfing[-_ ]?keys/i,
  distinctiveLine:
    /^(api\.)?([vic]?(un)?map(key)?|unmapAllExcept|(add|remove)SearchAliasX?|(Hints|Visual)\.\w+) ?\(|^settings\.\w+ *=|\} *= *api\b/,
  distinctiveJson: EXPORT_KEY,
  neverWaits: true,
  read: (file) => withNestingLimit(() => (isExport(file) ? readSurfingkeysBackup : readSurfingkeysScript)(file)),
  translateDefaults,
  handlers: { ...actionHandlers, defaultSearch: translateDefaultSearch },
};
