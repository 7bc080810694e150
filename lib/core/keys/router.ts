import { newRouteId } from './gate';
import {
  type CommandOutcome,
  type DocumentAddress,
  type DropReason,
  hasMacroKeys,
  isSameDocument,
  keysOf,
  type ReceivedReport,
  type Route,
  type RoutePart,
  type RouterPorts,
  type RouterState,
  withReturnTo,
} from './route';
import { ESCAPE, type Stroke } from './types';

/*
 * Carries waiting keys from one document to the next. There is one keyboard, so there is at most one route.
 *
 * 1. Before the focus moves or the page unloads, the source closes its gate (`gate.ts`). That opens the route.
 * 2. The target is the source's tab, until the command names another. That tab's gates close before it gets the focus.
 * 3. When the command has ended and the target's page is ready, the router collects the keys of all other gates.
 * 4. It grants them to the target's focused document, which runs them before its own. That ends the route.
 *
 * Every other end of a route drops the keys, and tells the user why.
 */

const POLL_MS = 15;
/** How long a route waits for its page. One without keys ends soon, because keys typed later are meant for what shows. */
const PAGE_WAIT_MS = { none: 1500, typed: 10_000, macro: 60_000 };
const COMMAND_WAIT_MS = 60_000;
/** A window gets the focus a moment after it was asked for. A target that is not in front by then was left by hand. */
const FRONT_WAIT_MS = 400;
/** A worker may start again hours after it stopped. The user no longer expects keys that are older than this. */
const MAX_RESUME_AGE_MS = 5000;
const MAX_ENDED_ROUTES = 100;
const MAX_RECENT_ROUTES = 10;

export class KeyRouter {
  private route: Route | undefined;
  private ended: number[];
  private recentRoutes: Route[] = [];
  /** Changes whenever a delivery that is under way must start again or stop. */
  private round = 0;
  private readonly endListeners: ((userWasTold: boolean) => void)[] = [];
  private commandTimer: ReturnType<typeof setTimeout> | undefined;
  private handingOver: Promise<unknown> = Promise.resolve();

  /** `saved` is what the previous run of the worker left. */
  constructor(
    private readonly ports: RouterPorts,
    saved: RouterState,
  ) {
    this.route = saved.route && structuredClone(saved.route);
    this.ended = saved.ended;
    const isStale = Date.now() - (saved.savedAt ?? 0) > MAX_RESUME_AGE_MS;
    // Nothing tells whether a running command took effect, so its keys may be meant for either tab.
    if (this.route?.commands || isStale) this.end('workerStopped');
    else this.startDelivery();
  }

  /** The route that a move from this tab would redirect. */
  routeFrom(tabId: number): Readonly<Route> | undefined {
    return this.route?.visited.includes(tabId) && !this.route.receiver ? this.route : undefined;
  }

  /**
   * Has a document hand over its keys before a command that may leave it. Returns the function to call once the command
   * has ended.
   */
  async beginCommand(
    handOver: (ids: { current?: number; next: number }) => Promise<ReceivedReport | undefined>,
  ): Promise<(outcome: CommandOutcome) => void> {
    const opening = this.handingOver.then(async () => {
      const current = this.route?.isWaitingForPage ? undefined : this.route;
      // Without this, the current route could be delivered while the document is adding keys to it.
      this.round++;
      const report = await handOver({ current: current?.id, next: newRouteId() });
      const route = report && this.receive({ ...report, opensRoute: true });
      if (route) route.commands++;
      this.startDelivery();
      return route;
    });
    this.handingOver = opening;
    const route = await opening;
    await this.save();
    return (outcome) => {
      if (!route || route !== this.route) return;
      if (outcome === 'cutOff') return this.end('workerStopped');
      route.commands--;
      route.failed ||= outcome === 'failed';
      void this.save();
      this.startDelivery();
    };
  }

