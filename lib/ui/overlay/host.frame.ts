import { browser } from 'wxt/browser';
import { isHugeDocument } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { resultWithin } from '@/lib/core/messaging/timing';
import type { readTabZoom } from './call.background';
import css from './host.css?inline';
import { saveFocusAndSelection } from './saved-focus.frame';

/**
 * The overlay follows the page's zoom only within this range. Below `min` it would be too small to read, and above
 * `max` too little text would fit.
 */
const ZOOM_RANGE = { min: 1, max: 2 };
/**
 * A page that takes the focus from the overlay more often than this keeps the focus. Keys then still reach the command
 * line through this frame.
 */
const MAX_FOCUS_RECLAIMS = 10;
/**
 * How long the placeholder bar stays. `afterOpen` applies once the command line has opened, because the line may not be
 * painted yet. `withoutOpen` applies if the command line never opens.
 */
const PLACEHOLDER_BAR_MS = { afterOpen: 200, withoutOpen: 4000 };
/**
 * The iframe is replaced after this many uses. Without this, memory grows: Chromium keeps half a kilobyte each time a
 * frame is shown, until the frame is removed.
 */
const MAX_IFRAME_USES = 200;
/** How many new iframes are tried when the page disturbs the loading of one. */
const MAX_LOAD_RETRIES = 2;

