/** Where a subframe's element lies among the matches of its parent frame. */
export interface SubframeSlot {
  /** The last number of the subframe's path. */
  index: number;
  /** How many of the parent's matches come before the subframe. */
  matches: number;
  /** The subframe comes before the place where the parent's search starts. */
  passed: boolean;
}

/** What one frame reports about its matches. */
export interface FrameMatchSummary {
  /** The id of the frame's finder. */
  id: number;
  path: number[];
  count: number;
  /** How many matches come before the place where the frame's search starts. */
  before: number;
  /** The user is on the match that follows those counted in `before`. */
  on: boolean;
  slots: SubframeSlot[];
}

export interface ChosenMatch {
  /** The id of the finder whose frame has the match. */
  id: number;
  /** The match's index among the matches of that frame. */
  index: number;
  /** The match's number among the matches of the whole tab, counted from 1. */
  number: number;
  total: number;
  wrapped: boolean;
}

/** Puts the matches of all visible frames in reading order. `rank` of them come before the search's start. */
function orderMatches(summaries: FrameMatchSummary[], root: FrameMatchSummary, origin: FrameMatchSummary) {
  const runs: { id: number; from: number; first: number }[] = [];
  const unplaced = new Set(summaries);
  let total = 0;
  let rank: number | undefined;

  function addFrame(summary: FrameMatchSummary): void {
    unplaced.delete(summary);
    let from = 0;
    for (const slot of [...summary.slots, { index: NaN, matches: summary.count, passed: false }]) {
      if (summary === origin && !slot.passed) rank ??= total + summary.before - from;
      runs.push({ id: summary.id, from, first: total });
      total += slot.matches - from;
      from = slot.matches;
      const child = [...unplaced].find(({ path }) => path.join() === [...summary.path, slot.index].join());
      if (child) addFrame(child);
    }
  }

  addFrame(root);
  return { runs, total, rank };
}

/** The match that lies `steps` matches after the search's start in the frame `origin`. Negative steps go backward. */
export function chooseMatch(
  summaries: FrameMatchSummary[],
  origin: FrameMatchSummary,
  steps: number,
): ChosenMatch | undefined {
  const whole = orderMatches(summaries, summaries.find(({ path }) => path.length === 0) ?? origin, origin);
  // The rank is missing if a frame between the top frame and `origin` has not answered. Then start from `origin`.
  const { runs, total, rank = 0 } = whole.rank === undefined ? orderMatches(summaries, origin, origin) : whole;
  if (total === 0) return undefined;
  const wanted = rank + steps - (steps > 0 && !origin.on ? 1 : 0);
  const at = ((wanted % total) + total) % total;
  const { id, from, first } = runs.findLast((run) => run.first <= at)!;
  return { id, index: from + at - first, number: at + 1, total, wrapped: at !== wanted };
}
