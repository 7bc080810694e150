/** How often in a row an autocommand may fire, with no key pressed in between. */
export const MOST_IN_A_ROW = 20;

/** The longest pause between two firings that still makes them a row. Loading a page takes a while. */
const GAP = { leaving: 60_000, staying: 500 };

export type Streaks = Record<string, { count: number; time: number }>;

/**
 * Notes a firing, and returns how many there have been in a row. An autocommand can cause its own event much later,
 * as by a reload, so depth of nesting would not show the loop.
 */
export function countFiring(
  streaks: Streaks,
  id: string,
  kind: keyof typeof GAP,
  now: number,
  lastKey: number,
): { streaks: Streaks; count: number } {
  const live = Object.entries(streaks).filter(([, { time }]) => time > lastKey && now - time < GAP.leaving);
  const streak = live.find(([other, { time }]) => other === id && now - time < GAP[kind])?.[1];
  const count = (streak?.count ?? 0) + 1;
  return { streaks: { ...Object.fromEntries(live), [id]: { count, time: now } }, count };
}
