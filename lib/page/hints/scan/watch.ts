import { sleep, within } from '@/lib/core/messaging/timing';
import type { Survey } from './target';

/** The thorough look starts this long after the last change, so that it slows neither the first paint nor scrolling. */
const CALM = 80;
const FRAME = 16;
/** A page that never stops moving must not hold a key for ever. */
const PATIENCE = 4000;

/** Keeps the targets up to date: a glance after each change, and a thorough look once the page is at rest. */
export class Watch {
  complete = false;
  stopped = false;
  private dirty = false;
  private running: Promise<void> | undefined;

  constructor(
    private readonly survey: (thorough: boolean) => Promise<Survey>,
    private readonly show: (survey: Survey) => void,
  ) {}

  /** Shows the first targets, and tells whether there are any. */
  async start(): Promise<boolean> {
    let first = await this.survey(false);
    if (!first.targets.length && !first.complete) first = await this.survey(true);
    if (!first.targets.length) return false;
    this.take(first);
    this.run();
    return true;
  }

  changed(): void {
    this.dirty = true;
    this.run();
  }

  stop(): void {
    this.stopped = true;
  }

  async settled(): Promise<void> {
    this.run();
    await within(PATIENCE, this.running!);
  }

  private take(survey: Survey): void {
    if (this.stopped) return;
    this.complete = survey.complete;
    this.show(survey);
  }

  private run(): void {
    // A survey that fails leaves the labels as they are; choosing one then tells what is wrong.
    this.running ??= this.loop()
      .catch(() => undefined)
      .finally(() => (this.running = undefined));
  }

  private async loop(): Promise<void> {
    while (!this.stopped && (this.dirty || !this.complete)) {
      for (let waited = 0; !this.dirty && waited < CALM; waited += FRAME) await sleep(FRAME);
      if (this.stopped) return;
      const thorough = !this.dirty;
      this.dirty = false;
      this.take(await this.survey(thorough));
    }
  }
}