/** Creates, shows and hides the overlay's iframe. Runs in the top frame. */
export class OverlayHost {
  private readonly surface: Surface;
  private iframe: HTMLIFrameElement | undefined;
  private mounted: Promise<string> | undefined;
  private readonly placeholderBar = element('div');
  private placeholderBarTimer: ReturnType<typeof setTimeout> | undefined;
  private passive = false;
  /** Set while the overlay is modal. */
  private restoreFocus: (() => void) | undefined;
  private focusReclaims = 0;
  private iframeUses = 0;
  private zoom: { pixelRatio: number; factor: Promise<number> } | undefined;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, css).ignorePinchZoom();
    this.surface.layer.tabIndex = -1;
    // Without this, the page misses the back/forward cache: Chromium caches no page that has an extension's frame.
    if (!import.meta.env.FIREFOX)
      frame.on('beforeunload', () => {
        if (!this.restoreFocus) this.iframe?.remove();
      });
  }

  /**
   * Loads the iframe if necessary, and returns the token that calls to the overlay must carry. The page cannot see the
   * token, so a copy of the overlay that the page embeds receives no calls.
   */
  async mount(): Promise<string> {
    this.iframeUses++;
    if (!this.mounted || !this.iframe?.isConnected) this.mounted = this.loadIframe();
    const [token] = await Promise.all([this.mounted, this.applyZoom(this.mounted)]);
    return token;
  }

  /**
   * Immediately shows an empty bar with this prompt where the command line will appear. Without a prompt, removes the
   * bar. The bar never shows typed text: it lives in the page's process, where the page could discover the text by
   * searching for it or through its fonts.
   */
  setPlaceholderBar(prompt: string | undefined): void {
    this.schedulePlaceholderBarRemoval(prompt ? PLACEHOLDER_BAR_MS.withoutOpen : undefined);
    if (!prompt === !this.placeholderBar.parentNode) return;
    if (prompt) {
      // Removing the iframe is safe here: the command line that is about to open has no token yet, and its call to
      // `mount` creates a new iframe.
      if (this.iframeUses > MAX_IFRAME_USES && !this.restoreFocus && !this.passive) this.iframe?.remove();
      this.placeholderBar.className = /^[/?]$/.test(prompt) ? 'placeholder-bar search' : 'placeholder-bar';
      this.placeholderBar.textContent = prompt.length === 1 ? prompt : ' ';
      this.surface.layer.prepend(this.placeholderBar);
    } else {
      this.placeholderBar.remove();
    }
    if (!this.restoreFocus) this.updateSurface();
  }

  /** Removes the iframe, so that the next `mount` creates a new one. */
  unmount(): void {
    this.surface.remove();
  }

  /** A modal overlay receives the keyboard input. The page is inert meanwhile, so it cannot take the focus back. */
  setModal(modal: boolean): void {
    const { restoreFocus } = this;
    if (!modal && !restoreFocus) return;
    this.restoreFocus = modal ? (restoreFocus ?? saveFocusAndSelection()) : undefined;
    this.focusReclaims = 0;
    this.schedulePlaceholderBarRemoval(modal ? PLACEHOLDER_BAR_MS.afterOpen : undefined);
    if (!modal) this.placeholderBar.remove();
    // Without this, keys would still go to the iframe: hiding an iframe does not move the focus out of it.
    if (!modal) this.surface.layer.focus({ preventScroll: true });
    this.updateSurface();
    if (!modal) restoreFocus?.();
  }

  /** A passive overlay shows a message or a listing, and leaves keys and clicks to the page. */
  setPassive(passive: boolean): void {
    this.passive = passive;
    if (!this.restoreFocus) this.updateSurface();
  }

  /**
   * Takes the focus back from the page. An inert page can still get the focus through its window or by opening a newer
   * modal dialog.
   */
  reclaimFocus(): void {
    // If nothing in the page has the focus, the user has switched to another tab or program.
    if (this.restoreFocus && document.hasFocus() && this.focusReclaims++ < MAX_FOCUS_RECLAIMS) this.updateSurface();
  }

  private schedulePlaceholderBarRemoval(delayMs: number | undefined): void {
    clearTimeout(this.placeholderBarTimer);
    if (delayMs) this.placeholderBarTimer = setTimeout(() => this.setPlaceholderBar(undefined), delayMs);
  }

  private async loadIframe(retries = MAX_LOAD_RETRIES): Promise<string> {
    this.iframeUses = 0;
    const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const iframe = this.replaceIframe(browser.runtime.getURL(`/overlay.html#${token}`));
    const loaded = new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
    void loaded.then(() => iframe.classList.remove('loading'));
    // A second `load` event means that the page has moved our element, which restarts the iframe inside it.
    void loaded.then(() => iframe.addEventListener('load', () => iframe.remove()));
    const loadEvent = await resultWithin(3000, loaded);
    // An iframe without `src` restarts with a blank document if the page moves it while it loads. Firefox
    // lets this script see the overlay's own document too, so the address is what tells them apart.
    const isBlank = !!loadEvent && iframe === this.iframe && iframe.contentDocument?.URL === 'about:blank';
    return isBlank && retries > 0 ? this.loadIframe(retries - 1) : token;
  }

  /**
   * In Firefox the iframe gets no `src`. With one, a page can read the token and an id that is unique to the profile:
   * Firefox's events lead a page into closed shadow roots.
   */
  private replaceIframe(url: string): HTMLIFrameElement {
    this.iframe?.remove();
    const iframe = element('iframe', 'loading');
    this.iframe = iframe;
    iframe.title = 'Vimana';
    if (!import.meta.env.FIREFOX) iframe.src = url;
    this.surface.layer.append(iframe);
    this.surface.attach();
    if (import.meta.env.FIREFOX) iframe.contentWindow?.location.replace(url);
    return iframe;
  }

  private async applyZoom(iframeLoaded: Promise<unknown>): Promise<void> {
    if (this.zoom?.pixelRatio !== devicePixelRatio)
      this.zoom = {
        pixelRatio: devicePixelRatio,
        factor: sendWithRetry<typeof readTabZoom>('overlay.zoom', null).catch(() => 1),
      };
    const factor = await this.zoom.factor;
    const cssZoom = Number(getComputedStyle(document.documentElement).zoom) || 1;
    const overlayZoom = Math.min(ZOOM_RANGE.max, Math.max(ZOOM_RANGE.min, factor));
    const zoom = String(overlayZoom / factor / cssZoom);
    this.placeholderBar.style.setProperty('zoom', zoom);
    // Without this wait, the overlay is not zoomed in Firefox: a zoom that the iframe's first, blank document got is lost.
    await iframeLoaded;
    this.iframe?.style.setProperty('zoom', zoom);
  }

  private updateSurface(): void {
    const modal = !!this.restoreFocus;
    // Making a very large page inert stalls it. Such a page is made inert only when that is needed to show the overlay
    // above the page's own modal dialog.
    const inert = modal && (!isHugeDocument() || !!document.querySelector(':modal'));
    this.surface.layer.style.pointerEvents = modal ? 'auto' : '';
    // If the page has detached the surface, the iframe is removed from it. Otherwise showing the surface would attach
    // the iframe again and restart it.
    if (!this.iframe?.isConnected) this.iframe?.remove();
    if (modal || this.passive || this.placeholderBar.parentNode) this.surface.show({ modal: inert });
    else this.surface.hide();
    if (modal) this.iframe?.focus({ preventScroll: true });
  }
}
