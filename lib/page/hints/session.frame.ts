import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { targetDescriptionOf, targetKey } from '@/lib/core/keys/target-key';
import { ESCAPE, type Stroke } from '@/lib/core/keys/types';
import type { identifySender } from '@/lib/core/messaging/frames.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { HintOutcome } from './act/actions.frame';
import { endHoverLaterIn } from './act/other-frame-hover.frame';
import { askForKeyToTeach } from './act/teach.frame';
import type { ChooserResult, TargetChooser } from './choose/chooser';
import { FilterChooser } from './choose/filter-chooser';
import { LabelChooser } from './choose/label-chooser';
import { chooseAfterTypingPause } from './choose/trailing.frame';
import type * as options from './hints.commands';
import type { HintActionName } from './hints.commands';
import type { HintAction, HintsChunk } from './hints.frame';
import { describeTarget, findRecordedTarget } from './replay/lookup.frame';
import { ScanScheduler } from './scan/scheduler';
import type { ScanResult, TargetAddress, TargetQuery } from './scan/target';

export interface HintPlan {
  query: TargetQuery;
  hintAction: HintAction;
  /** How many more targets the user may choose before the session ends. */
  remainingChoices: number;
  /** `leaves` and `focuses` mean the same as in `HintActionDefinition`. */
  leaves?: boolean;
  focuses?: boolean;
  register?: string;
  /** The text in the prompt that tells the user what will happen to the target. */
  title?: string;
  /** The error for a screen without targets, if not the usual one for the query. */
  noTargets?: string;
  /** As in `LabelViewState`. */
  coversTargets?: boolean;
}

/** What changes in the plan of a click if the label's last letter is typed with Shift. */
const BACKGROUND_PLAN = { hintAction: { action: 'background', command: '' }, leaves: false, focuses: true } as const;

function createChooser(frame: Frame): TargetChooser {
  if (frame.option<typeof options.hintmode>('hintmode') === 'labels')
    return new LabelChooser(frame.option<typeof options.hintchars>('hintchars'));
  return new FilterChooser({
    matching: frame.option<typeof options.hintmatching>('hintmatching'),
    separators: frame.option<typeof options.wordseparators>('wordseparators'),
    follow: frame.option<typeof options.followhints>('followhints'),
    timeout: frame.option<typeof options.hinttimeout>('hinttimeout'),
  });
}

/**
 * One use of hints, from showing the labels to acting on the last chosen target. The session lives in the frame that
 * has the keys. The top frame gathers the targets of all frames and draws the labels.
 */
export class HintSession {
  readonly id = Math.random();
  readonly scheduler = new ScanScheduler(
    (isFullScan) => this.scan(isFullScan),
    (result) => this.show(result),
  );
  private readonly chooser: TargetChooser;
  private readonly lifetime = new AbortController();
  /** The frames that must be told when the session ends. Each of them tells its own subframes. */
  private readonly joinedFrameIds = new Set([0]);
  private readonly yanked: string[] = [];
  private keysFrameId = 0;
  private rotations = 0;
  private hasActed = false;
  /** While Ctrl is held down, the labels are invisible. */
  private isPeeking = false;
  private autoChooseTimer: ReturnType<typeof setTimeout> | undefined;
  private leaveMode = (): void => undefined;

  constructor(
    private readonly frame: Frame,
    private readonly plan: HintPlan,
  ) {
    this.chooser = createChooser(frame);
  }

  get ended(): boolean {
    return this.joinedFrameIds.size === 0;
  }

