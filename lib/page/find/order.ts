/** A frame's element, as the frame that holds it sees it. */
export interface Slot {
  /** The last step of the frame's path. */
  index: number;
  /** How many of the holder's matches come before it. */
  matches: number;
  /** It comes before the place where the holder's search starts. */
  passed: boolean;
}

/** What one frame has found. */
export interface Survey {
  id: number;
  path: number[];
  count: number;
  /** How many matches come before the place where its search starts, and whether the user is on the next one. */
  before: number;
  on: boolean;
  slots: Slot[];
}

export interface Target {
  /** The frame, and the match among its own. */
  id: number;
  index: number;
  /** The match among those of the whole tab, from 1. */
  number: number;
  total: number;
  wrapped: boolean;
}

/** The matches of all visible frames in reading order, and how many of them come before the search's start. */
function inOrder(surveys: Survey[], root: Survey, origin: Survey) {
  const runs: { id: number; from: number; first: number }[] = [];
  const unplaced = new Set(surveys);
  let total = 0;
  let rank: number | undefined;

  function place(survey: Survey): void {
    unplaced.delete(survey);
    let from = 0;
    for (const slot of [...survey.slots, { index: NaN, matches: survey.count, passed: false }]) {
      if (survey === origin && !slot.passed) rank ??= total + survey.before - from;
      runs.push({ id: survey.id, from, first: total });
      total += slot.matches - from;
      from = slot.matches;
      const child = [...unplaced].find(({ path }) => path.join() === [...survey.path, slot.index].join());
      if (child) place(child);
    }
  }

  place(root);
  return { runs, total, rank };
}

/** The match that lies so many steps ahead of the start in the frame `origin`, or behind it for a negative number. */
export function pick(surveys: Survey[], origin: Survey, steps: number): Target | undefined {
  const whole = inOrder(surveys, surveys.find(({ path }) => path.length === 0) ?? origin, origin);
  // A frame between the top and this one may not have answered.
  const { runs, total, rank = 0 } = whole.rank === undefined ? inOrder(surveys, origin, origin) : whole;
  if (total === 0) return undefined;
  const wanted = rank + steps - (steps > 0 && !origin.on ? 1 : 0);
  const at = ((wanted % total) + total) % total;
  const { id, from, first } = runs.findLast((run) => run.first <= at)!;
  return { id, index: from + at - first, number: at + 1, total, wrapped: at !== wanted };
}
