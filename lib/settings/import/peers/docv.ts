import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { parseKeys } from '@/lib/core/keys/notation';
import type { Key } from '@/lib/core/keys/types';
import { plainKeys } from '../keys';
import { mapToLines } from '../mapping';
import type { Peer } from '../peer';
import { apply, lookUp, translateOption } from '../rules';
import { refuse, type Session } from '../session';
import { readSources } from '../sources';
import { parseTable } from '../table';
import text from '../tables/docv.txt?raw';

const ASSIGNMENT = /^(?:export\s+)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(.*?))(?:\s+#.*)?\s*$/;

/** A key replaces the usual one for its action. */
function rebind(name: string, value: string, session: Session): string[] {
  const rules = lookUp(session.peer, 'actions', name);
  const usual = rules[0]?.pattern.slice(1) ?? '';
  const spell = (keys: string): string =>
    name === 'VIM_DARK_MODE_TOGGLE' ? `<A-S-${keys}>` : /^VIM_(BACK|FORWARD)$/.test(name) ? keys.toUpperCase() : keys;
  const [lhs = '', old = ''] = [value || refuse('needless'), usual].map((keys) => plainKeys(spell(keys), session));
  const slot = mappingKey('n', parseKeys(old) as Key[]);
  const { config } = session;
  const frees = lhs !== old && config.preset?.get(mappings, slot) && config.get(mappings, slot) === undefined;
  return [
    ...(frees ? [`nunmap ${old}`] : []),
    mapToLines({ modes: 'n', lhs }, apply(rules, `=${usual}`, session), session),
  ];
}

function translate(line: string, session: Session): string[] {
  const [, name = '', double, single, bare] = ASSIGNMENT.exec(line) ?? refuse('form');
  const value = double ?? single ?? bare ?? '';
  return lookUp(session.peer, 'actions', name).length > 0
    ? rebind(name, value, session)
    : translateOption(name, `=${value}`, session);
}

export const docv: Peer = {
  id: 'docv',
  title: 'DOCV',
  preset: 'docv',
  table: parseTable(text),
  fileName: /^\.env\b|\.env$|docv/i,
  telltale: /^(export )?(VIM_[A-Z_]+|DOCS_DIR)\s*=/,
  // Such a file often holds the secrets of other programs, which must not get into an rc that is synced.
  read: (file) =>
    readSources(file, { comment: /^#/, translate }).map((source) => ({
      ...source,
      text: source.text.replace(/^((?:export\s+)?(?!VIM_|DOCS_DIR)\w+\s*=).+/, '$1…'),
    })),
};
