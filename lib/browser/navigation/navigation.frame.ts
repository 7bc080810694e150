import { type Caller, chunk } from '@/lib/core/frame/chunk';
import { deepActiveElement, isTop } from '@/lib/core/frame/dom.frame';
import { framePath } from '@/lib/core/frame/frame-path.frame';
import { Surface } from '@/lib/core/frame/surface.frame';
import { fail } from '@/lib/core/i18n/errors';
import { pageInfo } from './info.frame';
import type { nextpattern, previouspattern } from './page.commands';
import { findPageLink } from './pagination.frame';
import { followScriptLink } from './script-link.frame';

/** Trackers and buttons are frames too, but nobody wants to be in them. */
const SMALLEST_FRAME = 40;
const FLASH = { css: '.layer { border: 4px solid var(--accent); }', milliseconds: 400 };

type Way = 'next' | 'previous';

interface Methods {
  nextpage(): Promise<void>;
  previouspage(): Promise<void>;
  /** Follows the link to that page. Returns false if this frame has none. */
  turn(way: Way, caller?: Caller): Promise<boolean>;
  stop(): void;
  info: typeof pageInfo;
  place(): { path: number[]; usable: boolean };
  takeFocus(): void;
}

export const navigation = chunk('navigation', (frame): Methods => {
  async function turn(way: Way, caller?: Caller): Promise<boolean> {
    const link =
      way === 'next'
        ? findPageLink(['next'], frame.option<typeof nextpattern>('nextpattern'))
        : findPageLink(['prev', 'previous'], frame.option<typeof previouspattern>('previouspattern'));
    if (!link) return false;
    // Our script may go where the page may not, and a `javascript:` URL would run with our rights.
    if (link instanceof HTMLLinkElement && !/^https?:/.test(link.href) && !link.href.startsWith(location.protocol))
      return false;
    if (caller?.frameId === undefined) await frame.leave();
    if (link instanceof HTMLLinkElement) location.assign(link.href);
    else if (link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true })))
      followScriptLink([link]);
    return true;
  }

  async function turnHereOrAround(way: Way): Promise<void> {
    if (await turn(way)) return;
    if (!isTop) await frame.leave();
    if (isTop || !(await frame.chunk<NavigationChunk>('navigation', 0).turn(way))) fail(`navigation.no.${way}`);
  }

  return {
    nextpage: () => turnHereOrAround('next'),
    previouspage: () => turnHereOrAround('previous'),
    turn,
    stop: () => window.stop(),
    info: pageInfo,

    place: () => ({
      path: framePath(window),
      usable: Math.min(innerWidth, innerHeight) >= SMALLEST_FRAME && document.body?.localName !== 'frameset',
    }),

    takeFocus() {
      frame.typeAhead.follow();
      const active = deepActiveElement();
      if (active instanceof HTMLElement && active.matches('iframe,frame')) active.blur();
      window.focus();
      const flash = new Surface(frame, FLASH.css);
      flash.show();
      if (!isTop) flash.layer.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      setTimeout(() => flash.remove(), FLASH.milliseconds);
    },
  };
});

export type NavigationChunk = typeof navigation;
