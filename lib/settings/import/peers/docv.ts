import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { parseKeys } from '@/lib/core/keys/notation';
import type { Key } from '@/lib/core/keys/types';
import { translateKeyNotation } from '../keys';
import { mapToLines } from '../mapping';
import type { PeerProgram } from '../peer';
import { applyRules, findPeerRules, translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/docv.txt?raw';

const ASSIGNMENT = /^(?:export\s+)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(.*?))(?:\s+#.*)?\s*$/;

/** Maps a key to an action, and unmaps the action's default key. */
function rebind(name: string, value: string, session: ImportSession): string[] {
  const rules = findPeerRules(session.peer, 'actions', name);
  const defaultKeys = rules[0]?.pattern.slice(1) ?? '';
  const toKeyNotation = (keys: string): string =>
    name === 'VIM_DARK_MODE_TOGGLE' ? `<A-S-${keys}>` : /^VIM_(BACK|FORWARD)$/.test(name) ? keys.toUpperCase() : keys;
  const [lhs = '', old = ''] = [value || refuseTranslation('needless'), defaultKeys].map((keys) =>
    translateKeyNotation(toKeyNotation(keys), session),
  );
  const slot = mappingKey('n', parseKeys(old) as Key[]);
  const { config } = session;
  const shouldUnmapDefault =
    lhs !== old && config.preset?.get(mappings, slot) && config.get(mappings, slot) === undefined;
  return [
    ...(shouldUnmapDefault ? [`nunmap ${old}`] : []),
    mapToLines({ modes: 'n', lhs }, applyRules(rules, `=${defaultKeys}`, session), session),
  ];
}

function translateAssignment(line: string, session: ImportSession): string[] {
  const [, name = '', double, single, bare] = ASSIGNMENT.exec(line) ?? refuseTranslation('form');
  const value = double ?? single ?? bare ?? '';
  return findPeerRules(session.peer, 'actions', name).length > 0
    ? rebind(name, value, session)
    : translateOption(name, `=${value}`, session);
}

export const docv: PeerProgram = {
  id: 'docv',
  title: 'DOCV',
  preset: 'docv',
  table: parseTranslationTable(text),
  fileName: /^\.env\b|\.env$|docv/i,
  distinctiveLine: /^(export )?(VIM_[A-Z_]+|DOCS_DIR)\s*=/,
  // Other programs' values are hidden: a .env file often holds secrets, which must not get into an rc that is synced.
  read: (file) =>
    readPeerStatements(file, { comment: /^#/, translate: translateAssignment }).map((source) => ({
      ...source,
      text: source.text.replace(/^((?:export\s+)?(?!VIM_|DOCS_DIR)\w+\s*=).+/, '$1…'),
    })),
};
