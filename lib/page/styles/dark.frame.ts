import { isTop } from '@/lib/core/frame/dom.frame';
import { endBlackout, startBlackout } from './blackout.frame';
import { hasNoBackground, isPageDark } from './darkness.frame';
import { keepPictureColours, PICTURE_CSS } from './pictures.frame';
import type { NamedStyleSheets } from './sheets.frame';

/** Web applications render some time after they have loaded, so the page is checked again after these delays. */
const RECHECK_DELAYS_MS = [500, 2000];
const MIN_CHECK_INTERVAL_MS = 100;

/** Pictures and Vimana's surfaces undo the filter with `--vimana-invert`. No filter reaches the window's scroll bar. */
const invertedCss = (filter: string): string => `
  :root { --vimana-invert: ${filter}; filter: ${filter} !important; scrollbar-color: #666 #111; }
  :where(body) { scrollbar-color: auto; }
  ${PICTURE_CSS}`;

/** Measuring before the style sheets have loaded would make the browser paint the page without them. */
function canMeasurePage(): boolean {
  const links = [...document.querySelectorAll<HTMLLinkElement>('head link[rel=stylesheet]')];
  return document.readyState !== 'loading' || (!!document.body?.firstChild && links.every(({ sheet }) => sheet));
}

/** Inverts the page whenever it is light, until the signal is aborted. */
export function startDarkMode(sheets: NamedStyleSheets, filter: string, signal: AbortSignal): void {
  let inverted: AbortController | undefined;
  let isCheckScheduled = false;
  let lastCheckAt = -Infinity;
  const observer = new MutationObserver(scheduleCheck);

  function setInverted(on: boolean): void {
    sheets.set('dark', on && invertedCss(filter));
    // A page with no background has nothing to invert, so it gets a white one. A subframe shows its parent's.
    sheets.set('dark-ground', on && isTop && hasNoBackground() && ':root { background-color: white; }');
    if (on && !inverted) {
      inverted = new AbortController();
      keepPictureColours(inverted.signal);
    }
    if (!on) {
      inverted?.abort();
      inverted = undefined;
    }
  }

  function checkPage(): void {
    isCheckScheduled = false;
    if (signal.aborted) return;
    if (!canMeasurePage()) return scheduleCheck();
    lastCheckAt = performance.now();
    endBlackout();
    sheets.set('dark-ground', false);
    // A fullscreen element is usually a video, whose controls are already dark.
    const fullscreen = document.fullscreenElement && document.fullscreenElement !== document.documentElement;
    setInverted(!fullscreen && !isPageDark());
    // Sites switch their theme by changing an attribute of the root element or the body.
    for (const element of [document.documentElement, document.body])
      if (element) observer.observe(element, { attributes: true });
  }

  /** Checks just before the next paint if it can, so that the page is not painted with the wrong inversion. */
  function scheduleCheck(): void {
    if (isCheckScheduled) return;
    isCheckScheduled = true;
    if (performance.now() - lastCheckAt > MIN_CHECK_INTERVAL_MS) requestAnimationFrame(checkPage);
    else setTimeout(checkPage, MIN_CHECK_INTERVAL_MS);
  }

  // A subframe's text turns light, so the parent's dark background must show behind it.
  sheets.set('dark-frames', 'iframe { background-color: transparent !important; }');
  if (isTop && !canMeasurePage()) startBlackout(Infinity);
  checkPage();
  document.addEventListener('DOMContentLoaded', checkPage, { signal });
  addEventListener('load', () => [0, ...RECHECK_DELAYS_MS].forEach((delay) => setTimeout(checkPage, delay)), {
    signal,
  });
  addEventListener('fullscreenchange', checkPage, { signal });
  // A theme may fade in, and its final colour can be measured only when the transition has ended.
  const onTransitionEnd = ({ target }: Event): void => {
    if (target === document.body || target === document.documentElement) scheduleCheck();
  };
  addEventListener('transitionend', onTransitionEnd, { signal });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', scheduleCheck, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    endBlackout();
    setInverted(false);
    sheets.set('dark-frames', false);
  });
}
