import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { UserError } from '@/lib/core/i18n/errors';

/** How long each property runs, from a new seed. Without it there are a few runs, from the usual one. */
const SECONDS = Number(process.env.VIMANA_FUZZ_SECONDS);
const SEED = process.env.VIMANA_FUZZ_SEED ?? (SECONDS ? Math.floor(Math.random() * 2 ** 31) : undefined);
/** Far more than any input needs, as this is no test of speed. */
const HANG = 5000;

/** Checks a property on inputs from an arbitrary. One that makes it hang is a failure too. */
export function fuzz(arbitrary, check, numRuns) {
  const context = { check };
  // Nothing else can interrupt a regular expression.
  const bounded = (input) => void runInNewContext('check(input)', Object.assign(context, { input }), { timeout: HANG });
  fc.assert(fc.property(arbitrary, bounded), {
    numRuns,
    ...(SEED !== undefined && { seed: Number(SEED) }),
    ...(SECONDS && { numRuns: Infinity, interruptAfterTimeLimit: SECONDS * 1000 }),
  });
}

/** The result, or undefined if the input is refused with a message. Any other error is a crash. */
export function unlessRefused(work) {
  try {
    return work();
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

/** Long texts that repeat a few pieces, which is what makes a parser backtrack. */
export function pumped(pieces) {
  const length = SECONDS ? 300_000 : 10_000;
  return fc
    .tuple(textOf(pieces, 3), textOf(pieces, 2), textOf(pieces, 2))
    .map(([start, unit, end]) => ({ start, unit, end, times: Math.floor(length / (unit.length || 1)) }));
}

export const spelled = ({ start, unit, end, times }) => start + unit.repeat(times) + end;
