import { t } from '@/lib/core/i18n/text';
import { type MappingStep, type Stroke, toStrokes } from '@/lib/core/keys/types';

/** A macro that is played until it fails, and the round that comes next. */
export interface MacroLoop {
  name: string;
  steps: MappingStep[];
  round: number;
  limit: number;
  /** The limit is the user's count, so reaching it is no error. */
  isCounted: boolean;
}

function progressOf(name: string, round: number, rounds?: number): string {
  if (rounds === 1) return t('macro.playing', { name });
  return rounds ? t('macro.roundOf', { name, round, rounds }) : t('macro.round', { name, round });
}

/**
 * The strokes that play a macro a number of times. A round's progress is on the stroke that follows the round, so it is
 * the first progress among the waiting strokes until the round's last command has ended.
 */
export function strokesOfRounds(name: string, steps: MappingStep[], rounds: number): Stroke[] {
  const strokes = Array.from({ length: rounds }, () => toStrokes(steps, { from: 'macro' })).flat();
  for (let round = 1; round <= rounds; round++) {
    const follower = strokes[round * steps.length] ?? strokes.at(-1);
    if (follower) follower.progress ??= progressOf(name, round, rounds);
  }
  return strokes;
}

/** The strokes of one round, followed by one that starts the next. A failure drops that stroke with all the others. */
export function strokesOfLoop(loop: MacroLoop): Stroke[] {
  const page = { chunk: 'macros', command: 'playRound', args: { ...loop, round: loop.round + 1 } };
  return [
    ...toStrokes(loop.steps, { from: 'macro' }),
    ...toStrokes([{ ex: '', page }], { from: 'macro', progress: progressOf(loop.name, loop.round) }),
  ];
}
