import { scrollstep } from '@/lib/page/scroll/scroll.commands';
import type { PeerCommandHandler } from '../peer';
import { type ImportSession, refuseTranslation } from '../session';

const LINE_PIXELS = 18;

/**
 * Returns the line that makes 'scrollstep' the distance of the command on `j`. That key is then one step, which a typed
 * count multiplies. A count in the mapping would take the typed count's place.
 */
export function scrollStepSetBy(command: string): string[] {
  const [, lines, pixels] = /^scroll(?:line \+?([1-9]\d*)|px 0 \+?([1-9]\d*))$/.exec(command) ?? [];
  return (lines ?? pixels) ? [`set scrollstep=${pixels ?? Number(lines) * LINE_PIXELS}`] : [];
}

function scrollBy(times: number, where: string, session: ImportSession): string[] {
  if (times > 1) session.addNote('fixedCount');
  return Number.isFinite(times) ? [`${times > 1 ? times : ''}scroll ${where}`] : refuseTranslation('form');
}

/** Returns the `:scroll` command for a distance in pixels, rounded to a whole number of our scroll steps. */
function scrollByPixels(pixels: number, [back = '', forward = '']: string[], session: ImportSession): string[] {
  if (pixels === 0) return [];
  const step = session.previousPassConfig.option(scrollstep);
  const steps = Math.max(1, Math.round(Math.abs(pixels) / step));
  if (steps * step !== Math.abs(pixels)) session.addNote('steps');
  return scrollBy(steps, pixels < 0 ? back : forward, session);
}

export const scrollHandlers: Record<string, PeerCommandHandler> = {
  scrollline: (rest, session) => scrollByPixels(Number(rest || 1) * LINE_PIXELS, ['up', 'down'], session),
  scrollpx(rest, session) {
    const [x = 0, y = 0] = rest.trim().split(/\s+/).map(Number);
    return [...scrollByPixels(x, ['left', 'right'], session), ...scrollByPixels(y, ['up', 'down'], session)];
  },
  scrollpage(rest, session) {
    const pages = Number(rest || 1);
    const halves = Math.max(1, Math.round(Math.abs(pages) * 2));
    if (halves !== Math.abs(pages) * 2) session.addNote('halfPages');
    const direction = pages < 0 ? 'up' : 'down';
    return halves % 2
      ? scrollBy(halves, `half${direction}`, session)
      : scrollBy(halves / 2, `page${direction}`, session);
  },
};