  /** Takes a gate's copy of its keys. Resolves when the route has ended, with whether a loss was reported. */
  async forward(report: ReceivedReport): Promise<boolean> {
    // A gate's first report can overtake its answer to `handOver`, which opens the route.
    await this.handingOver;
    const before = this.route;
    const route = this.receive(report);
    if (!route) return this.reportLateKeys(report);
    void this.save();
    const ended = new Promise<boolean>((resolve) => this.endListeners.push(resolve));
    // The document that got this Escape does not know that a macro is waiting in another one.
    const isEscape = report.keys.at(-1)?.key === ESCAPE && report.keys.at(-1)?.from === 'user';
    if (isEscape && !route.receiver && hasMacroKeys(route) && report.keys.every(({ from }) => from === 'user'))
      this.end('escape');
    else if (route !== before) this.startDelivery();
    return ended;
  }

  /** Names the tab that takes the place of `fromTabId`, or none. Returns the route whose gates must close there. */
  async redirect(fromTabId: number, to: { id: number; incognito: boolean } | undefined): Promise<number | undefined> {
    if (to && this.routeFrom(fromTabId) && to.id !== this.route?.target) await this.collectFrom([to.id]);
    const route = this.routeFrom(fromTabId) && this.route;
    if (!route) return undefined;
    if (route.incognito && to && !to.incognito) return void this.end('private');
    route.incognito ||= !!to?.incognito;
    if (to && to.id !== route.target) route.parts = withReturnTo(to.id, route.parts);
    route.target = to?.id;
    if (to) route.visited.push(to.id);
    void this.save();
    this.startDelivery();
    return route.id;
  }

  /** Has the target run these keys before all that are on their way from `fromTabId`. Call this while a command runs. */
  leadWith(fromTabId: number, keys: Stroke[]): void {
    if (this.route && this.routeFrom(fromTabId)) this.route.leadingKeys = keys;
  }

  /** Gives a command that waits on purpose more time before its route ends as too slow. */
  extendCommandWait(id: number | undefined): void {
    if (this.route?.commands && this.route.id === id) this.startDelivery();
  }

  /** Ends the route at once if the user has gone back to its first tab, so that this tab takes keys again. */
  tabActivated(tabId: number): void {
    const route = this.routeFrom(tabId);
    if (route?.isWaitingForPage && tabId === route.visited[0] && tabId !== route.target) this.end('switched');
  }

  /** Fetches the last keys of tabs that are about to close, or to get the focus again. */
  async collectFrom(tabIds: number[]): Promise<void> {
    const { route } = this;
    const parts = route?.parts.filter(({ tabId }) => tabIds.includes(tabId));
    if (route && parts) await this.collect(route, parts);
  }

  /** Ends the route after Escape. The caller tells the user. */
  async cancel(id: number | undefined): Promise<void> {
    if (id === undefined) return;
    if (id === this.route?.id) this.end();
    else this.noteEnded(id);
    // If the worker stops before this is saved, the document gets no answer and asks again.
    await this.save();
  }

  private receive({ route: id, keys, opensRoute, sender, incognito, topDocument }: ReceivedReport): Route | undefined {
    if (id !== this.route?.id) {
      if (!opensRoute || this.ended.includes(id)) return undefined;
      // A receiver can start the next route before it has confirmed its grant.
      this.end(this.route?.receiver ? undefined : 'switched');
      const { tabId } = sender;
      this.route = {
        id,
        incognito,
        parts: [],
        target: tabId,
        visited: [tabId],
        leftDocument: topDocument,
        commands: 0,
      };
    }
    const { route } = this;
    const part = route.parts.find((each) => isSameDocument(each, sender));
    if (!part) route.parts.push({ ...sender, keys });
    else if (keys.length > part.keys.length) part.keys = keys;
    return route;
  }

  /** Reports keys that were typed as their route ended. Their gate would do so too, but its page may unload first. */
  private reportLateKeys({ route: id, keys, sender }: ReceivedReport): boolean {
    const route = this.recentRoutes.find((each) => each.id === id);
    if (!route || (route.receiver && isSameDocument(route.receiver, sender))) return false;
    const late = keys.slice(route.parts.find((part) => isSameDocument(part, sender))?.keys.length ?? 0);
    if (late.length > 0) this.ports.reportDropped('left', late);
    return late.length > 0;
  }

