import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { elementAt, isTop, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { pointIn } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';
import type { HoverChunk } from '@/lib/page/hover/hover.frame';
import { HINT_ACTIONS, type HintOutcome } from './act/actions.frame';
import type { ChosenTarget } from './act/activate.frame';
import { timesOfHiding, unhideSince } from './act/hide.frame';
import type { LabelViewState } from './choose/chooser';
import { LabelView } from './draw/view.frame';
import { dryRun } from './dry-run.frame';
import type { hedit, hint, HintActionName, unhide } from './hints.commands';
import { findSameNameTargetsInFrame, type SameNameTargets, type TargetLookup } from './replay/lookup.frame';
import { findRedrawnTargets } from './replay/replacements.frame';
import { targetNameOf } from './replay/traits.frame';
import { FrameScanner, type ScanRequest } from './scan/frame-scanner.frame';
import { identifyThisFrame, type SubframeIdentity } from './scan/subframes.frame';
import type { ScanResult, TargetQuery } from './scan/target';
import type { FoundTarget } from './scan/targets.frame';
import { type HintPlan, HintSession } from './session.frame';

/**
 * A method of another chunk. It is called in the frame of the chosen element with a `PickedTarget`, and may return a
 * `HintOutcome`.
 */
export interface PickCallback {
  chunk: string;
  method: string;
  /** Plain data that is passed on to the method as `input`. */
  input?: unknown;
}
export type PickedTarget<Input = unknown> = ChosenTarget & { input: Input };

/** What to do with the chosen element. */
export type HintAction = { action: HintActionName; command: string } | PickCallback;

export interface SessionEnd {
  sessionId: number;
  /** A target was chosen, so an earlier hover ends in the frames that do not have it. */
  hasActed?: boolean;
}

interface HintsMethods {
  hint(invocation: InvocationOf<typeof hint>): Promise<void>;
  hedit(invocation: InvocationOf<typeof hedit>): void;
  unhide(invocation: InvocationOf<typeof unhide>): Promise<void>;
  /**
   * Lets the user pick an element for another chunk. Resolves when the labels are shown. The caller must hold the keys
   * until then.
   */
  pick(request: TargetQuery & { then: PickCallback; title?: string; plan?: Partial<HintPlan> }): Promise<void>;
  /** Runs an action on an element that was chosen in another way. Only a chunk in this frame can call this. */
  runAction(request: { action: HintActionName; target: ChosenTarget }): ReturnType<HintsMethods['act']>;
  /** Makes the first use of hints faster, unless that use is over. */
  warmUp(): void;

  // The frames of a tab call these methods on each other.
  identify(): SubframeIdentity;
  scan(request: ScanRequest): Promise<ScanResult>;
  draw(viewState: LabelViewState & { sessionId: number }): void;
  kindAndNameOf(id: number): { kind: string; text: string };
  findSameNameTargets(lookup: TargetLookup): Promise<SameNameTargets>;
  act(request: { id: number; hintAction: HintAction; keepFocus: boolean }): Promise<HintOutcome | void>;
  close(end: SessionEnd): void;
  endHover(): void;
  /**
   * Tells the frame that has the keys that the page has changed in the calling frame, or that the user clicked there.
   */
  notifySession(event: { sessionId: number; clicked: boolean }): void;
  hiddenTimes(): number[];
  restoreSince(time: number): void;
}

function planFor({ args, bang, count = 1, register }: InvocationOf<typeof hint>): HintPlan {
  const { action = 'click' } = args;
  const command = args.command?.text.trim() ?? '';
  const { among, tags, groupLinksByUrl, leaves, focuses, commandArgument } = HINT_ACTIONS[action];
  if (command && !commandArgument) fail('hints.noCommand', { action });
  if (!command && commandArgument === 'command') fail('hints.needsCommand', { action });
  const times = bang ? Infinity : count;
  const title = action === 'click' && times === 1 ? undefined : textOf(`command.hint.${action}`);
  return {
    query: { among, tags, groupLinksByUrl, selector: args.selector },
    hintAction: { action, command },
    remainingChoices: times,
    leaves,
    focuses,
    register,
    title,
  };
}

/**
 * Finds where a mouse would click the target at this moment. The click goes to the innermost element at that point,
 * unless that element is part of another target.
 */
function findClickPoint(
  { element, kind, point, part }: FoundTarget,
  scanner: FrameScanner,
  keepFocus: boolean,
): ChosenTarget {
  const chosen = { element: element as HTMLElement, kind, point, part, hitElement: element, keepFocus };
  const path = selfAndAncestors(elementAt(point.x, point.y));
  const depth = path.indexOf(element);
  if (depth >= 0)
    return path.slice(0, depth).some((inner) => scanner.isTarget(inner)) ? chosen : { ...chosen, hitElement: path[0]! };
  if (part || element.localName === 'area') return chosen;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return { ...chosen, point: pointIn(element.getClientRects()[0] ?? element.getBoundingClientRect()) };
}

export const hints = chunk('hints', (frame: Frame): HintsMethods => {
  let session: HintSession | undefined;
  let scanner: FrameScanner | undefined;
  let view: LabelView | undefined;
  /** The last session that chose a target in this frame. */
  let actedSessionId: number | undefined;

  function startSession(plan: HintPlan): Promise<void> {
    session?.end();
    session = new HintSession(frame, plan);
    return session.start();
  }

  function endHover(): void {
    if (frame.hoveredPath?.length) frame.quietly('hover', 'end');
  }

  function close(end: SessionEnd): void {
    if (scanner?.sessionId !== end.sessionId) return;
    if (end.hasActed && actedSessionId !== end.sessionId) endHover();
    scanner.close(end);
    view?.remove();
    scanner = view = undefined;
  }

  function joinSession({ sessionId: id, keysFrameId }: { sessionId: number; keysFrameId: number }): FrameScanner {
    if (scanner?.sessionId === id) return scanner;
    if (scanner) close({ sessionId: scanner.sessionId });
    const keysFrame = frame.chunk<HintsChunk>('hints', session?.id === id ? undefined : keysFrameId);
    const notify = (clicked: boolean) =>
      void keysFrame.notifySession({ sessionId: id, clicked }).catch(() => close({ sessionId: id }));
    scanner = new FrameScanner(frame, id, () => notify(false), findRedrawnTargets);
    frame.on('pointerdown', () => notify(true), scanner.signal);
    return scanner;
  }

  /** Which elements react to a hover is partly written in the page's style sheets. */
  function whenQueryIsReady<T>({ among }: TargetQuery, scan: () => Promise<T>): Promise<T> {
    return among === 'hoverable' ? frame.chunk<HoverChunk>('hover').readSheets().then(scan) : scan();
  }

  function connectedTarget(id: number): FoundTarget {
    return scanner?.target(id) ?? fail('hints.gone');
  }

  return {
    hint: (invocation) => startSession(planFor(invocation)),
    hedit: ({ args }) => (session?.scheduler.stopped === false ? session.edit(args.action) : fail('hints.notShowing')),
    pick: ({ then, title, plan, ...query }) =>
      startSession({ query, hintAction: then, remainingChoices: 1, focuses: true, title, ...plan }),
    runAction: async ({ action, target }) => HINT_ACTIONS[action].run(target, { frame, command: '' }),
    warmUp: () => void (session ?? dryRun(frame)),

    async unhide({ bang, count = 1 }) {
      const isOnlyFrame = isTop && !window.length;
      const everywhere = frame.everywhere<HintsChunk>('hints');
      const times = isOnlyFrame ? timesOfHiding() : (await everywhere.hiddenTimes()).flatMap(({ value }) => value);
      const since = times.sort((a, b) => a - b).slice(bang ? 0 : -count)[0] ?? fail('hints.nothingHidden');
      await (isOnlyFrame ? unhideSince(since) : everywhere.restoreSince(since));
    },

    identify: identifyThisFrame,
    scan(request) {
      const joined = joinSession(request);
      return whenQueryIsReady(request, () => joined.scan(request));
    },
    findSameNameTargets(lookup) {
      const joined = joinSession(lookup);
      return whenQueryIsReady(lookup, () => findSameNameTargetsInFrame(frame, joined, lookup));
    },
    kindAndNameOf: (id) => ({ kind: connectedTarget(id).kind, text: targetNameOf(connectedTarget(id)) }),
    close,
    endHover,
    hiddenTimes: timesOfHiding,
    restoreSince: unhideSince,

    draw(viewState) {
      if (scanner?.sessionId !== viewState.sessionId) return;
      view ??= new LabelView(frame);
      view.draw(viewState);
    },

    async act({ id, hintAction, keepFocus }) {
      const chosen = findClickPoint(connectedTarget(id), scanner!, keepFocus);
      const { hoveredPath } = frame;
      actedSessionId = scanner?.sessionId;
      try {
        if ('action' in hintAction)
          return await HINT_ACTIONS[hintAction.action].run(chosen, { frame, command: hintAction.command });
        const picked: PickedTarget = { ...chosen, input: hintAction.input };
        return (await frame.chunks.call(hintAction.chunk, hintAction.method, picked)) as HintOutcome | void;
      } finally {
        // A field in a menu that has been given the focus must not vanish.
        const isNowFocused = chosen.element.matches(':focus');
        if (frame.hoveredPath === hoveredPath && !isNowFocused) endHover();
      }
    },

    notifySession({ sessionId: id, clicked }) {
      if (session?.id !== id || session.ended) fail('hints.gone');
      // The user has chosen a target, and the session must stay open until the target's frame has been told to act.
      if (session.scheduler.stopped) return;
      if (clicked) session.cancel();
      else session.scheduler.markChanged();
    },
  };
});

export type HintsChunk = typeof hints;
