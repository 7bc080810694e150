import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { PeerBindings } from '../../bindings';
import { readJsonSettings } from '../../json-settings';
import type { PeerStatement } from '../../peer';
import { refusing } from '../../script-source';
import { type ImportSession, refuseTranslation } from '../../session';
import { translateApiCall } from './api';
import { readKeys } from './keys';
import { readSurfingkeysScript } from './script';

const entriesOf = (value: unknown): [string, unknown][] =>
  value && typeof value === 'object' ? Object.entries(value) : [];

/** Translates one change of the basic mode. Each new key gets the default meaning of the old one, so keys can be swapped. */
function translateBasicMapping(oldKeys: string, newKeys: unknown, session: ImportSession): string[] {
  if (typeof newKeys !== 'string') return refuseTranslation('form');
  if (!newKeys) return translateApiCall({ path: 'unmap', args: [oldKeys] }, session);
  const bindings = PeerBindings.of(session);
  const binding = bindings.getDefault(readKeys('n', oldKeys));
  if (!binding) return translateApiCall({ path: 'map', args: [newKeys, oldKeys] }, session);
  return bindings.bind(readKeys('n', newKeys), binding);
}

function translateBlockedOrigin(origin: string, session: ImportSession): string[] {
  session.addNote('off');
  return [origin === '.*' ? 'set noenabled' : `site /^${escapeRegExp(origin)}// set noenabled`];
}

/** Reads the JSON that Surfingkeys exports. The statements of its script keep the script's own line numbers. */
export function readSurfingkeysBackup(file: string): PeerStatement[] {
  const { settings, lineOf } = readJsonSettings(file);
  // Surfingkeys uses either the script or the changes of its basic mode.
  const isAdvanced = settings.showAdvanced ?? !!settings.snippets;
  return Object.entries(settings).flatMap(([key, value]): PeerStatement[] => {
    const forEachEntry = (
      translate: (name: string, item: unknown, session: ImportSession) => string[],
    ): PeerStatement[] => {
      return entriesOf(value).map(([name, item]): PeerStatement => ({
        line: lineOf(key, name),
        text: `${key}: ${JSON.stringify({ [name]: item })}`,
        translate: (session) => translate(name, item, session),
      }));
    };
    // Only the name is quoted, because the other values include the user's history and the keys to paid services.
    const refuse = (reason: string): PeerStatement[] => [{ line: lineOf(key), text: key, translate: refusing(reason) }];
    if (!value) return [];
    if (key === 'snippets' && typeof value === 'string')
      return isAdvanced ? readSurfingkeysScript(value.replace(/\r\n?/g, '\n')) : refuse('noEffect');
    if (key === 'basicMappings') return isAdvanced ? refuse('noEffect') : forEachEntry(translateBasicMapping);
    if (key === 'disabledSearchAliases' && !isAdvanced)
      return forEachEntry((alias, _, session) =>
        translateApiCall({ path: 'removeSearchAlias', args: [alias] }, session),
      );
    if (key === 'blocklist' || key === 'blacklist')
      return forEachEntry((origin, isOn, session) =>
        isOn ? translateBlockedOrigin(origin, session) : refuseTranslation('noEffect'),
      );
    if (key === 'showAdvanced' || (typeof value === 'object' && entriesOf(value).length === 0)) return [];
    return refuse(key === 'localPath' ? 'file' : 'data');
  });
}
