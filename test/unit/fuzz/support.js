import fc from 'fast-check';
import { builtinCommands } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { session } from '../language/commands/session.js';

/** How long each property runs, from a new seed. Without it there are a few runs, from the usual one. */
const SECONDS = Number(process.env.VIMANA_FUZZ_SECONDS);
const SEED = process.env.VIMANA_FUZZ_SEED ?? (SECONDS ? Math.floor(Math.random() * 2 ** 31) : undefined);

export const isLongRun = SECONDS > 0;

/** Checks a property on inputs from an arbitrary. */
export async function fuzz(arbitrary, check, numRuns) {
  let running;
  await fc.assert(
    fc.asyncProperty(arbitrary, async (input) => {
      await (running = check(input));
    }),
    {
      numRuns,
      ...(SEED !== undefined && { seed: Number(SEED) }),
      ...(isLongRun && { numRuns: Infinity, interruptAfterTimeLimit: SECONDS * 1000 }),
    },
  );
  // The time limit abandons a check halfway, and its steps would be counted in the next test.
  await running;
}

/** The result, or undefined if the input is refused with a message. Any other error is a crash. */
export async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError && error.message) return undefined;
    throw error;
  }
}

const ODD = ['\0', '\r', '\n', '\t', '\u2028', '\ud800', '\ufeff', '\u{f007c}', 'İ', '🙂', '__proto__', 'constructor'];

/** Texts made of a language's own pieces, with a few that no language expects. */
export function textOf(pieces, maxLength = 10) {
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, fc.constantFrom(...ODD));
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

export const split = (pieces) => [...pieces.split(' '), ' '];

export const KEYS = split(
  '< > C- S- A- M- - a A 1 CR lt Bar Space Leader Nop Any count <Cmd> <CR> <: <Any> F1 | \\ " {',
);
export const EX = [
  ...split('| " \' \\ ! = < > - + , % / $ . & @ * ( ) 1 a x <CR> <<EOF EOF <args> -js tm a.test'),
  ...[' ', ' ', '\n', '\n\\'],
];
export const RANGES = split('0 1 2 9 . ^ $ % , + - / \\ \\/ g v i t z ! g! global [ a');
export const VALUES = split(', \\ \\, " \' | = - 0 1 50 on a b <C-a> * : /');
export const SITES = split('* . / : :// https file about: a.test é 80 [ ] ::1 @ ? # - % \\ (');
const PEER_WORDS = [
  'map',
  'nmap',
  'bind',
  'unmap',
  'set',
  'command',
  'au',
  'shortcut-add',
  'style',
  'scrollDown',
  'open',
];
export const PEER_PIECES = [...PEER_WORDS.map((word) => `${word} `), ...EX, '{', '}', '#', 'VIM_'];

export const commands = builtinCommands();

/** Lines that begin with one of these commands. */
export const line = (among, rest) =>
  fc
    .tuple(fc.constantFrom(...among.map(({ name }) => name)), fc.constantFrom(' ', '! '), rest)
    .map((parts) => parts.join(''));

/** A session in which every script exists, and is empty. */
export const typing = () => session('', { scripts: new Proxy({}, { get: () => '' }) });
