import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { quoteWord } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { parseKeys } from '@/lib/core/keys/notation';
import { ANY, type Key } from '@/lib/core/keys/types';
import { withFixedCount } from '../counted';
import { keysForText, translateKeyNotation } from '../keys';
import { type MappingTrigger, mapToKeys, mapToLines, translateUnmap } from '../mapping';
import { applyRules, findPeerRules, joinCommands, translateNestedLine, translatePartialCommand } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { CVIM_ENGINES } from './cvim-defaults';
import type { KeyTree } from './cvim-key-tree';
import { callOfScript } from './cvim-scripts';
import type { CvimDefinitions } from './cvim-settings';

const MAX_COMMAND_LENGTH = 10_000;
const OWN_PAGES = 'chrome-extension://ihlenndgcmojhcghmfjfneahoeklbjjh/';
const FLAGS_AFTER_NAME = /^([^\s&$!*=?|]+)([&$!*=?|]*)(.*)$/s;

/** Returns our command for one of cVim's that open a page, with the signs that say where. */
function openingCommand(ourCommand: string, flags: string, session: ImportSession): string {
  if (flags.includes('*')) session.addNote('notPinned');
  if (ourCommand === 'bopen' || ourCommand === 'pick history') {
    if (/[&$|]/.test(flags)) session.addNote('inFront');
    return /[!&$|]/.test(flags) ? `tab ${ourCommand}` : ourCommand;
  }
  if (flags.includes('|')) return 'winopen -private';
  if (flags.includes('$') || ourCommand === 'winopen') return 'winopen';
  if (flags.includes('&')) return 'badd';
  return flags.includes('!') ? 'tabopen' : ourCommand;
}

/** `@%` is the page's address and `@"` the clipboard. Here they are registers, which are typed on the command line. */
const withRegisters = (text: string): string => text.replaceAll('@%', '<C-r>%').replaceAll('@"', '<C-r>+');

/** Puts in what an alias, the variables, and the `~` of `:file` stand for. */
function expandLine(written: string, { values, aliases }: CvimDefinitions): string {
  const line = written
    .replace(/^[a-z]+(?=\s|$)/i, (name) => aliases.get(name) ?? name)
    .replace(/(?<=^file +)~/, () => String(values.get('homedirectory') ?? refuseTranslation('form')));
  let length = line.length;
  return line.replace(/@@[a-z_$][\w$]*/gi, (name) => {
    const value = String(values.get(name) ?? name);
    length += value.length;
    return length > MAX_COMMAND_LENGTH ? refuseTranslation('form') : value;
  });
}

