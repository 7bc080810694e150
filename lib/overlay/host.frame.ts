import { browser } from 'wxt/browser';
import { deepActiveElement } from '@/lib/frame/dom.frame';
import type { Frame } from '@/lib/frame/frame.frame';
import { element, Surface } from '@/lib/frame/surface.frame';
import { within } from '@/lib/messaging/timing';

const CSS =
  'iframe { all: initial; display: block; width: 100%; height: 100%; color-scheme: light dark; pointer-events: inherit; }';

/** The overlay's iframe, in the top frame. */
export class OverlayHost {
  private readonly surface: Surface;
  private iframe: HTMLIFrameElement | undefined;
  private mounted: Promise<string> | undefined;
  private modal = false;
  private passive = false;
  private focused: Element | null = null;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, CSS);
  }

  /**
   * Returns the token by which the overlay knows the calls that are meant for it. The page cannot see it, so a copy
   * that the page embeds gets none.
   */
  mount(): Promise<string> {
    if (this.mounted && this.iframe?.isConnected) return this.mounted;
    const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const iframe = (this.iframe = element('iframe'));
    iframe.title = 'Vimana';
    iframe.src = browser.runtime.getURL(`/overlay.html#${token}`);
    const loaded = new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
    this.surface.layer.replaceChildren(iframe);
    this.surface.attach();
    return (this.mounted = within(3000, loaded).then(() => token));
  }

  /** A modal overlay has the keyboard. The rest of the page is inert meanwhile, so it cannot take the focus back. */
  setModal(modal: boolean): void {
    if (modal === this.modal) return;
    this.modal = modal;
    if (modal) this.focused = deepActiveElement();
    this.update();
    if (modal) return this.iframe?.focus();
    window.focus();
    if (this.focused instanceof HTMLElement || this.focused instanceof SVGElement)
      this.focused.focus({ preventScroll: true });
  }

  /** A passive overlay shows a message or a listing, and leaves keys and clicks to the page. */
  setPassive(passive: boolean): void {
    this.passive = passive;
    if (!this.modal) this.update();
  }

  private update(): void {
    if (this.modal || this.passive) this.surface.show({ modal: this.modal });
    else this.surface.hide();
  }
}
