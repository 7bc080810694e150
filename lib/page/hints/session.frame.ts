import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { targetOf } from '@/lib/core/keys/target-key';
import { ESCAPE, type Stroke } from '@/lib/core/keys/types';
import type { whereAmI } from '@/lib/core/messaging/frames.background';
import { insist } from '@/lib/core/messaging/send';
import type { Outcome } from './act/actions.frame';
import type { Chooser, Step } from './choose/chooser';
import { FilterChooser } from './choose/filter-chooser';
import { LabelChooser } from './choose/label-chooser';
import { afterTyping } from './choose/trailing.frame';
import type * as options from './hints.commands';
import type { Deed, HintsChunk } from './hints.frame';
import { keyFor, recall } from './replay/recall.frame';
import type { Address, Query, Survey } from './scan/target';
import { Watch } from './scan/watch';

export interface Plan {
  query: Query;
  deed: Deed;
  /** How many targets to choose in a row. */
  times: number;
  leaves?: boolean;
  focuses?: boolean;
  register?: string;
  /** Says what will happen to the target. */
  title?: string;
}

function chooserFor(frame: Frame): Chooser {
  if (frame.option<typeof options.hintmode>('hintmode') === 'labels')
    return new LabelChooser(frame.option<typeof options.hintchars>('hintchars'));
  return new FilterChooser({
    matching: frame.option<typeof options.hintmatching>('hintmatching'),
    separators: frame.option<typeof options.wordseparators>('wordseparators'),
    follow: frame.option<typeof options.followhints>('followhints'),
    timeout: frame.option<typeof options.hinttimeout>('hinttimeout'),
  });
}

/** One use of hints, in the frame that has the keys. The top frame gathers the targets of all and draws the labels. */
export class Session {
  readonly id = Math.random();
  readonly watch = new Watch(
    (thorough) => this.survey(thorough),
    (survey) => this.show(survey),
  );
  private readonly chooser: Chooser;
  private readonly lifetime = new AbortController();
  /** The frames that must be told when it is over. They tell their subframes. */
  private readonly joined = new Set([0]);
  private readonly yanked: string[] = [];
  private home = 0;
  private turns = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private leaveMode = (): void => undefined;

  constructor(
    private readonly frame: Frame,
    private readonly plan: Plan,
  ) {
    this.chooser = chooserFor(frame);
  }

  get ended(): boolean {
    return this.joined.size === 0;
  }

  async start(): Promise<void> {
    const { frame } = this;
    if (!isTop) this.home = (await insist<typeof whereAmI>('frame.where', null)).frameId;
    const typing = this.chooser instanceof FilterChooser;
    this.leaveMode = frame.push({
      name: 'hints',
      maps: 'h',
      unrecorded: true,
      typing,
      onKey: (stroke) => this.onKey(stroke),
    });
    // Keys go elsewhere once the focus has, so nothing could end it then.
    frame.on('blur', ({ target }) => target === window && this.cancel(), this.lifetime.signal);
    frame.on('pagehide', () => this.end(), this.lifetime.signal);
    // A macro names its target, and needs no labels.
    if (targetOf(frame.engine.waiting[0]?.key ?? '')) return;
    await this.guard(async () => {
      if (!(await this.watch.start())) fail(`hints.none.${this.plan.query.among}`);
    });
  }

  edit(action: 'rotate' | 'next' | 'previous'): void {
    clearTimeout(this.timer);
    if (action === 'rotate') this.turns++;
    else this.chooser.move?.(action === 'next' ? 1 : -1);
    this.show();
  }

  cancel(): void {
    if (this.watch.stopped) return;
    this.frame.record([ESCAPE]);
    this.end();
  }

  end(): void {
    this.stop();
    for (const frameId of this.joined)
      this.at(frameId)
        .close(this.id)
        .catch(() => undefined);
    this.joined.clear();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.leaveMode();
    this.watch.stop();
    this.lifetime.abort();
  }