/** Translates a command that opens a page. Returns undefined for any other command. */
function translateOpening(line: string, isComplete: boolean, session: ImportSession): string[] | undefined {
  const [, name = '', leadingFlags = '', rest = ''] = FLAGS_AFTER_NAME.exec(line) ?? [];
  const ourName = /^@open (.*)/.exec(findPeerRules(session.peer, 'commands', name)[0]?.target ?? '')?.[1];
  if (!ourName) return undefined;
  const trailingFlags = isComplete ? (/[&$!*|]{1,5}$/.exec(rest.trimEnd())?.[0] ?? '') : '';
  const command = openingCommand(ourName, leadingFlags + trailingFlags, session);
  const typed = isComplete
    ? rest
        .trim()
        .slice(0, rest.trim().length - trailingFlags.length)
        .trim()
    : rest.trimStart();
  if (typed.startsWith(OWN_PAGES)) refuseTranslation('ownPage');
  if (isComplete && ourName === 'bopen' && typed.startsWith('/')) return [`bopen -folder=${quoteWord(typed.slice(1))}`];
  const text = leadingFlags.includes('?') && /open|badd/.test(command) ? `?${typed}` : typed;
  if (!isComplete && text === '@%' && /^(tab)?open$/.test(command))
    return [command === 'open' ? 'editurl' : 'tab editurl'];
  if (!isComplete && ourName === 'pick history') return [`${command} ${text}`.trim()];
  if (!isComplete || /@[%"]/.test(text))
    return [`normal! :${keysForText(`${command} ${withRegisters(text)}`)}${isComplete ? '<CR>' : ''}`];
  if (ourName === 'pick history' && text) return [`${command.startsWith('tab') ? 'tabopen' : 'open'} ${text}`];
  return [command === 'tabopen' && !text ? 'tabnew' : `${command} ${text}`.trim()];
}

/** Translates a line of cVim's command bar. If it is not complete, the result leaves it on our command line. */
export function translateBarLine(
  written: string,
  isComplete: boolean,
  definitions: CvimDefinitions,
  session: ImportSession,
): string[] {
  const line = expandLine(written.trimStart(), definitions);
  const opening = translateOpening(line, isComplete, session);
  if (opening) return opening;
  if (/@[%"]/.test(line)) refuseTranslation('form');
  const [, scriptName = '', args = ''] = /^call\s+([\w$]+)(?:\((.*)\))?\s*$/.exec(line) ?? [];
  const script = definitions.scripts.get(scriptName);
  if (script && script.code.length > MAX_COMMAND_LENGTH) refuseTranslation('form');
  if (script && isComplete) return [`javascript ${callOfScript(script, args, session)}`];
  if (scriptName && isComplete) return translateActionName(scriptName, session);
  // These always open a tab of their own here, so cVim's sign for a new tab is not needed.
  const plain = line
    .replace(/^(chrome)(?::\/\/|!? +)(\S*?)!?\s*$/, '$1 $2')
    .replace(/^(viewsource|settings|help)!/, '$1');
  return isComplete
    ? translateNestedLine(plain, session)
    : [`normal! :${keysForText(translatePartialCommand(plain, session))}`];
}

function translateActionName(name: string, session: ImportSession): string[] {
  const rules = findPeerRules(session.peer, 'actions', name.replace(/^<nop>$/i, '<Nop>'));
  return rules.length > 0 ? applyRules(rules, '', session) : refuseTranslation('unknownCommand', { name });
}

/** Translates `command name line`. The alias passes its arguments on. */
export function translateAlias(
  name: string,
  line: string,
  definitions: CvimDefinitions,
  session: ImportSession,
): string[] {
  const text = line.replace(/<space>/gi, ' ');
  if (text.split(/[\s!&]/)[0] === name) refuseTranslation('form');
  const lines = translateBarLine(text, true, definitions, session);
  const ex = joinCommands(lines, session).replace(/^tabnew$/, 'tabopen');
  if (ex === name) refuseTranslation('needless');
  if (ex.split(/[ !]/)[0] === name) refuseTranslation('form');
  if (findBuiltin(name)) session.addNote('hidesCommand', { name });
  const takesArguments = /^(tab )?(open|tabopen|winopen|badd|bopen|pick|buffer|undo|tabattach|\w*session)\b/.test(ex);
  return [takesArguments ? `command! -nargs=* ${name} ${ex} <args>` : `command! ${name} ${ex}`];
}

/** The name of a built-in engine, without search terms, opens the engine's site. */
function withEngineSite(line: string): string {
  const [, command, name = ''] = /^((?:tab|win)?open|badd) (\S+)$/.exec(line) ?? [];
  const url = CVIM_ENGINES.get(name);
  return url ? `${command} ${new URL('/', url).href}` : line;
}

/** A final `*` stands for any key. */
const translateLeftSide = (keys: string, session: ImportSession): string =>
  translateKeyNotation(keys.replace(/(?<=.)\*$/, ''), session);

/** Returns the lines that unmap sequences of a `KeyTree`. Those that have no mapping here are skipped. */
export function unmapSequences(sequences: string[], site: string | undefined, session: ImportSession): string[] {
  return sequences.flatMap((sequence) => {
    try {
      const trigger = { modes: sequence.charAt(0), lhs: translateLeftSide(sequence.slice(1), session), site };
      return translateUnmap(trigger, site !== undefined, session);
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

/** A right side that is no action must be the left side of another mapping, whose meaning it takes. */
function mapToOtherMapping(
  trigger: MappingTrigger,
  count: string,
  keys: string,
  tree: KeyTree,
  session: ImportSession,
): string {
  if (keys !== ':' && !tree.has(trigger.modes + keys))
    refuseTranslation(/^[a-z]{2,}[A-Z]\w+$/.test(keys) ? 'unknownCommand' : 'deadKeys', { name: keys });
  const ourKeys = translateKeyNotation(keys, session);
  if (ourKeys === trigger.lhs) refuseTranslation('ignored');
  const key = mappingKey(trigger.modes === 'i' ? 'i' : 'n', parseKeys(ourKeys) as Key[]);
  if (!trigger.site && !session.previousPassConfig.lookUp(mappings, key)) session.addNote('untranslatedKeys', { keys });
  return mapToKeys(trigger, count + keys, true, session);
}

export function translateMapping(
  { modes, lhs: left, site }: MappingTrigger,
  right: string,
  tree: KeyTree,
  definitions: CvimDefinitions,
  session: ImportSession,
): string {
  const trigger = { modes, lhs: translateLeftSide(left, session), site };
  // cVim's parser takes a comment as part of the right side, but people write them, and their meaning is plain.
  const [, count = '', body = ''] =
    /^([1-9]\d*(?=\D))?(.*)$/s.exec(right.replace(/(^[^:\s]\S*|<cr>)\s+".*$/i, '$1').trim()) ?? [];
  const action = /^(?:[a-z]{3}\w+|<nop>)/i.exec(body)?.[0] ?? '';
  let lines: string[];
  if (body.length > 1 && body.startsWith(':')) {
    const line = body
      .slice(1)
      .replace(/<cr>$/i, '')
      .replace(/<space>/gi, ' ');
    if (/<cr>/i.test(line)) refuseTranslation('ignored');
    lines = translateBarLine(line, /<cr>$/i.test(body), definitions, session).map(withEngineSite);
  } else if (findPeerRules(session.peer, 'actions', action.replace(/^<nop>$/i, '<Nop>')).length > 0) {
    lines = translateActionName(action, session);
    if (body !== action) refuseTranslation('form');
  } else {
    return mapToOtherMapping(trigger, count, body, tree, session);
  }
  const takesKey = lines.some((line) => line.includes(ANY));
  if (!takesKey && left.endsWith('*') && left.length > 1) refuseTranslation('form');
  if (takesKey && !left.endsWith('*')) session.addNote('takesKey');
  if (left === '*') session.addNote('anyKey');
  return mapToLines(trigger, withFixedCount(count, lines, session), session);
}
