import { makeWhole, stage, whenWhole } from './stage.background';

type Listener = (...args: never[]) => unknown;

interface BrowserEvent<L extends Listener = Listener> {
  addListener(listener: L, ...filter: never[]): void;
  removeListener(listener: L): void;
  hasListener(listener: L): boolean;
}

/** The `webRequest` filter for a tab's pages. */
export const PAGE_REQUESTS = { urls: ['*://*/*'], types: ['main_frame'] };

/** The browser has one listener of ours for each event, as each costs time whenever the worker starts. */
const hubs = new Map<object, { listeners: Set<Listener>; hear: Listener }>();

/** Gives the browser the last answer. One listener's failure is not the others'. */
function tell(listeners: Set<Listener>, args: never[]): unknown {
  let answer: unknown;
  for (const listener of [...listeners]) {
    try {
      answer = listener(...args) ?? answer;
    } catch (error) {
      console.error(error);
    }
  }
  return answer;
}

/** The overlay's own iframe must not set off the loading that it would then wait for. */
function isIdleSubframe(details: unknown): boolean {
  const { frameId = 0, url = '' } = (details ?? {}) as { frameId?: number; url?: string };
  return frameId > 0 && /^(about|moz-extension):/.test(url);
}

function listenersOf(event: BrowserEvent, filter: unknown[]): Set<Listener> {
  const known = hubs.get(event);
  // The browser may have dropped ours along with a permission.
  if (known && event.hasListener(known.hear)) return known.listeners;
  const listeners = known?.listeners ?? new Set<Listener>();
  const hear: Listener = (...args) => {
    if (stage() === 'whole') return tell(listeners, args);
    const answer = (isIdleSubframe(args[0]) ? whenWhole() : makeWhole()).then(() => tell(listeners, args));
    // A listener that is given a function answers through that.
    return typeof args.at(-1) === 'function' || answer;
  };
  event.addListener(hear, ...(filter as never[]));
  hubs.set(event, { listeners, hear });
  return listeners;
}

/** Has an event wake the worker, and keeps it for the listeners that come once the worker is whole. */
export function wakeOn(event: BrowserEvent, ...filter: unknown[]): void {
  listenersOf(event, filter);
}

/** Listens to an event of the browser. A service's events must be in `lib/catalog/waking.background.ts` too. */
export function on<L extends Listener>(event: BrowserEvent<L>, listener: NoInfer<L>, ...filter: unknown[]): void {
  listenersOf(event, filter).add(listener);
}

export function off<L extends Listener>(event: BrowserEvent<L>, listener: NoInfer<L>): void {
  const hub = hubs.get(event);
  hub?.listeners.delete(listener);
  if (!hub || hub.listeners.size > 0) return;
  event.removeListener(hub.hear as L);
  hubs.delete(event);
}

export function isOn(event: object, listener: Listener): boolean {
  return !!hubs.get(event)?.listeners.has(listener);
}
