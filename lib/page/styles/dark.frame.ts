import { isTop } from '@/lib/core/frame/dom.frame';
import { hasNoBackground, isPageDark } from './darkness.frame';
import { PICTURE_CSS, protectPictures } from './pictures.frame';
import type { Sheets } from './sheets.frame';
import { liftVeil, lowerVeil } from './veil.frame';

/** Applications draw themselves some time after they have loaded. */
const SECOND_LOOKS = [500, 2000];
const LEAST_INTERVAL = 100;

/** Pictures and our own surfaces undo the filter by the same variable. The window's scroll bar is beyond any. */
const invertedCss = (filter: string): string => `
  :root { --vimana-invert: ${filter}; filter: ${filter} !important; scrollbar-color: #666 #111; }
  :where(body) { scrollbar-color: auto; }
  ${PICTURE_CSS}`;

/** Measuring before the style sheets have come would make the browser paint without them. */
function canJudge(): boolean {
  const links = [...document.querySelectorAll<HTMLLinkElement>('head link[rel=stylesheet]')];
  return document.readyState !== 'loading' || (!!document.body?.firstChild && links.every(({ sheet }) => sheet));
}

/** Inverts the page whenever it is light, until the signal ends that. */
export function darken(sheets: Sheets, filter: string, signal: AbortSignal): void {
  let inverted: AbortController | undefined;
  let due = false;
  let judgedAt = -Infinity;
  const observer = new MutationObserver(judgeSoon);

  function invert(on: boolean): void {
    sheets.set('dark', on && invertedCss(filter));
    // Where the page has no background there is nothing to invert. A frame shows its parent's.
    sheets.set('dark-ground', on && isTop && hasNoBackground() && ':root { background-color: white; }');
    if (on && !inverted) protectPictures((inverted = new AbortController()).signal);
    if (!on) inverted = void inverted?.abort();
  }

  function judge(): void {
    due = false;
    if (signal.aborted) return;
    if (!canJudge()) return judgeSoon();
    judgedAt = performance.now();
    liftVeil();
    sheets.set('dark-ground', false);
    // What fills the screen is mostly a film, with controls that are dark already.
    const fullscreen = document.fullscreenElement && document.fullscreenElement !== document.documentElement;
    invert(!fullscreen && !isPageDark());
    // Sites switch their theme by an attribute of one of these.
    for (const one of [document.documentElement, document.body]) if (one) observer.observe(one, { attributes: true });
  }

  /** Just before a frame is painted, so that none shows the wrong way round. */
  function judgeSoon(): void {
    if (due) return;
    due = true;
    if (performance.now() - judgedAt > LEAST_INTERVAL) requestAnimationFrame(judge);
    else setTimeout(judge, LEAST_INTERVAL);
  }

  // The frame's own text turns light, so it needs its parent's dark behind it.
  sheets.set('dark-frames', 'iframe { background-color: transparent !important; }');
  if (isTop && !canJudge()) lowerVeil(Infinity);
  judge();
  document.addEventListener('DOMContentLoaded', judge, { signal });
  addEventListener('load', () => [0, ...SECOND_LOOKS].forEach((delay) => setTimeout(judge, delay)), { signal });
  addEventListener('fullscreenchange', judge, { signal });
  // A theme may fade in, and its colour is not there until it has.
  const afterFade = ({ target }: Event): void =>
    void ((target === document.body || target === document.documentElement) && judgeSoon());
  addEventListener('transitionend', afterFade, { signal });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', judgeSoon, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    liftVeil();
    invert(false);
    sheets.set('dark-frames', false);
  });
}
