/*
 * In Firefox the worker starts with only the code that the command line needs, and loads the rest afterwards.
 * In Chromium it is whole from the start.
 */

type Stage = 'early' | 'loading' | 'whole';

let present: Stage = 'whole';
let whole = Promise.resolve();
let beginLoading: (() => void) | undefined;

/** Says that the worker is not whole until `load` has run. */
export function loadLater(load: () => Promise<void>): void {
  present = 'early';
  whole = new Promise<void>((resolve) => (beginLoading = resolve)).then(load).then(() => void (present = 'whole'));
}

export const stage = (): Stage => present;

/** Resolves when the worker is whole, for all who wait in the order in which they began to. It asks for nothing. */
export const whenWhole = (): Promise<void> => whole;

/** The same, and has the rest loaded now. */
export function makeWhole(): Promise<void> {
  if (present === 'early') present = 'loading';
  beginLoading?.();
  return whole;
}