  async start(): Promise<void> {
    const { frame } = this;
    if (!isTop) this.keysFrameId = (await sendWithRetry<typeof identifySender>('frame.where', null)).frameId;
    const typing = this.chooser instanceof FilterChooser;
    this.leaveMode = frame.push({
      name: 'hints',
      maps: 'h',
      unrecorded: true,
      typing,
      onKey: (stroke) => this.onKey(stroke),
    });
    // Once the window has lost the focus, keys go elsewhere, so the user could not end the session with a key.
    const onBlur = ({ target }: Event): void => {
      if (target === window) this.cancel();
    };
    frame.on('blur', onBlur, this.lifetime.signal);
    frame.on('pagehide', () => this.end(), this.lifetime.signal);
    for (const type of ['keydown', 'keyup'] as const)
      frame.on(type, ({ key }) => key === 'Control' && this.peek(type === 'keydown'), this.lifetime.signal);
    // The next key comes from a macro and describes its target, so no labels are needed.
    if (targetDescriptionOf(frame.engine.waiting[0]?.key ?? '')) return;
    await this.endOnError(async () => {
      if (await this.scheduler.start()) return;
      throw new UserError(this.plan.noTargets ?? t(`hints.none.${this.plan.query.among}`));
    });
  }

  edit(action: 'rotate' | 'next' | 'previous'): void {
    clearTimeout(this.autoChooseTimer);
    if (action === 'rotate') this.rotations++;
    else this.chooser.move?.(action === 'next' ? 1 : -1);
    this.show();
  }

  cancel(): void {
    if (this.scheduler.stopped) return;
    this.frame.record([ESCAPE]);
    this.end();
  }

  end(): void {
    this.stopChoosing();
    for (const frameId of this.joinedFrameIds)
      this.hintsIn(frameId)
        .close({ sessionId: this.id, hasActed: this.hasActed })
        .catch(() => undefined);
    this.joinedFrameIds.clear();
  }

  private peek(isPeeking: boolean): void {
    if (isPeeking === this.isPeeking) return;
    this.isPeeking = isPeeking;
    this.show();
  }

  private stopChoosing(): void {
    clearTimeout(this.autoChooseTimer);
    this.leaveMode();
    this.scheduler.stop();
    this.lifetime.abort();
  }

  private hintsIn(frameId: number) {
    return this.frame.chunk<HintsChunk>('hints', frameId === this.keysFrameId ? undefined : frameId);
  }

  private get requestFields() {
    return { ...this.plan.query, sessionId: this.id, keysFrameId: this.keysFrameId };
  }

  private scan(isFullScan: boolean): Promise<ScanResult> {
    return this.hintsIn(0).scan({
      ...this.requestFields,
      frameId: 0,
      isFullScan,
      withText: this.chooser instanceof FilterChooser,
    });
  }

  private show(result?: ScanResult): void {
    if (result) this.chooser.update(result);
    const viewState = this.chooser.viewState();
    const prompt = [this.plan.title, viewState.prompt].filter(Boolean).join(': ');
    this.hintsIn(0)
      .draw({
        ...viewState,
        prompt,
        coversTargets: this.plan.coversTargets,
        invisible: this.isPeeking,
        rotations: this.rotations,
        provisional: !this.scheduler.complete,
        sessionId: this.id,
      })
      .catch(() => this.end());
  }

