import { browser } from 'wxt/browser';
import { isVast } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { insist } from '@/lib/core/messaging/send';
import { within } from '@/lib/core/messaging/timing';
import type { tabZoom } from './call.background';
import css from './host.css?inline';
import { rememberPlace } from './place.frame';

/** The overlay follows the page's zoom only between these: below it is too small to read, and above too little fits. */
const ZOOM = { least: 1, most: 2 };
/** A page that takes the focus back more often than this may keep it. The keys still reach the line, by way of this frame. */
const MOST_RECLAIMS = 10;
/** How long the herald stays under a line that has opened, which may not be painted yet, and under one that never does. */
const HERALD_STAYS = { covered: 200, alone: 4000 };
/** Chromium keeps half a kilobyte each time that a frame is shown, until the frame goes. */
const MOST_USES = 200;

/** The overlay's iframe, in the top frame. */
export class OverlayHost {
  private readonly surface: Surface;
  private iframe: HTMLIFrameElement | undefined;
  private mounted: Promise<string> | undefined;
  private readonly bar = element('div');
  private barTimer: ReturnType<typeof setTimeout> | undefined;
  private passive = false;
  /** Set while the overlay is modal. */
  private restorePlace: (() => void) | undefined;
  private reclaims = 0;
  private uses = 0;
  private zoom: { pixelRatio: number; factor: Promise<number> } | undefined;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, css);
    this.surface.layer.tabIndex = -1;
    // Chromium keeps no page with an extension's frame in its back/forward cache.
    if (!import.meta.env.FIREFOX) frame.on('beforeunload', () => this.restorePlace ?? this.iframe?.remove());
  }

  /**
   * Returns the token by which the overlay knows the calls that are meant for it. The page cannot see it, so a copy
   * that the page embeds gets none.
   */
  async mount(): Promise<string> {
    this.uses++;
    if (!this.mounted || !this.iframe?.isConnected) this.mounted = this.load();
    const [token] = await Promise.all([this.mounted, this.scale()]);
    return token;
  }

  /**
   * Shows an empty line with this prompt at once, where the overlay's will be; without a prompt, takes it away. It shows
   * no typed text, as it is in the page's process, where the page could learn that by a search or by its fonts.
   */
  herald(prompt: string | undefined): void {
    this.dismissHerald(prompt ? HERALD_STAYS.alone : undefined);
    if (!prompt === !this.bar.parentNode) return;
    if (prompt) {
      // The line that is coming has no token yet, and its `mount` makes a new frame.
      if (this.uses > MOST_USES && !this.restorePlace && !this.passive) this.iframe?.remove();
      this.bar.className = /^[/?]$/.test(prompt) ? 'herald search' : 'herald';
      this.bar.textContent = prompt.length === 1 ? prompt : ' ';
      this.surface.layer.prepend(this.bar);
    } else {
      this.bar.remove();
    }
    if (!this.restorePlace) this.update();
  }

  /** Makes the next `mount` start afresh. */
  unmount(): void {
    this.surface.remove();
  }

  /** A modal overlay has the keyboard. The rest of the page is inert meanwhile, so it cannot take the focus back. */
  setModal(modal: boolean): void {
    const { restorePlace } = this;
    if (!modal && !restorePlace) return;
    this.restorePlace = modal ? (restorePlace ?? rememberPlace()) : undefined;
    this.reclaims = 0;
    this.dismissHerald(modal ? HERALD_STAYS.covered : undefined);
    if (!modal) this.bar.remove();
    // Hiding the iframe would not take the keyboard out of it.
    if (!modal) this.surface.layer.focus({ preventScroll: true });
    this.update();
    if (!modal) restorePlace?.();
  }

  /** A passive overlay shows a message or a listing, and leaves keys and clicks to the page. */
  setPassive(passive: boolean): void {
    this.passive = passive;
    if (!this.restorePlace) this.update();
  }

  /** Takes the focus back from the page, which can still get it through its window or a newer modal dialog. */
  reclaim(): void {
    // Without the focus anywhere in the page, the user has gone to another tab or program.
    if (this.restorePlace && document.hasFocus() && this.reclaims++ < MOST_RECLAIMS) this.update();
  }

  private dismissHerald(after: number | undefined): void {
    clearTimeout(this.barTimer);
    if (after) this.barTimer = setTimeout(() => this.herald(undefined), after);
  }

  private load(): Promise<string> {
    this.uses = 0;
    this.iframe?.remove();
    const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const iframe = (this.iframe = element('iframe'));
    iframe.title = 'Vimana';
    iframe.src = browser.runtime.getURL(`/overlay.html#${token}`);
    const loaded = new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
    // A second load means that the page has moved our element, and that the frame in it has started again.
    void loaded.then(() => iframe.addEventListener('load', () => iframe.remove()));
    this.surface.layer.append(iframe);
    this.surface.attach();
    return within(3000, loaded).then(() => token);
  }

  private async scale(): Promise<void> {
    if (this.zoom?.pixelRatio !== devicePixelRatio)
      this.zoom = { pixelRatio: devicePixelRatio, factor: insist<typeof tabZoom>('overlay.zoom', null).catch(() => 1) };
    const factor = await this.zoom.factor;
    const styled = Number(getComputedStyle(document.documentElement).zoom) || 1;
    const wanted = Math.min(ZOOM.most, Math.max(ZOOM.least, factor));
    for (const part of [this.iframe, this.bar]) part?.style.setProperty('zoom', String(wanted / factor / styled));
  }

  private update(): void {
    const modal = !!this.restorePlace;
    // Making a vast page inert stalls it, so there that is done only to get above the page's own modal dialog.
    const inert = modal && (!isVast() || !!document.querySelector(':modal'));
    this.surface.layer.style.pointerEvents = modal ? 'auto' : '';
    // An iframe that the page has thrown out must not come back with the surface, as it would start again.
    if (!this.iframe?.isConnected) this.iframe?.remove();
    this.surface.layer.classList.toggle('waiting', !modal && !this.passive);
    if (modal || this.passive || this.bar.parentNode) this.surface.show({ modal: inert });
    else this.surface.hide();
    if (modal) this.iframe?.focus();
  }
}
