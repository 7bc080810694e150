import { elementAt, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point, pointIn } from '@/lib/core/frame/geometry';
import { iterateInSlices } from '@/lib/core/frame/slices.frame';
import { type Classifier, isDisabled } from './classify.frame';
import { findHitArea, findHitAreaInBoxes, type HitArea, isShown, OverflowClips } from './hit-area.frame';
import { areasOf } from './image-maps.frame';
import { mergeTargets } from './merge.frame';
import type { TargetKind } from './target';
import { ElementWalk, styleOf, type WalkedElement } from '@/lib/core/frame/walk.frame';

/** A word or a match. The object stands for the same place in the text in every scan. */
export interface TextPart {
  text: string;
}

export interface FoundTarget extends HitArea {
  element: Element;
  /** Present if the target is only a part of the element's text. */
  part?: TextPart;
  kind: TargetKind;
  /** For an `<area>` of an image map, this is the image. */
  walked: WalkedElement;
}

export interface DocumentScanResult {
  targets: FoundTarget[];
  /** The visible subframes, each with the part of the viewport that it may fill. */
  frames: { element: Element; clip: Box }[];
  roots: ShadowRoot[];
  /** The menus, dialogs and bars that may cover a part of a target. */
  floating: WalkedElement[];
  /** False after a quick scan that may have missed a target, or skipped a hit test. */
  complete: boolean;
}

const FRAME_TAGS = new Set(['iframe', 'frame', 'object', 'embed']);
const STEP_MS = 2;
/** A positioned element that is smaller in either direction is a badge or an icon. */
const MIN_MENU_PX = 28;
/** With more candidates than this, hit tests take most of the time of the first quick scan. */
const MANY_CANDIDATES = 300;
/**
 * With many candidates, a link that passes the hit test lets this many following siblings skip theirs. The full scan
 * tests each of them later.
 */
const MAX_UNTESTED_SIBLINGS = 5;

/** Collects the candidates that an `ElementWalk` visits, and then keeps those that a mouse could click. */
class TargetCollector {
  readonly walk: ElementWalk;
  private readonly kinds = new Map<WalkedElement, TargetKind | undefined>();
  private readonly hitAreas = new Map<WalkedElement, HitArea | undefined>();
  private readonly frames: WalkedElement[] = [];
  private readonly floating: WalkedElement[] = [];
  private readonly mappedImages: WalkedElement[] = [];
  private readonly clips: OverflowClips | undefined;
  private modal: Element | undefined;

  constructor(
    private readonly classify: Classifier,
    screen: Box | undefined,
    previous?: readonly WalkedElement[],
  ) {
    this.walk = new ElementWalk((walked) => this.visit(walked), screen, previous);
    this.clips = screen && new OverflowClips(screen);
  }

  private visit(walked: WalkedElement): void {
    // A link whose own box is off screen can still be clicked through a child that is on screen.
    if (walked.parent && !this.kinds.has(walked.parent)) this.visit(walked.parent);
    this.kinds.set(walked, this.classify(walked));
    const { element, name, rect } = walked;
    if (rect.width > MIN_MENU_PX && rect.height > MIN_MENU_PX && /absolute|fixed|sticky/.test(styleOf(walked).position))
      this.floating.push(walked);
    if (FRAME_TAGS.has(name)) this.frames.push(walked);
    else if (name === 'img' && element.hasAttribute('usemap')) this.mappedImages.push(walked);
    else if (name === 'dialog' && element.matches(':modal')) this.modal = element;
  }

  /**
   * A hit test is impossible off screen, so this rejects only the elements that would fail a hit test at any position.
   */
  private hitAreaOffScreen(walked: WalkedElement, box: Box = walked.rect): HitArea | undefined {
    const { element } = walked;
    const blocked =
      styleOf(walked).visibility !== 'visible' ||
      element.closest('[inert]') ||
      (this.modal && !selfAndAncestors(element).includes(this.modal));
    const tiny = element.localName === 'input' && box.right - box.left < 2;
    return blocked || tiny ? undefined : { box, point: pointIn(box) };
  }

  private hitAreaOf(walked: WalkedElement, kind?: TargetKind): HitArea | undefined {
    if (!isShown(walked, kind)) return undefined;
    return this.clips
      ? findHitArea(walked, this.clips, kind === 'image' || kind === 'media')
      : this.hitAreaOffScreen(walked);
  }