  /** Ends the session if `work` fails, so that the labels do not stay on screen. */
  private async endOnError(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.end();
      throw error;
    }
  }

  private holdKeysDuring(work: () => Promise<unknown>): void {
    this.frame.hold(this.endOnError(work));
  }

  private onKey(stroke: Stroke): boolean {
    const fields = targetDescriptionOf(stroke.key);
    if (fields) {
      const lookup = { ...this.requestFields, kind: fields.kind ?? 'link', text: fields.text ?? '' };
      this.holdKeysDuring(async () => {
        const target = await findRecordedTarget(this.frame, fields, lookup, this.joinedFrameIds);
        await (this.action === 'teach' ? this.teach(target) : this.act(target, fields.in === 'background'));
      });
      return true;
    }
    const result: ChooserResult =
      stroke.key === ESCAPE ? { is: 'cancel' } : this.chooser.press(stroke, this.scheduler.complete);
    if (result.is === 'unknown') return false;
    clearTimeout(this.autoChooseTimer);
    this.applyResult(result, stroke);
    return true;
  }

  private applyResult(result: ChooserResult, stroke: Stroke): void {
    if (result.is === 'cancel') return this.cancel();
    if (result.is === 'early') {
      return this.holdKeysDuring(() =>
        this.scheduler.waitUntilComplete().then(() => {
          if (!this.scheduler.stopped) this.applyResult(this.chooser.press(stroke, true), stroke);
        }),
      );
    }
    if (result.is === 'chosen' && result.rest === undefined)
      return this.choose(result.target, result.shifted && this.action === 'click');
    if (result.is === 'rotate') this.rotations++;
    this.show();
    if (result.is === 'chosen') {
      chooseAfterTypingPause(this.frame, result.rest!, this.lifetime.signal, (chosen) =>
        chosen ? this.choose(result.target) : this.cancel(),
      );
    } else if (result.is === 'going' && result.after) {
      this.autoChooseTimer = setTimeout(() => this.choose(result.target!), result.after);
    }
  }

  private get action(): HintActionName | undefined {
    return 'action' in this.plan.hintAction ? this.plan.hintAction.action : undefined;
  }

  private async describe(target: TargetAddress): Promise<Record<string, string>> {
    const lookup = { ...this.requestFields, ...(await this.hintsIn(target.frameId).kindAndNameOf(target.id)) };
    return describeTarget(this.frame, target, lookup, this.joinedFrameIds);
  }

  private choose(target: TargetAddress, inBackground = false): void {
    this.holdKeysDuring(async () => {
      if (this.frame.recording)
        this.frame.record([targetKey({ ...(await this.describe(target)), ...(inBackground && { in: 'background' }) })]);
      await (this.action === 'teach' ? this.teach(target) : this.act(target, inBackground));
    });
  }

  private async teach(target: TargetAddress): Promise<void> {
    const description = await this.describe(target);
    this.end();
    askForKeyToTeach(this.frame, description);
  }

  private async act({ frameId, id }: TargetAddress, inBackground: boolean): Promise<void> {
    const { frame } = this;
    this.plan.remainingChoices--;
    this.hasActed = true;
    const plan = inBackground ? { ...this.plan, ...BACKGROUND_PLAN } : this.plan;
    const isLast = plan.remainingChoices <= 0;
    if (isLast) this.stopChoosing();
    const isInThisFrame = frameId === this.keysFrameId;
    const runAction = (): Promise<HintOutcome | void> => {
      // The session ends without waiting for the answer: a frame that the click navigates may be gone before it
      // answers.
      const acting = this.hintsIn(frameId).act({
        id,
        hintAction: plan.hintAction,
        keepFocus: !isLast && !isInThisFrame,
      });
      if (isLast) this.end();
      return acting;
    };
    if (
      isLast &&
      isInThisFrame &&
      plan.leaves &&
      !/field|select/.test((await this.hintsIn(frameId).kindAndNameOf(id)).kind)
    )
      await frame.leave();
    const movesFocusToOtherFrame = isLast && !isInThisFrame && (plan.leaves || plan.focuses);
    await this.applyOutcome((await (movesFocusToOtherFrame ? frame.cross(runAction) : runAction())) ?? {});
    if (!isInThisFrame) endHoverLaterIn(frame, frameId);
    if (this.scheduler.stopped) return;
    this.chooser.reset();
    this.scheduler.markChanged();
  }

  private async applyOutcome({ yank, ex, message }: HintOutcome): Promise<void> {
    const { frame, plan, yanked } = this;
    if (message) frame.show(message);
    if (ex !== undefined) await frame.ex(ex);
    if (yank === undefined) return;
    yanked.push(yank);
    await frame.yank(/^[A-Z]$/.test(plan.register ?? '') ? yank : yanked.join('\n'), plan.register);
  }
}
