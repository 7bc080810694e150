import { elementAt } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { resultWithin } from '@/lib/core/messaging/timing';
import type { hintinputs } from '../hints.commands';
import type { HintsChunk, SessionEnd } from '../hints.frame';
import { anchorClearOfCovers, labelAnchorOf } from './anchor.frame';
import type { Classifier } from './classify.frame';
import { findHitAreaInBoxes } from './hit-area.frame';
import { SubframeCoordinates, Subframes } from './subframes.frame';
import type { HintTarget, ScanResult, TargetQuery } from './target';
import { classifierFor } from './target-sets.frame';
import { type DocumentScanResult, type FoundTarget, fullScan, quickScan, uninterruptedScan } from './targets.frame';
import { textOfTarget } from './text.frame';
import { linkDestinationKey } from './urls.frame';
import { viewportBox } from '@/lib/core/frame/walk.frame';

export interface ScanRequest extends TargetQuery {
  /** The `id` of the `HintSession`. */
  sessionId: number;
  /** The frame that has the keys. */
  keysFrameId: number;
  /** The frame to scan. */
  frameId: number;
  /** The visible part of the frame to scan. */
  clip?: Box;
  isFullScan: boolean;
  withText: boolean;
}

/** The argument of a finder's `findTargets`. */
export interface FinderRequest<Input> {
  screen: Box;
  input: Input;
  sessionId: number;
}

/** Pairs each target of an earlier scan that the page has redrawn with the target that now stands for it. */
export type RedrawnTargetFinder = (
  earlier: readonly FoundTarget[],
  current: readonly FoundTarget[],
) => [removed: FoundTarget, replacement: FoundTarget][];

/** What a scan looked for, and where. Without `screen`, it covered the whole document. */
interface ScanScope {
  classify: Classifier;
  screen?: Box;
}

/** How long a subframe has to answer. A subframe that misses the quick scan gets its labels after the full scan. */
const SUBFRAME_REPLY_MS = { quickScan: 500, fullScan: 3000 };
const MAX_TEXT_LENGTH = 200;

/** The user is likelier to want a larger target, up to the size of a headline. */
function prominenceOf({ kind, box }: FoundTarget): number {
  return kind === 'pane' ? 0 : Math.min(box.right - box.left, 300) * Math.min(box.bottom - box.top, 50);
}

/**
 * One frame's part in a hint session. The scanner reports the targets of this frame and of its subframes, and keeps the
 * elements of this frame's targets for the action.
 */
export class FrameScanner {
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly ids = new Map<object, number>();
  private readonly targetsById: FoundTarget[] = [];
  private registered: { targets: readonly FoundTarget[]; scope: ScanScope } | undefined;
  private latest: DocumentScanResult | undefined;
  private fullScanController: AbortController | undefined;
  private readonly subframes: Subframes;
  private readonly joinedSubframeIds = new Set<number>();

  constructor(
    private readonly frame: Frame,
    readonly sessionId: number,
    private readonly onChange: () => void,
    private readonly findRedrawn: RedrawnTargetFinder,
  ) {
    this.subframes = new Subframes(frame);
    for (const type of ['scroll', 'resize'] as const) frame.on(type, this.onScrollOrResize, this.signal);
    for (const type of ['transitionend', 'animationend'] as const) frame.on(type, onChange, this.signal);
  }

  /** After a scroll or a resize, the positions that a running full scan has measured are wrong. */
  private readonly onScrollOrResize = (): void => {
    this.fullScanController?.abort();
    this.onChange();
  };

  close(end: SessionEnd): void {
    this.lifetime.abort();
    this.fullScanController?.abort();
    for (const frameId of this.joinedSubframeIds)
      this.frame
        .chunk<HintsChunk>('hints', frameId)
        .close(end)
        .catch(() => undefined);
  }

  /**
   * Returns an id for each target of a scan. An id stays the same from one scan to the next, also when the page has
   * redrawn the target as a new element.
   */
  register(targets: readonly FoundTarget[], scope: ScanScope): number[] {
    for (const [removed, { element }] of this.findRedrawn(this.registered?.targets ?? [], targets)) {
      if (!this.ids.has(element)) this.ids.set(element, this.ids.get(removed.element)!);
    }
    this.registered = { targets, scope };
    return targets.map((target) => {
      const key = target.part ?? target.element;
      const id = this.ids.get(key) ?? this.targetsById.length;
      this.ids.set(key, id);
      this.targetsById[id] = target;
      return id;
    });
  }

  /** The target with this id as the page has it at this moment. Undefined if the page has removed it. */
  target(id: number): FoundTarget | undefined {
    const isConnected = (): boolean => !!this.targetsById[id]?.element.isConnected;
    if (!isConnected() && this.registered) {
      const { scope } = this.registered;
      this.register(uninterruptedScan(scope.classify, scope.screen).targets, scope);
    }
    return isConnected() ? this.targetsById[id] : undefined;
  }