  private at(frameId: number) {
    return this.frame.chunk<HintsChunk>('hints', frameId === this.home ? undefined : frameId);
  }

  private get context() {
    return { ...this.plan.query, session: this.id, home: this.home };
  }

  private survey(thorough: boolean): Promise<Survey> {
    return this.at(0).survey({
      ...this.context,
      frameId: 0,
      thorough,
      withText: this.chooser instanceof FilterChooser,
    });
  }

  private show(survey?: Survey): void {
    if (survey) this.chooser.update(survey);
    const picture = this.chooser.picture();
    const prompt = [this.plan.title, picture.prompt].filter(Boolean).join(': ');
    this.at(0)
      .draw({ ...picture, prompt, turns: this.turns, provisional: !this.watch.complete, session: this.id })
      .catch(() => this.end());
  }

  /** A failure must not leave the labels up. */
  private async guard(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.end();
      throw error;
    }
  }

  private hold(work: () => Promise<unknown>): void {
    this.frame.hold(this.guard(work));
  }

  private onKey(stroke: Stroke): boolean {
    const fields = targetOf(stroke.key);
    if (fields) {
      const wanted = { ...this.context, kind: fields.kind ?? 'link', text: fields.text ?? '' };
      this.hold(async () => this.act(await recall(this.frame, fields, wanted, this.joined)));
      return true;
    }
    const step: Step = stroke.key === ESCAPE ? { is: 'cancel' } : this.chooser.press(stroke, this.watch.complete);
    if (step.is === 'unknown') return false;
    clearTimeout(this.timer);
    this.take(step, stroke);
    return true;
  }

  private take(step: Step, stroke: Stroke): void {
    if (step.is === 'cancel') return this.cancel();
    if (step.is === 'early') {
      return this.hold(() =>
        this.watch.settled().then(() => this.watch.stopped || this.take(this.chooser.press(stroke, true), stroke)),
      );
    }
    if (step.is === 'chosen' && step.rest === undefined) return this.choose(step.target);
    if (step.is === 'rotate') this.turns++;
    this.show();
    if (step.is === 'chosen') {
      afterTyping(this.frame, step.rest!, this.lifetime.signal, (chosen) =>
        chosen ? this.choose(step.target) : this.cancel(),
      );
    } else if (step.is === 'going' && step.after) {
      this.timer = setTimeout(() => this.choose(step.target!), step.after);
    }
  }

  private choose(target: Address): void {
    this.hold(async () => {
      if (this.frame.recording) {
        const wanted = { ...this.context, ...(await this.at(target.frameId).nameOf(target.id)) };
        this.frame.record([await keyFor(this.frame, target, wanted, this.joined)]);
      }
      await this.act(target);
    });
  }

  private async act({ frameId, id }: Address): Promise<void> {
    const { frame, plan } = this;
    const last = --plan.times <= 0;
    if (last) this.stop();
    const here = frameId === this.home;
    const deed = (): Promise<Outcome | void> => {
      // A frame that the click navigates may be gone before it has answered.
      const acting = this.at(frameId).act({ id, deed: plan.deed, keepFocus: !last && !here });
      if (last) this.end();
      return acting;
    };
    if (last && here && plan.leaves && !/field|select/.test((await this.at(frameId).nameOf(id)).kind))
      await frame.leave();
    const crosses = last && !here && (plan.leaves || plan.focuses);
    await this.finish((await (crosses ? frame.cross(deed) : deed())) ?? {});
    if (this.watch.stopped) return;
    this.chooser.reset();
    this.watch.changed();
  }

  private async finish({ yank, ex, message }: Outcome): Promise<void> {
    const { frame, plan, yanked } = this;
    if (message) frame.show(message);
    if (ex !== undefined) await frame.ex(ex);
    if (yank === undefined) return;
    yanked.push(yank);
    await frame.yank(/^[A-Z]$/.test(plan.register ?? '') ? yank : yanked.join('\n'), plan.register);
  }
}
