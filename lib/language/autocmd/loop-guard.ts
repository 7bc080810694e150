/** How many times in a row an autocommand may fire with no key pressed in between. */
export const MAX_CONSECUTIVE_FIRINGS = 20;

/**
 * The longest pause between two firings that still count as consecutive. `leaving` applies to commands that may leave
 * the page, and is long because loading a page takes time. `staying` applies to every firing within one tab.
 */
const MAX_GAP_MS = { leaving: 60_000, staying: 500 };

type FiringStreaks = Record<string, { count: number; time: number }>;

/**
 * Records a firing, and returns the number of consecutive firings. Nesting depth would not reveal a loop, because an
 * autocommand can cause its own event much later, for example by reloading the page.
 */
export function countFiring(
  streaks: FiringStreaks,
  id: string,
  kind: keyof typeof MAX_GAP_MS,
  now: number,
  lastKeyTime: number,
): { streaks: FiringStreaks; count: number } {
  const recent = Object.entries(streaks).filter(
    ([, { time }]) => time > lastKeyTime && now - time < MAX_GAP_MS.leaving,
  );
  const streak = recent.find(([other, { time }]) => other === id && now - time < MAX_GAP_MS[kind])?.[1];
  const count = (streak?.count ?? 0) + 1;
  return { streaks: { ...Object.fromEntries(recent), [id]: { count, time: now } }, count };
}
