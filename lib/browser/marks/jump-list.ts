import { type Place, samePlace } from './view';

export const MOST_JUMPS = 100;

export type Jump = Place & { tabId: number };

/** The places that jumps have left, the oldest first. `index` is where the user is in it, or its length. */
export interface JumpList {
  jumps: Jump[];
  index: number;
}

/** As in Vim, a place is in the list once, and a jump from the middle of the list loses nothing. */
export function addJump({ jumps }: JumpList, from: Jump): JumpList {
  const others = jumps.filter((jump) => jump.tabId !== from.tabId || !samePlace(jump, from));
  const all = [...others, from].slice(-MOST_JUMPS);
  return { jumps: all, index: all.length };
}

/** The list after going `by` places from `here`, or as many as there are. Undefined if there is none. */
export function walk(list: JumpList, by: number, here: Jump): JumpList | undefined {
  let { jumps, index } = list;
  if (index === jumps.length) {
    // So that there is a way forward again.
    jumps = addJump(list, here).jumps;
    index = jumps.length - 1;
  }
  const reached = Math.max(0, Math.min(jumps.length - 1, index + by));
  return reached === index ? undefined : { jumps, index: reached };
}
