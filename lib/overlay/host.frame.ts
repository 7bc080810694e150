import { browser } from 'wxt/browser';
import { isVast } from '@/lib/frame/dom.frame';
import type { Frame } from '@/lib/frame/frame.frame';
import { element, Surface } from '@/lib/frame/surface.frame';
import { insist } from '@/lib/messaging/send';
import { within } from '@/lib/messaging/timing';
import { rememberPlace } from './place.frame';
import type { tabZoom } from './present.background';

const CSS =
  'iframe { all: initial; display: block; width: 100%; height: 100%; color-scheme: light dark; pointer-events: inherit; }';

/** The overlay follows the page's zoom only between these: below it is too small to read, and above too little fits. */
const ZOOM = { least: 1, most: 2 };
/** A page that takes the focus back more often than this may keep it. The keys still reach the line, by way of this frame. */
const MOST_RECLAIMS = 10;

/** The overlay's iframe, in the top frame. */
export class OverlayHost {
  private readonly surface: Surface;
  private iframe: HTMLIFrameElement | undefined;
  private mounted: Promise<string> | undefined;
  private passive = false;
  /** Set while the overlay is modal. */
  private restorePlace: (() => void) | undefined;
  private reclaims = 0;
  private zoom: { pixelRatio: number; factor: Promise<number> } | undefined;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, CSS);
    this.surface.layer.tabIndex = -1;
  }

  /**
   * Returns the token by which the overlay knows the calls that are meant for it. The page cannot see it, so a copy
   * that the page embeds gets none.
   */
  async mount(): Promise<string> {
    if (!this.mounted || !this.iframe?.isConnected) this.mounted = this.load();
    const [token] = await Promise.all([this.mounted, this.scale()]);
    return token;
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

  private load(): Promise<string> {
    const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const iframe = (this.iframe = element('iframe'));
    iframe.title = 'Vimana';
    iframe.src = browser.runtime.getURL(`/overlay.html#${token}`);
    const loaded = new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
    // A second load means that the page has moved our element, and that the frame in it has started again.
    void loaded.then(() => iframe.addEventListener('load', () => iframe.remove()));
    this.surface.layer.replaceChildren(iframe);
    this.surface.attach();
    return within(3000, loaded).then(() => token);
  }

  private async scale(): Promise<void> {
    if (this.zoom?.pixelRatio !== devicePixelRatio)
      this.zoom = { pixelRatio: devicePixelRatio, factor: insist<typeof tabZoom>('overlay.zoom', null).catch(() => 1) };
    const factor = await this.zoom.factor;
    const styled = Number(getComputedStyle(document.documentElement).zoom) || 1;
    const wanted = Math.min(ZOOM.most, Math.max(ZOOM.least, factor));
    this.iframe?.style.setProperty('zoom', String(wanted / factor / styled));
  }

  private update(): void {
    const modal = !!this.restorePlace;
    // Making a vast page inert stalls it, so there that is done only to get above the page's own modal dialog.
    const inert = modal && (!isVast() || !!document.querySelector(':modal'));
    this.surface.layer.style.pointerEvents = modal ? 'auto' : '';
    if (modal || this.passive) this.surface.show({ modal: inert });
    else this.surface.hide();
    if (modal) this.iframe?.focus();
  }
}
