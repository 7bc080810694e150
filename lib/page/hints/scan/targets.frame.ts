import { elementAt, lineage } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point, pointIn } from '@/lib/core/frame/geometry';
import { inSlices } from '@/lib/core/frame/slices.frame';
import { type Classifier, isDisabled } from './classify.frame';
import { areasOf } from './image-maps.frame';
import { merge } from './merge.frame';
import { Clips, isShown, type Reach, reachIn, reachOf } from './reach.frame';
import type { Kind } from './target';
import { type Place, styleOf, Walk } from './walk.frame';

export interface Found extends Reach {
  element: Element;
  kind: Kind;
  /** For an area of an image map, that of the image. */
  place: Place;
}

export interface Findings {
  targets: Found[];
  /** The frames that show, each with the part of the viewport that it may fill. */
  frames: { element: Element; clip: Box }[];
  roots: ShadowRoot[];
  /** False after a glance that may have missed something. */
  complete: boolean;
}

const FRAMES = new Set(['iframe', 'frame', 'object', 'embed']);
const STEP_MS = 2;
/** With more candidates than this, hit tests take most of a first glance. */
const CROWD = 300;
/** In a crowd, one link that is hit vouches for this many of its next siblings, until the sweep has tested each. */
const VOUCHED = 5;

/** Gathers the candidates that a walk passes, and then keeps those that a mouse could reach. */
class Search {
  readonly walk: Walk;
  private readonly kinds = new Map<Place, Kind | undefined>();
  private readonly reached = new Map<Place, Reach | undefined>();
  private readonly frames: Place[] = [];
  private readonly maps: Place[] = [];
  private readonly clips: Clips | undefined;
  private modal: Element | undefined;

  constructor(
    private readonly classify: Classifier,
    screen: Box | undefined,
    known?: readonly Place[],
  ) {
    this.walk = new Walk((place) => this.visit(place), screen, known);
    this.clips = screen && new Clips(screen);
  }

  private visit(place: Place): void {
    // A link that is off screen is still clicked through a child that is on it.
    if (place.parent && !this.kinds.has(place.parent)) this.visit(place.parent);
    this.kinds.set(place, this.classify(place));
    const { element, name } = place;
    if (FRAMES.has(name)) this.frames.push(place);
    else if (name === 'img' && element.hasAttribute('usemap')) this.maps.push(place);
    else if (name === 'dialog' && element.matches(':modal')) this.modal = element;
  }

  /** Off screen there is no hit test, so this goes by what would fail one anywhere. */
  private reachAnywhere(place: Place, box: Box = place.rect): Reach | undefined {
    const { element } = place;
    const blocked =
      styleOf(place).visibility !== 'visible' ||
      element.closest('[inert]') ||
      (this.modal && !lineage(element).includes(this.modal));
    const tiny = element.localName === 'input' && box.right - box.left < 2;
    return blocked || tiny ? undefined : { box, point: pointIn(box) };
  }

  private reach(place: Place, kind?: Kind): Reach | undefined {
    if (!isShown(place, kind)) return undefined;
    return this.clips ? reachOf(place, this.clips, kind === 'image' || kind === 'media') : this.reachAnywhere(place);
  }

  private areas(place: Place): Found[] {
    const { clips } = this;
    return areasOf(place.element as HTMLImageElement, place.rect).flatMap(({ area: element, box }) => {
      const kind = element.hasAttribute('href') && this.classify({ ...place, element, name: 'area' });
      // Chromium finds the area under the mouse, Firefox its image.
      const isHit = (point: Point) => [element, place.element].includes(elementAt(point.x, point.y)!);
      const reach =
        kind === 'link' && (clips ? reachIn([box], clips.around(place), isHit) : this.reachAnywhere(place, box));
      return reach ? [{ element, kind, place, ...reach }] : [];
    });
  }

  /** Where a plain link would be reached if nothing covers it. */
  private reachOnTrust(place: Place, kind: Kind): Reach | undefined {
    const plain =
      kind === 'link' &&
      place.rect.height <= 20 &&
      place.element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    return plain && this.clips ? reachIn([place.rect], this.clips.around(place), () => true) : undefined;
  }

  /** Does the whole walk and the hit tests ahead of `findings`, in steps. */
  *thoroughly(signal: AbortSignal): Generator<void, void> {
    while (!signal.aborted && !this.walk.advance(performance.now() + STEP_MS)) yield;
    for (const [place, kind] of this.kinds) {
      if (signal.aborted) return;
      if (kind) yield void this.reached.set(place, this.reach(place, kind));
    }
  }

  findings(hurried = false): Findings {
    const found: Found[] = [];
    const crowded = hurried && this.kinds.size > CROWD;
    let trust: { parent?: Place; left: number } = { left: 0 };
    let trusted = false;
    this.kinds.forEach((kind, place) => {
      const { element } = place;
      if (!kind || isDisabled(element, kind)) return;
      const vouched = trust.parent === place.parent && trust.left-- > 0 && this.reachOnTrust(place, kind);
      const reach = vouched || (this.reached.has(place) ? this.reached.get(place) : this.reach(place, kind));
      if (vouched) trusted = true;
      else if (crowded) trust = { parent: place.parent, left: reach ? VOUCHED : 0 };
      if (reach) found.push({ element, kind, place, point: reach.point, box: reach.box });
    });
    const areas = this.maps.flatMap((place) => (isShown(place) ? this.areas(place) : []));
    const frames = this.frames
      .filter((place) => this.reach(place))
      .map((place) => ({
        element: place.element,
        clip: intersection(place.rect, this.clips?.around(place) ?? place.rect),
      }));
    return {
      targets: merge(found).concat(areas),
      frames,
      roots: this.walk.roots,
      complete: this.walk.complete && !trusted,
    };
  }
}

/** The targets on screen, at a cost that follows what is on screen. It never overlooks those that were `known`. */
export function glance(classify: Classifier, screen: Box, known: readonly Found[] = []): Findings {
  const search = new Search(
    classify,
    screen,
    known.map(({ place }) => place),
  );
  search.walk.advance();
  return search.findings(known.length === 0);
}

/**
 * Every target on screen, or without one in the whole document. It looks at each element, in slices that keep the page
 * alive, and gives nothing if it is aborted.
 */
export async function sweep(
  classify: Classifier,
  screen: Box | undefined,
  signal: AbortSignal,
): Promise<Findings | undefined> {
  const search = new Search(classify, screen);
  await inSlices(search.thoroughly(signal));
  return signal.aborted ? undefined : search.findings();
}
