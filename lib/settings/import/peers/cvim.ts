import { t } from '@/lib/core/i18n/text';
import { translateKeyNotation } from '../keys';
import type { PeerCommandHandler, PeerProgram, PeerStatement } from '../peer';
import { findPeerRules, joinCommands, translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { parseTranslationTable } from '../table';
import text from '../tables/cvim.txt?raw';
import { CVIM_DEFAULTS } from './cvim-defaults';
import { KeyTree } from './cvim-key-tree';
import { translateAlias, translateBarLine, translateMapping, unmapSequences } from './cvim-mappings';
import { type CvimLine, parseCvimrc } from './cvim-parse';
import { callOfScript } from './cvim-scripts';
import {
  type CvimAssignment,
  type CvimDefinitions,
  readAssignment,
  translateAssignment,
  translateBlacklistEntry,
  translateMatchPattern,
} from './cvim-settings';
import { vimium } from './vimium';

/** Translates a statement. `site` is our pattern for the block that holds it. */
type CvimTranslator = (session: ImportSession, site: string | undefined) => string[];

const MAX_LINE_LENGTH = 10_000;
/** In a `site` block, each global mapping that a statement removes takes a line. */
const MAX_UNMAPPED_FOR_SITE = 300;

const refuseForm: CvimTranslator = () => refuseTranslation('form');

/** A statement's translation, and the lines that must come before it even if it is refused. */
interface CvimMappingReading {
  translate: CvimTranslator;
  prepare?: CvimTranslator;
}

function readMappingStatement(
  command: string,
  tree: KeyTree,
  definitions: CvimDefinitions,
): CvimMappingReading | undefined {
  const [, insert, verb, rest = ''] = /^(i?)((?:re|un)?map|unmapAll)(?:\s+(.*))?$/.exec(command) ?? [];
  if (!verb) return undefined;
  const modes = insert ? 'i' : 'n';
  const leader = String(definitions.values.get('mapleader') ?? '\\').slice(0, 20);
  const words = rest.split(/\s+/).map((word) => word.replace(/<leader>/gi, () => leader));
  const isMap = !verb.startsWith('un');
  const commentStart = words.findIndex((word, index) => index > 0 && word.startsWith('"'));
  const keys = verb === 'unmapAll' ? [''] : words.slice(0, isMap ? 1 : commentStart < 0 ? undefined : commentStart);
  const [lhs = '', right] = [keys[0], rest.replace(/^\S+\s*/, '')];
  const isIgnored = (insert && definitions.values.get('insertmappings') === 'false') || (isMap && lhs === right.trim());
  if ((verb !== 'unmapAll' && !rest) || (isMap && !right)) return { translate: refuseForm };
  if (isIgnored) return { translate: () => refuseTranslation('ignored') };
  if (keys.some((each) => tree.inheritedCount(modes + each) > MAX_UNMAPPED_FOR_SITE)) return { translate: refuseForm };
  const removed = isMap ? tree.add(modes + lhs) : keys.flatMap((each) => tree.removeAll(modes + each));
  const unmapRemoved: CvimTranslator = (session, site) => unmapSequences(removed, site, session);
  if (isMap) {
    return {
      prepare: removed.length > 0 ? unmapRemoved : undefined,
      translate: (session, site) => [translateMapping({ modes, lhs, site }, right, tree, definitions, session)],
    };
  }
  return {
    translate(session, site) {
      if (verb === 'unmapAll' && !insert) session.addNote('colonStays');
      const lines = verb === 'unmapAll' && !site ? [`${modes}mapclear`] : unmapRemoved(session, site);
      if (lines.length === 0) session.addNote('alreadyFree');
      return lines;
    },
  };
}

function readAlias(command: string): { name: string; line: string } | undefined {
  const [, name, line = ''] = /^command\s+([a-z]+)\s+(.*\S)/i.exec(command) ?? [];
  return name ? { name, line: line.replace(/<cr>$/i, '') } : undefined;
}

/** In a cVimrc, `call` runs an action, a command or a block of JavaScript when a page has loaded. */
function readOtherStatement(command: string, definitions: CvimDefinitions): CvimTranslator {
  return (session, site) => {
    const alias = readAlias(command);
    if (alias)
      return site ? refuseTranslation('siteBlock') : translateAlias(alias.name, alias.line, definitions, session);
    const called = /^call\s+(.*\S)/.exec(command)?.[1];
    if (!called) {
      const word = /^\S*/.exec(command)?.[0] ?? '';
      return refuseTranslation(findPeerRules(session.peer, 'commands', word).length > 0 ? 'form' : 'unknownCommand', {
        name: word,
      });
    }
    const lines = translateBarLine(
      called.startsWith(':') ? called.slice(1).replace(/<cr>$/i, '') : command,
      true,
      definitions,
      session,
    );
    return [`autocmd PageLoad ${site ?? '*'} ${joinCommands(lines, session)}`];
  };
}

const readScript =
  (script: NonNullable<CvimLine['script']>): CvimTranslator =>
  (session, site) => {
    if (!script.name) return [`userscript ${site ?? '*'} ${callOfScript(script, '', session)}`];
    if (site) refuseTranslation('siteBlock');
    return [`command! -nargs=* ${script.name} javascript ${callOfScript(script, '<args>', session)}`];
  };

const readSetting =
  (assignment: CvimAssignment, definitions: CvimDefinitions): CvimTranslator =>
  (session, site) => {
    const lines = translateAssignment(assignment, definitions, session);
    if (!site) return lines;
    return lines.map((line) =>
      /^(set|searchengine) /.test(line) ? `site ${site} ${line}` : refuseTranslation('siteBlock'),
    );
  };

function toStatements(
  parsed: CvimLine,
  assignment: CvimAssignment | undefined,
  tree: KeyTree,
  definitions: CvimDefinitions,
): PeerStatement[] {
  const { line, text, command, script, site } = parsed;
  const statementOf = (translate: CvimTranslator, quoted = text): PeerStatement => ({
    line,
    text: quoted,
    translate: (session) =>
      translate(
        session,
        site === undefined ? undefined : translateMatchPattern(site ?? refuseTranslation('siteStart')),
      ),
  });
  if (parsed.opensSite) return [site === null ? statementOf(refuseForm) : { line, text: text.replace(/\s*\{$/, '') }];
  if (script) return [statementOf(readScript(script))];
  if (command === undefined) return [{ line, text }];
  const { name, value } = assignment ?? {};
  if (name === 'blacklists' && Array.isArray(value) && site === undefined) {
    if (definitions.values.get(name) !== value || value.length === 0)
      return [statementOf(() => refuseTranslation('ignored'))];
    return value.map((entry) =>
      statementOf((session) => translateBlacklistEntry(entry, value, session), `blacklists: ${entry}`),
    );
  }
  if (command.length > MAX_LINE_LENGTH) return [statementOf(refuseForm)];
  if (assignment) return [statementOf(readSetting(assignment, definitions))];
  const { prepare, translate = readOtherStatement(command, definitions) } =
    readMappingStatement(command, tree, definitions) ?? {};
  return [...(prepare && site !== null ? [{ ...statementOf(prepare), line: 0 }] : []), statementOf(translate)];
}

/** cVim applies the `site` blocks after all else, wherever they stand. So they come last in the result. */
function readCvimrc(file: string): PeerStatement[] {
  const own = parseCvimrc(file);
  const all: CvimLine[] = [
    { line: 0, text: t('import.defaultsOf', { title: 'cVim' }) },
    ...parseCvimrc(CVIM_DEFAULTS).map((each) => ({ ...each, line: 0 })),
    { line: 0, text: '' },
    ...own.filter(({ site }) => site === undefined),
    ...own.filter(({ site }) => site !== undefined),
  ];
  const definitions: CvimDefinitions = { values: new Map(), aliases: new Map(), scripts: new Map() };
  const assignments = all.map(({ command = '', script, site }) => {
    const assignment = readAssignment(command, definitions.values);
    const { name, key, value } = assignment ?? {};
    const alias = site === undefined && command.length <= MAX_LINE_LENGTH ? readAlias(command) : undefined;
    if (alias) definitions.aliases.set(alias.name, alias.line);
    if (script?.name) definitions.scripts.set(script.name, script);
    if (name && value !== undefined && site === undefined) definitions.values.set(key ? `${name} ${key}` : name, value);
    return assignment;
  });
  const globalTree = new KeyTree();
  const siteTrees = new Map<string | null, KeyTree>();
  return all.flatMap((parsed, index) => {
    const { site } = parsed;
    if (site !== undefined && !siteTrees.has(site)) siteTrees.set(site, new KeyTree(globalTree));
    return toStatements(
      parsed,
      assignments[index],
      (site !== undefined && siteTrees.get(site)) || globalTree,
      definitions,
    );
  });
}

/** `:set` on the command bar, as a mapping may type it. A final `!` toggles the option. */
const translateTypedSet: PeerCommandHandler = (rest, session) => {
  const [, no, name = '', toggle] = /^ (no)?(\w+)(!)?$/.exec(rest) ?? refuseTranslation('form');
  return translateOption(name, toggle ?? `=${!no}`, session);
};

/** `:execute` types keys, which the mappings apply to. */
const translateExecute: PeerCommandHandler = (rest, session) => {
  const keys = /^ ([^\s:]+)$/.exec(rest)?.[1] ?? refuseTranslation('form');
  session.addNote('typedKeys');
  return [`normal ${translateKeyNotation(keys, session)}`];
};

const table = parseTranslationTable(text);

const ownActions = table.actions
  .map(({ name }) => name)
  .filter((name) => /^\w+$/.test(name) && findPeerRules(vimium, 'actions', name).length === 0 && name !== 'reloadTab');
const ownOptions = table.options
  .map(({ name }) => name)
  .filter((name) => !/^(ignorecase|smartcase|incsearch|smoothscroll|timeoutlen|langmap|mapleader|locale)$/.test(name));

export const cvim: PeerProgram = {
  id: 'cvim',
  title: 'cVim',
  preset: 'none',
  table,
  fileName: /cvim/i,
  distinctiveLine: new RegExp(
    `^(let (${ownOptions.join('|')}|@@\\w+)( \\S+)? *=|set (no)?(${ownOptions.join('|')})($| +")|site ['"].*\\{$|[\\w$(), ]*-> *\\{\\{|iunmapAll|` +
      `i?map \\S+\\s+(${ownActions.join('|')})(\\s|\\(|$))`,
  ),
  read: readCvimrc,
  handlers: { set: translateTypedSet, execute: translateExecute },
};
