import type { Frame } from '@/lib/core/frame/frame.frame';
import { ESCAPE, type Stroke } from '@/lib/core/keys/types';
import { reopeningKey } from './draft';
import { enterLineMode } from './line-mode.frame';

interface SubframeLinePorts {
  /** Adds keys to the queue of the subframe that opened the line. */
  send(strokes: Stroke[]): Promise<void>;
  /** Gives the keyboard back to the page. */
  leaveOverlay(): void;
}

/**
 * The top frame's part in a command line that a subframe has opened. The focus passes through the top frame on its way to
 * the overlay and back, and keys that arrive there belong to the subframe.
 */
export class SubframeLine {
  private isClosing = false;
  private leaveMode: (() => void) | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly ports: SubframeLinePorts,
  ) {
    this.leaveMode = enterLineMode(frame, {
      onKeysWaiting: () => this.sendKeys(),
      onCancel: () => this.abandon(),
      keysForNextPage: () => [reopeningKey()],
    });
  }

  /** Sends no more keys, because they would land behind those that the subframe gets itself. */
  beginClosing(): void {
    this.isClosing = true;
  }

  /** Gives the top frame its own keys again. Returns those that have not been sent. */
  end(): Stroke[] {
    if (!this.leaveMode) return [];
    this.leaveMode();
    this.leaveMode = undefined;
    return this.frame.engine.takeUpcoming();
  }

  private sendKeys(): void {
    const { engine } = this.frame;
    const hasEscape = engine.upcoming.some(({ key }) => key === ESCAPE);
    if (engine.upcoming.length === 0 || (this.isClosing && !hasEscape)) return;
    this.frame.hold(this.ports.send(engine.takeUpcoming()).catch(() => undefined));
    // The subframe that should close the line may no longer exist.
    if (hasEscape) this.abandon();
  }

  private abandon(): void {
    this.ports.leaveOverlay();
    this.end();
  }
}
