import { resultWithin, sleep } from '@/lib/core/messaging/timing';
import type { ScanResult } from './target';

/** The full scan starts this long after the last change, so that it slows neither the first paint nor scrolling. */
const FULL_SCAN_DELAY_MS = 80;
const POLL_INTERVAL_MS = 16;
/** How long a key waits for a complete scan. On a page that never stops moving, the scan would never complete. */
const MAX_WAIT_MS = 4000;

/**
 * Keeps the targets up to date, with a quick scan after each change and a full scan once the page has stopped changing.
 */
export class ScanScheduler {
  complete = false;
  stopped = false;
  private dirty = false;
  private running: Promise<void> | undefined;

  constructor(
    private readonly scan: (isFullScan: boolean) => Promise<ScanResult>,
    private readonly show: (result: ScanResult) => void,
  ) {}

  /** Shows the first targets, and returns whether there are any. */
  async start(): Promise<boolean> {
    let first = await this.scan(false);
    if (!first.targets.length && !first.complete) first = await this.scan(true);
    if (!first.targets.length) return false;
    this.publish(first);
    this.ensureRunning();
    return true;
  }

  markChanged(): void {
    this.dirty = true;
    this.ensureRunning();
  }

  stop(): void {
    this.stopped = true;
  }

  async waitUntilComplete(): Promise<void> {
    this.ensureRunning();
    await resultWithin(MAX_WAIT_MS, this.running!);
  }

  private publish(result: ScanResult): void {
    if (this.stopped) return;
    this.complete = result.complete;
    this.show(result);
  }

  private ensureRunning(): void {
    // A failed scan leaves the labels as they are. The user sees an error on choosing a label.
    this.running ??= this.scanUntilComplete()
      .catch(() => undefined)
      .finally(() => {
        this.running = undefined;
      });
  }

  private async scanUntilComplete(): Promise<void> {
    while (!this.stopped && (this.dirty || !this.complete)) {
      for (let waited = 0; !this.dirty && waited < FULL_SCAN_DELAY_MS; waited += POLL_INTERVAL_MS)
        await sleep(POLL_INTERVAL_MS);
      if (this.stopped) return;
      const isFullScan = !this.dirty;
      this.dirty = false;
      this.publish(await this.scan(isFullScan));
    }
  }
}