  private imageMapTargets(walked: WalkedElement): FoundTarget[] {
    const { clips } = this;
    return areasOf(walked.element as HTMLImageElement, walked.rect).flatMap(({ area: element, box }) => {
      const kind = element.hasAttribute('href') && this.classify({ ...walked, element, name: 'area' });
      // Chromium finds the area under the mouse, Firefox its image.
      const isHit = (point: Point) => [element, walked.element].includes(elementAt(point.x, point.y)!);
      const hitArea =
        kind === 'link' &&
        (clips ? findHitAreaInBoxes([box], clips.clipOf(walked), isHit) : this.hitAreaOffScreen(walked, box));
      return hitArea ? [{ element, kind, walked, ...hitArea }] : [];
    });
  }

  /** The hit area of a visible one-line link, on the assumption that nothing covers the link. */
  private assumedHitArea(walked: WalkedElement, kind: TargetKind): HitArea | undefined {
    const plain =
      kind === 'link' &&
      walked.rect.height <= 20 &&
      walked.element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    return plain && this.clips ? findHitAreaInBoxes([walked.rect], this.clips.clipOf(walked), () => true) : undefined;
  }

  /** Does the whole walk and the hit tests in small steps, so that `scanResult()` has little left to do. */
  *fullScanSteps(signal: AbortSignal): Generator<void, void> {
    while (!signal.aborted && !this.walk.advance(performance.now() + STEP_MS)) yield;
    for (const [walked, kind] of this.kinds) {
      if (signal.aborted) return;
      if (!kind) continue;
      this.hitAreas.set(walked, this.hitAreaOf(walked, kind));
      yield;
    }
  }

  get hasRemovedCandidates(): boolean {
    return [...this.kinds].some(([{ element }, kind]) => kind && !element.isConnected);
  }

  scanResult(maySkipHitTests = false): DocumentScanResult {
    const found: FoundTarget[] = [];
    const skipsHitTests = maySkipHitTests && this.kinds.size > MANY_CANDIDATES;
    let untestedSiblings: { parent?: WalkedElement; remaining: number } = { remaining: 0 };
    let hasSkippedHitTest = false;
    this.kinds.forEach((kind, walked) => {
      const { element } = walked;
      if (!kind || isDisabled(element, kind)) return;
      const assumed =
        untestedSiblings.parent === walked.parent &&
        untestedSiblings.remaining-- > 0 &&
        this.assumedHitArea(walked, kind);
      const hitArea = assumed || (this.hitAreas.has(walked) ? this.hitAreas.get(walked) : this.hitAreaOf(walked, kind));
      if (assumed) hasSkippedHitTest = true;
      else if (skipsHitTests)
        untestedSiblings = { parent: walked.parent, remaining: hitArea ? MAX_UNTESTED_SIBLINGS : 0 };
      if (hitArea) found.push({ element, kind, walked, point: hitArea.point, box: hitArea.box });
    });
    const areas = this.mappedImages.flatMap((walked) => (isShown(walked) ? this.imageMapTargets(walked) : []));
    const frames = this.frames
      .filter((walked) => this.hitAreaOf(walked))
      .map((walked) => ({
        element: walked.element,
        clip: intersection(walked.rect, this.clips?.clipOf(walked) ?? walked.rect),
      }));
    return {
      targets: mergeTargets(found).concat(areas),
      frames,
      roots: this.walk.roots,
      floating: this.floating,
      complete: this.walk.complete && !hasSkippedHitTest,
    };
  }
}

/**
 * Finds the targets on screen, in a time that depends on how much is on screen. It may miss targets, but always checks
 * the `previous` ones.
 */
export function quickScan(
  classify: Classifier,
  screen: Box,
  previous: readonly FoundTarget[] = [],
): DocumentScanResult {
  const collector = new TargetCollector(
    classify,
    screen,
    previous.map(({ walked }) => walked),
  );
  collector.walk.advance();
  return collector.scanResult(previous.length === 0);
}

/** Like `fullScan`, but in one go, so that the page cannot change meanwhile. */
export function uninterruptedScan(classify: Classifier, screen: Box | undefined): DocumentScanResult {
  const collector = new TargetCollector(classify, screen);
  collector.walk.advance();
  return collector.scanResult();
}

/**
 * Finds every target on screen, or in the whole document if `screen` is undefined. It visits each element, in time
 * slices that keep the page responsive. Returns undefined if it is aborted.
 */
export async function fullScan(
  classify: Classifier,
  screen: Box | undefined,
  signal: AbortSignal,
): Promise<DocumentScanResult | undefined> {
  const collector = new TargetCollector(classify, screen);
  await iterateInSlices(collector.fullScanSteps(signal));
  if (signal.aborted) return undefined;
  if (!collector.hasRemovedCandidates) return collector.scanResult();
  // Without this, a target that the page keeps redrawing is never found: it is replaced between two slices of the scan.
  if (!screen) return uninterruptedScan(classify, screen);
  return { ...quickScan(classify, screen, collector.scanResult().targets), complete: true };
}
