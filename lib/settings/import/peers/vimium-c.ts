import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import type { Key } from '@/lib/core/keys/types';
import { findJsonStart } from '../json-settings';
import { translateKeyNotation } from '../keys';
import { type MappingTrigger, mapToKeys, mapToLines, translateMapclear, translateUnmap } from '../mapping';
import type { PeerCommandHandler, PeerProgram, PeerStatement } from '../peer';
import { isReservedKey } from '../reserved';
import { findPeerRules, joinCommands, translateCommand } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/vimium-c.txt?raw';
import { aliasKey, isAliased, vimium } from './vimium';
import { readOptions, translateCommandSequence, translateVimiumCAction } from './vimium-c-actions';
import { readVimiumCBackup, VIMIUM_C_LINES } from './vimium-c-backup';
import { translateDefaultSearch } from './vimium-c-engines';

/** Our mode for the letter that may end a key's name, as in `<c-j:o>`. */
const MODES = new Map(Object.entries({ n: 'n', i: 'i', v: 'v', l: 'h', o: 'c', f: 'c' }));
const MODE_SUFFIX = /<([^<>]+):([a-z])>/g;

function readTrigger(left: string, session: ImportSession): MappingTrigger & { hasMode: boolean } {
  const letter = [...left.matchAll(MODE_SUFFIX)][0]?.[2];
  if (letter === 'o' || letter === 'f') session.addNote('sharedMode');
  return {
    modes: MODES.get(letter ?? 'n') ?? refuseTranslation('mode'),
    lhs: translateKeyNotation(left.replace(MODE_SUFFIX, '<$1>').replace(/<([^<>])>/g, '$1'), session),
    hasMode: !!letter,
  };
}

/** Reads what follows `map` or `run`. With a bang, the key also works in text fields. */
function readMapping(rest: string, session: ImportSession): [MappingTrigger, string, string] {
  const [, bang, left = '', right = '', options = ''] =
    /^(!?) (\S+)\s+(\S+)(.*)$/.exec(rest) ?? refuseTranslation('form');
  const { modes, lhs } = readTrigger(left, session);
  if (isAliased(lhs, session)) refuseTranslation('aliased');
  if (modes === 'i' && /^[^<]./.test(lhs)) session.addNote('typedSequence');
  return [{ modes: bang ? 'ni' : modes, lhs }, right, options];
}

/** A mapping of `dd` takes the place of the default for `d`, which here would run after a pause. */
function unmapDefaultPrefix({ modes, lhs }: MappingTrigger, session: ImportSession): string[] {
  const [first, second] = parseKeys(lhs) as Key[];
  if (!first || !second || !modes.includes('n')) return [];
  const key = mappingKey('n', [first]);
  const isDefault = session.config.get(mappings, key) === undefined && session.config.preset?.get(mappings, key);
  return isDefault ? translateUnmap({ modes: 'n', lhs: printKeys([first]) }, true, session) : [];
}