  isTarget(element: Element): boolean {
    return this.ids.has(element);
  }

  /** The targets on screen that a query's `finder` gives. */
  async findWith({ chunk, input }: NonNullable<TargetQuery['finder']>, screen: Box): Promise<FoundTarget[]> {
    const request: FinderRequest<unknown> = { screen, input, sessionId: this.sessionId };
    return (await this.frame.chunks.call(chunk, 'findTargets', request)) as FoundTarget[];
  }

  async scan(request: ScanRequest): Promise<ScanResult> {
    const classify = classifierFor(this.frame, request);
    const screen = () => intersection(viewportBox(), request.clip ?? viewportBox());
    const scanResult = await this.scanOwnDocument(classify, screen, request.isFullScan);
    if (request.finder) scanResult.targets = await this.findWith(request.finder, screen());
    const ids = this.register(scanResult.targets, { classify, screen: screen() });
    this.latest = scanResult;
    for (const root of scanResult.roots)
      root.addEventListener('scroll', this.onScrollOrResize, { capture: true, signal: this.signal });
    const timeoutMs = request.isFullScan ? SUBFRAME_REPLY_MS.fullScan : SUBFRAME_REPLY_MS.quickScan;
    const subframeScans = scanResult.frames.map(({ element, clip }) =>
      resultWithin(timeoutMs, this.scanSubframe(element as HTMLIFrameElement, clip, request)),
    );
    const own = this.toPlainTargets(scanResult, ids, request);
    const nested = await Promise.all(subframeScans);
    return {
      targets: own.concat(...nested.map((result) => result?.targets ?? [])),
      complete: scanResult.complete && nested.every((result) => result?.complete ?? request.isFullScan),
    };
  }

  private async scanOwnDocument(
    classify: Classifier,
    screen: () => Box,
    isFullScan: boolean,
  ): Promise<DocumentScanResult> {
    if (isFullScan) {
      this.fullScanController = new AbortController();
      const { signal } = this.fullScanController;
      const scanResult = await fullScan(classify, screen(), signal);
      if (scanResult) return scanResult;
    }
    return quickScan(classify, screen(), this.latest?.targets);
  }

  private toPlainTargets(
    { targets, floating }: DocumentScanResult,
    ids: number[],
    { frameId, groupLinksByUrl, withText, among, finder }: ScanRequest,
  ): HintTarget[] {
    const elements = new Set(targets.map(({ element }) => element));
    const sources = this.frame.option<typeof hintinputs>('hintinputs');
    // A click on a link navigates the link's own frame, so links to one URL share a label only within a frame.
    const scope = among === 'clickable' ? frameId : '';
    return targets.map((target, index) => {
      const { element, kind, box, part } = target;
      const id = ids[index]!;
      const destination = finder?.groupsByText
        ? part?.text
        : groupLinksByUrl && kind === 'link' && linkDestinationKey(element);
      const textOf = (): string => part?.text ?? (kind === 'pane' ? '' : textOfTarget(element, sources));
      return {
        frameId,
        id,
        group: destination ? `${scope} ${destination}` : `${frameId}.${id}`,
        prominence: prominenceOf(target),
        box,
        anchor: part ? box : anchorClearOfCovers(target, labelAnchorOf(target, elements), floating),
        text: withText ? textOf().slice(0, MAX_TEXT_LENGTH) : undefined,
      };
    });
  }

  private async scanSubframe(element: HTMLIFrameElement, clip: Box, request: ScanRequest): Promise<ScanResult> {
    const emptyResult: ScanResult = { targets: [], complete: true };
    const frameId = await this.subframes.idOf(element);
    if (frameId === undefined || this.signal.aborted) return emptyResult;
    this.joinedSubframeIds.add(frameId);
    const viewport = new SubframeCoordinates(element);
    const subframeScan = this.frame
      .chunk<HintsChunk>('hints', frameId)
      .scan({ ...request, frameId, clip: viewport.inward(clip) });
    // The call fails for a frame in which Vimana does not run, such as a PDF or an error page.
    const { targets, complete } = await subframeScan.catch(() => emptyResult);
    const uncovered = targets.flatMap((target) => {
      const box = findHitAreaInBoxes(
        [viewport.outward(target.box)],
        clip,
        (point) => elementAt(point.x, point.y) === element,
      )?.box;
      const anchor = box && intersection(viewport.outward(target.anchor), box);
      return anchor ? { ...target, box, anchor: area(anchor) ? anchor : box } : [];
    });
    return { targets: uncovered, complete };
  }
}
