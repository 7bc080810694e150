const ID = 'vimana-veil';

/**
 * Blacks out a loading page until it is known whether dark mode has to invert it. Inverting at once would make a dark
 * page flash white instead. An animation needs no mark in the DOM, and ends by itself should nothing lift it.
 */
export function lowerVeil(duration: number): void {
  const black = { backgroundColor: 'white', filter: 'brightness(0)' };
  document.documentElement?.animate([black, black], { id: ID, duration });
}

export function liftVeil(): void {
  for (const animation of document.documentElement?.getAnimations() ?? []) if (animation.id === ID) animation.cancel();
}
