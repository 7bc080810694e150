import { fail } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';
import { FOREIGN_FORMATS } from './foreign-formats';
import { findJsonStart } from './json-settings';
import type { PeerProgram } from './peer';
import { PEERS } from './peers';
import { cvim } from './peers/cvim';
import { tridactyl } from './peers/tridactyl';
import { vieb } from './peers/vieb';
import { vimb } from './peers/vimb';
import { vimium } from './peers/vimium';
import { vimiumC } from './peers/vimium-c';
import { pentadactyl, vimperator } from './peers/vimperator';
import { findPeerRules } from './rules';

const COMMENT = /^("|#(?!!)|\/\/|--|;|$)/;
/** The peers whose files have a command on each line. */
const COMMAND_PEERS = [vimium, vimiumC, cvim, vimperator, pentadactyl, vieb, vimb, tridactyl];
const MIN_SHARE_OF_COMMANDS = 0.2;
/** A line in Vim's language that only a browser would take. Of the peers that have such lines, Vimperator is the oldest. */
const BROWSER_LINE =
  /^(au\w*!? (LocationChange|PageLoad|DOMLoad)|qmark |ignorekeys |\w*map .*:(tabopen|open|back|forward|bmarks?)\b)/;

const refuseForeign = (id: string): never =>
  id === 'vimana' ? fail('import.ownRc') : fail('import.foreign', { name: textOf(`import.foreign.${id}`) });

const refuseUnknown = (): never => fail('import.unknownFormat', { titles: PEERS.map(({ title }) => title).join(', ') });

function findPeerByName(name: string, folder: string): PeerProgram | undefined {
  // The extension is tried first, so that `vimium.viebrc` is detected as Vieb's.
  return [name.replace(/.*\./, '.'), name, folder].flatMap((part) =>
    PEERS.filter((peer) => peer.fileName.test(part)),
  )[0];
}

/** Returns undefined if the text is not JSON, and fails if it is another program's. */
function detectJsonPeer(text: string, named: PeerProgram | undefined): PeerProgram | undefined {
  if (/^\s*(\/\/.*\s*)?\[\s*\{/.test(text.slice(0, 1000)))
    refuseForeign(/"command"\s*:/.test(text) ? 'vscode' : 'json');
  const start = findJsonStart(text);
  if (start < 0) return undefined;
  const json = text.slice(start);
  if (/"vimanaBackup"\s*:/.test(json)) fail('import.ownBackup');
  // A peer comes after its base, whose keys its files also have.
  const peer = PEERS.filter(({ distinctiveJson }) => distinctiveJson?.test(json)).at(-1);
  // A file with nothing but what two related programs have is told by its name.
  if (peer) return named?.base === peer ? named : peer;
  if (/"(editor|workbench|vim)\.\w[\w.]*"\s*:/.test(json)) refuseForeign('vscode');
  // The object may be part of a script.
  if (/^[ \t]*[^\s/`~]/m.test(text.slice(0, start))) return undefined;
  return named?.distinctiveJson && !/"(manifest_version|dependencies)"/.test(json) ? named : refuseForeign('json');
}

/** Vimium C and cVim write most mappings as Vimium does, so one line that Vimium lacks tells them from it. */
function detectVimiumRelative(lines: string[], likeliest: PeerProgram): PeerProgram {
  const hasLine = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (hasLine(cvim.distinctiveLine) || hasLine(/^(set \w+$|let \w+ ?=|imap )/)) return cvim;
  return hasLine(vimiumC.distinctiveLine) ? vimiumC : likeliest;
}

/** The lines of a file, without their indentation, and those of them that are not comments. */
function splitLines(text: string): { lines: string[]; commands: string[] } {
  const lines = text
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) =>
      line
        .replace(/^[\s:]+/, '')
        .slice(0, 500)
        .trimEnd(),
    );
  return { lines, commands: lines.filter((line) => !COMMENT.test(line)) };
}

const countMatches = (pattern: RegExp, lines: string[]): number => lines.filter((line) => pattern.test(line)).length;

/** Whether enough lines start with one of the peer's commands. The others may be JavaScript or CSS. */
function mayBeWrittenFor(peer: PeerProgram, commands: string[]): boolean {
  if (!COMMAND_PEERS.includes(peer)) return true;
  const sample = commands.slice(0, 500).map((line) => /^[\w-]*/.exec(line)?.[0] ?? '');
  const known = sample.filter((name) => findPeerRules(peer, 'commands', name).length > 0);
  return known.length >= MIN_SHARE_OF_COMMANDS * sample.length;
}

function findPeerByLines(lines: string[], commands: string[]): PeerProgram | undefined {
  const bestFor = (among: string[]): PeerProgram | undefined =>
    PEERS.map((peer) => ({ peer, score: countMatches(peer.distinctiveLine, among) }))
      .filter(({ peer, score }) => score > 0 && mayBeWrittenFor(peer, commands))
      .sort((a, b) => b.score - a.score)[0]?.peer;
  // A file that a program wrote names the program in its first comments.
  const best = bestFor(commands) ?? bestFor(lines.slice(0, 5));
  if (best) return best;
  // `unmap` is also a command of Vim, so it tells the format only in a file that has nothing else.
  if (commands.length > 0 && countMatches(/^unmap \S+$/, commands) === commands.length) return vimium;
  return countMatches(BROWSER_LINE, commands) > 0 && mayBeWrittenFor(vimperator, commands) ? vimperator : undefined;
}

/** Fails if at least as many lines are another program's as are the peer's. */
function refuseForeignLines(commands: string[], peer: PeerProgram | undefined): void {
  const ownScore = peer ? countMatches(peer.distinctiveLine, commands) : 0;
  const found = FOREIGN_FORMATS.map(({ id, line }) => ({ id, score: countMatches(line, commands) })).filter(
    ({ score }) => score > 0,
  );
  if (found[0] && found.some(({ score }) => score >= ownScore)) refuseForeign(found[0].id);
}

/**
 * Detects which program a configuration file belongs to, by the file's name and its lines. Fails for a file of any
 * other program, and names that program if it can.
 */
export function detectPeer(text: string, fileName: string): PeerProgram {
  const [name = '', folder = ''] = fileName.split(/[\\/]/).reverse();
  const named = findPeerByName(name, folder);
  const jsonPeer = detectJsonPeer(text, named);
  if (jsonPeer) return jsonPeer;

  const foreignByName = named ? undefined : FOREIGN_FORMATS.find((format) => format.fileName?.test(name));
  if (foreignByName) refuseForeign(foreignByName.id);
  if (/^#!\s*\/.*\b(ba|z|da|k|fi)?sh\b/.test(text.slice(0, 100))) refuseForeign('shell');

  const { lines, commands } = splitLines(text);
  const best = findPeerByLines(lines, commands);
  // A name such as `.viebrc` is the program's own. One such as `vimium-notes.txt` is only a hint.
  const hasOwnName = named !== undefined && /^[._]?[a-z]+rc$|^\.(penta|vimp)$/i.test(name.replace(/.+\./, '.'));
  const fitsName = named && (hasOwnName || named.base === best || countMatches(named.distinctiveLine, commands) > 0);
  const peer = fitsName ? named : (best ?? named);
  if (!hasOwnName) refuseForeignLines(commands, peer);
  return peer === vimium || peer === vimiumC ? detectVimiumRelative(lines, peer) : (peer ?? refuseUnknown());
}
