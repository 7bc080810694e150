import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import { elementAt, isTop, lineage } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { pointIn } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';
import { ACTIONS, type Outcome } from './act/actions.frame';
import type { Chosen } from './act/activate.frame';
import { hiddenTimes, restoreSince } from './act/hide.frame';
import type { Picture } from './choose/chooser';
import { LabelView } from './draw/view.frame';
import type { ActionName, hedit, hint, unhide } from './hints.commands';
import { type Namesakes, namesakesHere, type Wanted } from './replay/recall.frame';
import { nameOf } from './replay/traits.frame';
import { identify, type Identity } from './scan/subframes.frame';
import { Surveyor, type SurveyRequest } from './scan/surveyor.frame';
import type { Query, Survey } from './scan/target';
import type { Found } from './scan/targets.frame';
import { type Plan, Session } from './session.frame';

/** A method of another chunk. It is called in the frame of the chosen element, with a `Picked`. */
export interface Callback {
  chunk: string;
  method: string;
  /** Plain data, which the method gets back. */
  input?: unknown;
}
export type Picked<Input = unknown> = Chosen & { input: Input };

/** What to do with the chosen element. */
export type Deed = { action: ActionName; command: string } | Callback;

interface Methods {
  hint(invocation: InvocationOf<typeof hint>): Promise<void>;
  hedit(invocation: InvocationOf<typeof hedit>): void;
  unhide(invocation: InvocationOf<typeof unhide>): Promise<void>;
  /** Lets the user pick an element for another chunk. Resolves when the labels show; hold the keys until then. */
  pick(request: Query & { then: Callback; title?: string }): Promise<void>;

  // What the frames of a tab ask of each other.
  identify(): Identity;
  survey(request: SurveyRequest): Promise<Survey>;
  draw(picture: Picture & { session: number }): void;
  nameOf(id: number): { kind: string; text: string };
  namesakes(wanted: Wanted): Promise<Namesakes>;
  act(request: { id: number; deed: Deed; keepFocus: boolean }): Promise<Outcome | void>;
  close(session: number): void;
  notice(news: { session: number; clicked: boolean }): void;
  hiddenTimes(): number[];
  restoreSince(time: number): void;
}

function planFor({ args, bang, count = 1, register }: InvocationOf<typeof hint>): Plan {
  const { action = 'click' } = args;
  const command = args.command?.text.trim() ?? '';
  const { among, tags, shared, leaves, focuses, takes } = ACTIONS[action];
  if (command && !takes) fail('hints.noCommand', { action });
  if (!command && takes === 'command') fail('hints.needsCommand', { action });
  const times = bang ? Infinity : count;
  const title = action === 'click' && times === 1 ? undefined : textOf(`command.hint.${action}`);
  return {
    query: { among, tags, shared, selector: args.selector },
    deed: { action, command },
    times,
    leaves,
    focuses,
    register,
    title,
  };
}

/** Where a mouse would click a target now: on the innermost element, unless that is a part of another target. */
function aim({ element, kind, point }: Found, surveyor: Surveyor, keepFocus: boolean): Chosen {
  const chosen = { element: element as HTMLElement, kind, point, under: element, keepFocus };
  const path = lineage(elementAt(point.x, point.y));
  const depth = path.indexOf(element);
  if (depth >= 0)
    return path.slice(0, depth).some((inner) => surveyor.isTarget(inner)) ? chosen : { ...chosen, under: path[0]! };
  if (element.localName === 'area') return chosen;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return { ...chosen, point: pointIn(element.getClientRects()[0] ?? element.getBoundingClientRect()) };
}

export const hints = chunk('hints', (frame: Frame): Methods => {
  let session: Session | undefined;
  let surveyor: Surveyor | undefined;
  let view: LabelView | undefined;

  function begin(plan: Plan): Promise<void> {
    session?.end();
    session = new Session(frame, plan);
    return session.start();
  }

  function close(id: number): void {
    if (surveyor?.session !== id) return;
    surveyor.close();
    view?.remove();
    surveyor = view = undefined;
  }

  function join({ session: id, home }: { session: number; home: number }): Surveyor {
    if (surveyor?.session === id) return surveyor;
    if (surveyor) close(surveyor.session);
    const keys = frame.chunk<HintsChunk>('hints', session?.id === id ? undefined : home);
    const tell = (clicked: boolean) => void keys.notice({ session: id, clicked }).catch(() => close(id));
    surveyor = new Surveyor(frame, id, () => tell(false));
    frame.on('pointerdown', () => tell(true), surveyor.signal);
    return surveyor;
  }

  function targetWith(id: number): Found {
    const target = surveyor?.target(id);
    return target?.element.isConnected ? target : fail('hints.gone');
  }

  return {
    hint: (invocation) => begin(planFor(invocation)),
    hedit: ({ args }) => (session?.watch.stopped === false ? session.edit(args.action) : fail('hints.notShowing')),
    pick: ({ then, title, ...query }) => begin({ query, deed: then, times: 1, focuses: true, title }),

    async unhide({ bang, count = 1 }) {
      const alone = isTop && !window.length;
      const everywhere = frame.everywhere<HintsChunk>('hints');
      const times = alone ? hiddenTimes() : (await everywhere.hiddenTimes()).flatMap(({ value }) => value);
      const since = times.sort((a, b) => a - b).slice(bang ? 0 : -count)[0] ?? fail('hints.nothingHidden');
      await (alone ? restoreSince(since) : everywhere.restoreSince(since));
    },

    identify,
    survey: (request) => join(request).survey(request),
    namesakes: (wanted) => namesakesHere(frame, join(wanted), wanted),
    nameOf: (id) => ({ kind: targetWith(id).kind, text: nameOf(targetWith(id)) }),
    close,
    hiddenTimes,
    restoreSince,

    draw(picture) {
      if (surveyor?.session === picture.session) (view ??= new LabelView(frame)).draw(picture);
    },

    async act({ id, deed, keepFocus }) {
      const chosen = aim(targetWith(id), surveyor!, keepFocus);
      if ('action' in deed) return ACTIONS[deed.action].run(chosen, { frame, command: deed.command });
      await frame.chunks.call(deed.chunk, deed.method, { ...chosen, input: deed.input } satisfies Picked);
    },

    notice({ session: id, clicked }) {
      if (session?.id !== id || session.ended) fail('hints.gone');
      // A target has been chosen, and its frame is still to hear of that.
      if (session.watch.stopped) return;
      if (clicked) session.cancel();
      else session.watch.changed();
    },
  };
});

export type HintsChunk = typeof hints;
