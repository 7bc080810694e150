import { elementAt } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { within } from '@/lib/core/messaging/timing';
import type { hintinputs } from '../hints.commands';
import type { HintsChunk } from '../hints.frame';
import { anchorOf } from './anchor.frame';
import { reachIn } from './reach.frame';
import { Subframes, Viewport } from './subframes.frame';
import type { Query, Survey, Target } from './target';
import { classifierFor } from './target-sets.frame';
import { type Findings, type Found, glance, sweep } from './targets.frame';
import { textOfTarget } from './text.frame';
import { destinationOf } from './urls.frame';
import { viewportBox } from './walk.frame';

export interface SurveyRequest extends Query {
  /** Tells one use of hints from the next. */
  session: number;
  /** The frame that has the keys. */
  home: number;
  /** The frame that is asked, and the part of it that shows. */
  frameId: number;
  clip?: Box;
  thorough: boolean;
  withText: boolean;
}

/** How long a subframe gets to answer. One that is late for a glance gets its labels after the thorough look. */
const PATIENCE = { glance: 500, thorough: 3000 };
const LONGEST_TEXT = 200;

/** Larger targets are likelier ones, up to the size of a headline. */
function prominenceOf({ kind, box }: Found): number {
  return kind === 'pane' ? 0 : Math.min(box.right - box.left, 300) * Math.min(box.bottom - box.top, 50);
}

/** One frame's part in one use of hints: it reports its targets and those of its subframes, and keeps hold of its own. */
export class Surveyor {
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly ids = new Map<Element, number>();
  private readonly found: Found[] = [];
  private latest: Findings | undefined;
  private sweeping: AbortController | undefined;
  private readonly subframes: Subframes;
  private readonly helpers = new Set<number>();

  constructor(
    private readonly frame: Frame,
    readonly session: number,
    private readonly onChange: () => void,
  ) {
    this.subframes = new Subframes(frame);
    for (const type of ['scroll', 'resize'] as const) frame.on(type, this.moved, this.signal);
    for (const type of ['transitionend', 'animationend'] as const) frame.on(type, onChange, this.signal);
  }

  /** What a sweep has measured so far is wrong now. */
  private readonly moved = (): void => {
    this.sweeping?.abort();
    this.onChange();
  };

  close(): void {
    this.lifetime.abort();
    this.sweeping?.abort();
    for (const frameId of this.helpers)
      this.frame
        .chunk<HintsChunk>('hints', frameId)
        .close(this.session)
        .catch(() => undefined);
  }

  /** Gives a target a number, which stays the same from one survey to the next. */
  register(target: Found): number {
    const id = this.ids.get(target.element) ?? this.found.length;
    this.ids.set(target.element, id);
    this.found[id] = target;
    return id;
  }

  target(id: number): Found | undefined {
    return this.found[id];
  }

  isTarget(element: Element): boolean {
    return this.ids.has(element);
  }

  async survey(request: SurveyRequest): Promise<Survey> {
    const findings = (this.latest = await this.look(request));
    for (const root of findings.roots)
      root.addEventListener('scroll', this.moved, { capture: true, signal: this.signal });
    const patience = PATIENCE[request.thorough ? 'thorough' : 'glance'];
    const asked = findings.frames.map(({ element, clip }) =>
      within(patience, this.surveySubframe(element as HTMLIFrameElement, clip, request)),
    );
    const own = this.describe(findings.targets, request);
    const nested = await Promise.all(asked);
    return {
      targets: own.concat(...nested.map((survey) => survey?.targets ?? [])),
      complete: findings.complete && nested.every((survey) => survey?.complete ?? request.thorough),
    };
  }

  private async look(request: SurveyRequest): Promise<Findings> {
    const classify = classifierFor(this.frame, request);
    const screen = () => intersection(viewportBox(), request.clip ?? viewportBox());
    if (request.thorough) {
      const { signal } = (this.sweeping = new AbortController());
      const findings = await sweep(classify, screen(), signal);
      if (findings) return findings;
    }
    return glance(classify, screen(), this.latest?.targets);
  }

  private describe(targets: Found[], { frameId, shared, withText, among }: SurveyRequest): Target[] {
    const elements = new Set(targets.map(({ element }) => element));
    const sources = this.frame.option<typeof hintinputs>('hintinputs');
    // A click on a link navigates the frame that it is in.
    const scope = among === 'clickable' ? frameId : '';
    return targets.map((target) => {
      const { element, kind, box } = target;
      const id = this.register(target);
      const destination = shared && kind === 'link' && destinationOf(element);
      return {
        frameId,
        id,
        group: destination ? `${scope} ${destination}` : `${frameId}.${id}`,
        prominence: prominenceOf(target),
        box,
        anchor: anchorOf(target, elements),
        text: withText ? (kind === 'pane' ? '' : textOfTarget(element, sources).slice(0, LONGEST_TEXT)) : undefined,
      };
    });
  }

  private async surveySubframe(element: HTMLIFrameElement, clip: Box, request: SurveyRequest): Promise<Survey> {
    const nothing: Survey = { targets: [], complete: true };
    const frameId = await this.subframes.idOf(element);
    if (frameId === undefined || this.signal.aborted) return nothing;
    this.helpers.add(frameId);
    const viewport = new Viewport(element);
    const asking = this.frame
      .chunk<HintsChunk>('hints', frameId)
      .survey({ ...request, frameId, clip: viewport.inward(clip) });
    // Vimana does not run in every frame: not in a PDF, nor in an error page.
    const { targets, complete } = await asking.catch(() => nothing);
    const uncovered = targets.flatMap((target) => {
      const box = reachIn(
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
