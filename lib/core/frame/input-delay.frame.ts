import { sleep } from '@/lib/core/messaging/timing';
import { chunk } from './chunk';

/** The defaults of Firefox's `dom.input_events.security.minNumTicks` and `minTimeElapsedInMS`. */
const INPUT_DELAY = { frames: 3, milliseconds: 100 };

/** Resolves when the browser next updates the page. In a hidden page `requestAnimationFrame` would take a second. */
function nextUpdate(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
    observer.observe(document.documentElement);
  });
}

/** Firefox drops the keys for a new page until it has drawn a few frames of it. */
export const inputDelay = chunk('input-delay', () => ({
  async whenOver(): Promise<true> {
    for (let drawn = 0; drawn < INPUT_DELAY.frames; drawn++) await nextUpdate();
    await sleep(performance.timing.domLoading + INPUT_DELAY.milliseconds - Date.now());
    return true;
  },
}));

export type InputDelayChunk = typeof inputDelay;