  private startDelivery(): void {
    const { route } = this;
    const round = ++this.round;
    clearTimeout(this.commandTimer);
    if (route?.commands) this.commandTimer = setTimeout(() => this.end('slow'), COMMAND_WAIT_MS);
    else if (route) void this.deliver(route, () => round === this.round);
  }

  private async deliver(route: Route, isCurrent: () => boolean): Promise<void> {
    const receiver = route.receiver ?? (await this.findReceiver(route, isCurrent));
    if (!isCurrent()) return;
    if (typeof receiver === 'string') return this.end(receiver);
    const others = (): RoutePart[] => route.parts.filter((part) => !isSameDocument(part, receiver));
    if (!route.receiver) await this.collect(route, others());
    if (!isCurrent()) return;
    route.receiver = receiver;
    const earlier = route.parts.find((part) => isSameDocument(part, receiver))?.earlier ?? 0;
    const fromOtherTab = route.visited.some((tabId) => tabId !== receiver.tabId);
    const carried = keysOf(others());
    const keys = [...(route.leadingKeys ?? []), ...carried];
    const grant = { route: route.id, keys, earlier, onlyTyped: !!route.failed, fromOtherTab };
    const taken = (await this.save()) && route === this.route && (await this.ports.grant(receiver, grant));
    if (!taken) route.receiver = undefined;
    // Keys that were reported while the grant was under way are not in it.
    const dropped = taken ? keysOf(others()).slice(carried.length) : keysOf(route.parts);
    if (dropped.length > 0) this.ports.reportDropped(taken ? 'left' : 'noPage', dropped);
    if (route === this.route) this.end();
  }

  private async findReceiver(route: Route, isCurrent: () => boolean): Promise<DocumentAddress | DropReason> {
    if (route.parts[0]) await this.ports.waitForWork(route.parts[0]);
    if (!isCurrent() || route.target === undefined) return 'closed';
    route.isWaitingForPage = true;
    void this.save();
    const look = this.ports.watchTarget(route, route.target);
    const start = Date.now();
    for (let lastInFront = start; isCurrent(); await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
      const page = await look();
      const now = Date.now();
      const kind = hasMacroKeys(route) ? 'macro' : keysOf(route.parts).length > 0 ? 'typed' : 'none';
      const isOverdue = now - start > PAGE_WAIT_MS[kind];
      if (page.is === 'closed') return page.is;
      if (!page.inFront) {
        if (now - lastInFront > FRONT_WAIT_MS) return 'switched';
        continue;
      }
      lastInFront = now;
      if (page.is === 'noPage' || page.is === 'dialog') return page.is;
      if (page.is === 'ready' || (page.is === 'loading' && (kind === 'none' || isOverdue))) return page.receiver;
      if (isOverdue) return page.is === 'old' && kind === 'none' ? page.receiver : 'noPage';
    }
    return 'switched';
  }

  private async collect(route: Route, parts: RoutePart[]): Promise<void> {
    const collectOne = async (part: RoutePart): Promise<void> => {
      const keys = await this.ports.collect(part, route.id);
      if (route !== this.route || route.receiver) return;
      if (keys === 'cancelled') this.end('escape');
      else if (keys && keys.length > part.keys.length) part.keys = keys;
    };
    await Promise.all(parts.map(collectOne));
  }

  private end(reason?: DropReason): void {
    const { route } = this;
    if (!route) return;
    this.route = undefined;
    this.recentRoutes = [...this.recentRoutes, route].slice(-MAX_RECENT_ROUTES);
    this.startDelivery();
    this.noteEnded(route.id);
    const dropped = reason ? keysOf(route.parts) : [];
    if (reason && dropped.length > 0) this.ports.reportDropped(reason, dropped);
    for (const listener of this.endListeners.splice(0)) listener(dropped.length > 0);
  }

  private noteEnded(id: number): void {
    this.ended = [...this.ended, id].slice(-MAX_ENDED_ROUTES);
    void this.save();
  }

  /** Resolves with whether the state was saved. */
  private save(): Promise<boolean> {
    return this.ports.save(structuredClone({ route: this.route, ended: this.ended, savedAt: Date.now() })).then(
      () => true,
      () => false,
    );
  }
}