function mapToSequence(trigger: MappingTrigger, sequence: string, session: ImportSession): string {
  const isKeys =
    /^\d*(<[^<>:]+>|[^\s<+,?:()%#$*]){1,3}$/.test(sequence) &&
    findPeerRules(session.peer, 'actions', sequence.replace(/^\d+/, '')).length === 0;
  return isKeys && trigger.modes === 'n'
    ? mapToKeys(trigger, sequence, true, session)
    : mapToLines(trigger, translateCommandSequence(sequence, session), session);
}

const translateMap: PeerCommandHandler = (rest, session) => {
  const [trigger, name, written] = readMapping(rest, session);
  const options = readOptions(written);
  const sequence = name === 'runKey' && options.size === 1 ? options.get('keys') : undefined;
  const line = sequence
    ? mapToSequence(trigger, sequence, session)
    : mapToLines(trigger, translateVimiumCAction(name, options, session), session);
  return [...unmapDefaultPrefix(trigger, session), line];
};

const translateRun: PeerCommandHandler = (rest, session) => {
  const [trigger, sequence, options] = readMapping(rest, session);
  if (options.trim()) refuseTranslation('keyProgram');
  return [...unmapDefaultPrefix(trigger, session), mapToSequence(trigger, sequence, session)];
};

const translateMapKey: PeerCommandHandler = (rest, session) => {
  const [, from = '', to = ''] = /^ (\S+)\s+(\S+)$/.exec(rest) ?? refuseTranslation('form');
  const { hasMode, ...trigger } = readTrigger(from, session);
  const target = readTrigger(to, session).lhs;
  if (!hasMode) return [aliasKey(trigger.lhs, target, session)];
  const { modes, lhs } = trigger;
  if (modes === 'n') return [mapToKeys(trigger, to, true, session)];
  if (isReservedKey(lhs)) session.addNote('reservedKey', { key: lhs });
  return [`${modes}noremap ${lhs} ${target}`];
};

const translateUnmapKey: PeerCommandHandler = (rest, session) => {
  const { modes, lhs } = readTrigger(/^!? (\S+)$/.exec(rest)?.[1] ?? refuseTranslation('form'), session);
  // Unmapping a digit stops it from starting a count, so that the page gets it or a mapping can use it.
  if (/^\d$/.test(lhs) && !session.config.get(mappings, mappingKey('n', [lhs])))
    return session.previousPassConfig.get(mappings, mappingKey('n', [lhs])) ? [] : [`set passkeys+=${lhs}`];
  return translateUnmap({ modes, lhs }, true, session);
};

/** Vimium C's numbered shortcuts become ours. Its other shortcuts are named after their commands. */
const translateShortcut: PeerCommandHandler = (rest, session) => {
  const [, number, written = ''] = /^ userCustomized(\d+)(\s.*)$/.exec(rest) ?? refuseTranslation('shortcut');
  const options = readOptions(written);
  const name = options.get('command') ?? refuseTranslation('form');
  options.delete('command');
  session.addNote('shortcutKey');
  return [`shortcut ${number} ${joinCommands(translateVimiumCAction(name, options, session), session)}`];
};

function translateLine(line: string, session: ImportSession): string[] {
  const command = line.replace(/^(\S+\s+\S+.*?)\s+(#|\/\/).*$/, (whole, before: string) =>
    /^mapkey\s+\S+$/i.test(before) ? whole : before,
  );
  return /\s\$if=/.test(command) ? refuseTranslation('platform') : translateCommand(command, session);
}

/** The lines from `#if` to `#endif` apply only on some systems, in some browsers or in some versions. */
function readMappings(lines: string): PeerStatement[] {
  const physicalLines = lines.split('\n');
  let depth = 0;
  return readPeerStatements(lines, { ...VIMIUM_C_LINES, translate: translateLine }).map((statement) => {
    const written = physicalLines[statement.line - 1]?.trim() ?? '';
    if (/^#if\b/.test(written)) depth++;
    if (/^#endif\b/.test(written)) depth = Math.max(0, depth - 1);
    return statement.translate && depth > 0
      ? { ...statement, translate: () => refuseTranslation('platform') }
      : statement;
  });
}

const table = parseTranslationTable(text);

const ownActions = table.actions
  .flatMap(({ spellings }) => spellings)
  .filter((name) => /[A-Z]/.test(name) && findPeerRules(vimium, 'actions', name).length === 0);

export const vimiumC: PeerProgram = {
  id: 'vimium-c',
  title: 'Vimium C',
  preset: 'vimium',
  table,
  base: vimium,
  fileName: /vimium[-_ .]?c([^a-z]|$)/i,
  distinctiveLine: new RegExp(
    `^(#!no-check|mapKey \\S+ \\S+|(map|mapkey|run)!? <\\S+:[a-z]>|map!? \\S+\\s+(${ownActions.join('|')})(\\s|$)|map \\S+ \\S+.* (\\$(if|then|count)|goto)=)`,
  ),
  distinctiveJson:
    /"name"\s*:\s*"Vimium (C|Plus|\+\+)"|"(vimSync|userDefinedCss|keyLayout)"\s*:|"keyMappings"\s*:\s*\[/,
  uppercaseImpliesShift: true,
  neverWaits: true,
  read: (file) => (findJsonStart(file) < 0 ? readMappings(file) : readVimiumCBackup(file, readMappings)),
  handlers: {
    map: translateMap,
    run: translateRun,
    shortcut: translateShortcut,
    mapkey: translateMapKey,
    unmap: translateUnmapKey,
    clear: (_, session) => translateMapclear('n', true, session),
    defaultSearch: translateDefaultSearch,
  },
};
