import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from '../peer';
import { translateWithArguments } from '../aliases';
import { keysForText } from '../keys';
import { translateNestedLine } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { hintActionFor } from './tridactyl-hint';

/** The commands whose result is a fact about the page, with the end of the name of our variable for it. */
const SOURCES: [RegExp, string][] = [
  [/^(get_current_url|js ((document|window)\.)?(location(\.href)?|URL))$/, 'URL'],
  [/^js document\.title$/, 'TITLE'],
  [/^js ((document|window|tri\.dom)\.)?getSelection\(\)\.toString\(\)$/, 'SELECTION'],
];
const YANKS: Record<string, string> = { URL: 'yank', TITLE: 'yank title', SELECTION: 'selection yank' };
/** After these commands, `|` passes nothing on. */
const HAS_NO_RESULT = /^(unfocus|mode|hidecmdline|tab(prev|next|close|first|last|move)\w*|scroll\w+|reload\w*)(\s|$)/;
const RUNS_PROGRAM = /^(!s?|exclaim(_quiet)?)\s/;

function pipeFromPage(variable: string, command: string, session: ImportSession): string[] {
  if (/^(clipboard )?yank$/.test(command)) return [YANKS[variable] ?? ''];
  if (RUNS_PROGRAM.test(command)) return translateNestedLine(`${command} "$VIMANA_${variable}"`, session);
  const [, typed] = /^fillcmdline(?:_notrail)?\s+(.+)$/.exec(command) ?? [];
  if (variable !== 'URL') refuseTranslation('pipe');
  if (typed) return translateNestedLine(`current_url ${typed}`, session);
  const [before, after] = translateWithArguments(command, '\n', session)?.split('\n') ?? refuseTranslation('pipe');
  return [`normal! :${keysForText(before ?? '')}<C-r>%${keysForText(after ?? '')}<CR>`];
}

function translatePipeline(pipeline: string, session: ImportSession): string[] {
  // Our variables need no escaping for the shell.
  const commands = pipeline
    .split('|')
    .map((command) => command.trim())
    .filter((command) => command && command !== 'shellescape');
  if (commands.slice(0, -1).every((command) => HAS_NO_RESULT.test(command)))
    return commands.flatMap((command) => translateNestedLine(command, session));
  const [source = '', command = '', more] = commands;
  const variable = SOURCES.find(([pattern]) => pattern.test(source))?.[1];
  if (variable && !more) return pipeFromPage(variable, command, session);
  const [, selector] = (!more && /^hint -J?pipe (\S+) href$/.exec(source)) || refuseTranslation('pipe');
  return [`hint -selector=${quoteWord(selector ?? '')} ${hintActionFor(command, session)}`];
}

export const translateComposite: PeerCommandHandler = (rest, session) => {
  const lines = rest.split(';').flatMap((pipeline) => translatePipeline(pipeline, session));
  if (lines.slice(0, -1).some((line) => /^hint\b/.test(line))) session.addNote('afterHint');
  return lines;
};
