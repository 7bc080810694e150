import { Engine } from '@/lib/core/keys/engine';
import { FocusTrails } from '@/lib/core/keys/focus-trails';
import { KeyGate } from '@/lib/core/keys/gate';
import { NestedKeyRunner } from '@/lib/core/keys/nested-runner';
import { keysOf } from '@/lib/core/keys/route';
import { KeyRouter } from '@/lib/core/keys/router';

/*
 * A browser for the route protocol, on fake timers. The engines, the gates, the router and the runner of `:normal` are
 * the product's. Tabs, messages and the worker's storage are simulated, with random delays.
 *
 * A key is `{ key, from, number }`, and `number` is its place in the order of typing. These keys are commands:
 * `K` next tab, `x` close, `o` load another page, `d` try to, but the user stays in the page's dialog, `w` move to
 * another window, for which the next tab is in front for a moment, and `n` for `:normal` with the keys in `nested`.
 */

const WINDOW_OPENING_MS = 150;

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const never = new Promise(() => {});

/** Delays actions, but keeps their order, as a browser does for the messages between two processes. */
function channel(delay) {
  let last = Promise.resolve();
  return (action = () => {}) => {
    last = Promise.all([last, sleep(delay())]).then(action);
    return last;
  };
}

class SimulatedDocument {
  isGone = false;
  hasFocus = false;
  visits = 0;
  askedToStay = false;
  #onUnload;
  unloaded = new Promise((resolve) => (this.#onUnload = resolve));

  constructor(browser, tab) {
    const address = { tabId: tab.id, frameId: 0, document: browser.documents.length, incognito: tab.incognito };
    Object.assign(this, { browser, tab, address });
    browser.documents.push(this);
    this.input = channel(browser.delay);
    this.toWorker = channel(browser.delay);
    this.fromWorker = channel(browser.delay);
    const mode = { name: 'normal', onKey: (key) => this.run(key) };
    this.engine = new Engine({
      settings: () => ({ langmap: {} }),
      baseMode: () => mode,
      failed: (error) => browser.errors.push(error),
    });
    this.gate = new KeyGate({
      forward: (report) => this.send(({ router }) => router.forward(this.describe(report)), { mayRepeat: true }),
      run: (keys) => {
        for (const { number } of keys) Object.assign(browser.received.get(number), { holder: this, isSaved: false });
        this.engine.append(keys);
      },
      reportLoss: () => browser.tellUser(`left in tab ${tab.id}`),
    });
  }

  describe(report) {
    return { ...structuredClone(report), sender: this.address, incognito: this.tab.incognito };
  }

  async send(handle, { mayRepeat } = {}) {
    const { browser } = this;
    if (mayRepeat && browser.chance('duplicate'))
      void sleep(browser.random(300)).then(() => browser.inWorker(handle).catch(() => {}));
    await this.toWorker();
    return browser.inWorker(handle).finally(() => this.fromWorker().then(() => this.isGone && never));
  }

  press(key) {
    if (this.isGone) return;
    this.browser.received.set(key.number, { key, document: this, visit: this.visits, holder: this, time: Date.now() });
    if (this.gate.route === undefined) this.engine.append([key]);
    else this.gate.add(key);
  }

  escape() {
    const { route, keys } = this.gate;
    if (this.isGone || (route === undefined && !this.engine.held)) return;
    this.browser.escapes.push({ document: this, keys: keys.filter((key) => !this.browser.collected.has(key.number)) });
    this.browser.tellUser('the user has cancelled');
    this.gate.cancel();
    this.engine.cancel();
    const interrupt = async ({ router, nestedRunner }) => {
      nestedRunner.interrupt();
      await router.cancel(route);
      this.browser.tellUser('interrupted');
    };
    const cancel = () => this.send(interrupt).catch(cancel);
    const interruption = Promise.all([this.interruption, cancel()]).then(() => {
      if (this.interruption === interruption) this.interruption = undefined;
    });
    this.interruption = interruption;
  }

  run(key) {
    if (this.isGone) return;
    this.browser.note(`tab ${this.tab.id} runs ${key.key} ${key.number}`);
    this.browser.runs.push({ ...key, tab: this.tab });
    if ('Kxodnw'.includes(key.key)) this.engine.hold(this.runCommand(key));
  }

  async runCommand(key) {
    this.askedToStay = false;
    await this.interruption;
    if (this.interruption) return;
    const succeeded = await this.send((worker) => this.browser.runCommand(key, this, worker)).catch(() => {
      // The worker's journal keeps a line from running twice, and tells the user that it was cut off.
      this.browser.tellUser('command cut off');
    });
    if (!succeeded) this.engine.abort();
  }

  unload() {
    if (this.engine.waitingCount > 0) this.browser.tellUser('unloaded');
    this.isGone = true;
    this.#onUnload();
    this.gate.cancel();
  }
}

export class SimulatedBrowser {
  documents = [];
  /** The keys that reached a `document`, by number. `holder` is the last document that had the key. */
  received = new Map();
  runs = [];
  /** What has happened, to explain a failure. */
  log = [];
  #start = Date.now();
  /** `{ number, from, to }` for each command that named another tab. */
  moves = [];
  escapes = [];
  /** `{ number, runs }` for each `:normal` that has ended, with how many keys had run by then. */
  endedNormals = [];
  errors = [];
  collected = new Set();
  saved = { ended: [] };
  lastMessageAt = -Infinity;
  workerStops = 0;
  #worker;

  /** `faults` gives the chance in percent of `duplicate` messages. `maxDelay` bounds each delay. */
  constructor(random, { maxDelay, faults = {}, tabs = 12, privateTabs = 0 }) {
    this.random = random;
    this.delay = () => (random(8) === 0 ? random(maxDelay) : random(5));
    this.chance = (fault) => random(100) < (faults[fault] ?? 0);
    this.tabs = Array.from({ length: tabs }, (_, id) => ({ id, incognito: id < privateTabs }));
    for (const tab of this.tabs) tab.document = new SimulatedDocument(this, tab);
    this.showTab(this.tabs[0]);
  }

  note(text) {
    this.log.push(`${Date.now() - this.#start} ms: ${text}`);
  }

  tellUser(reason) {
    this.note(`message: ${reason}`);
    this.lastMessageAt = Date.now();
  }

  /** Sends an event to the document that has the keyboard. */
  input(event) {
    const { document } = this.front;
    void document.input(() => event(document));
  }

  showTab(tab) {
    if (this.front) this.input((document) => (document.hasFocus = false));
    this.front = tab;
    this.#worker?.router.tabActivated(tab.id);
    this.note(`tab ${tab.id} is in front`);
    this.input((document) => {
      document.hasFocus = true;
      document.visits++;
    });
    // A page hears that it has the focus before any later message.
    const { document } = tab;
    const focusing = document.input();
    void document.fromWorker(() => focusing);
  }

  load(tab) {
    this.note(`tab ${tab.id} has a new page`);
    tab.document.unload();
    tab.document = new SimulatedDocument(this, tab);
    tab.document.hasFocus = tab === this.front;
    tab.isLoading = false;
  }

  stopWorker() {
    if (this.#worker) this.workerStops++;
    this.#worker?.stop();
    this.#worker = undefined;
  }

  /** Runs a handler in the worker, which starts if it must. Rejects if the worker stops first. */
  inWorker(handle) {
    this.#worker ??= this.#startWorker();
    return Promise.race([this.#worker.stopped, handle(this.#worker)]);
  }

  /** Returns whether the command succeeded. */
  async runCommand(key, source, worker) {
    const { router, nestedRunner, isAlive } = worker;
    const handOver = (ids) => source.describe(source.gate.handOver(source.engine.takeWaiting(), ids));
    const routeKeys = () => router.beginCommand((ids) => this.#call(source, () => handOver(ids), isAlive));
    const saveKeys = nestedRunner.keySaverFor(source.address, routeKeys);
    let saved;
    const leaving = () => (saved ??= saveKeys());
    const succeeded = await (key.key === 'n'
      ? this.#runNormal(key, source, worker, leaving)
      : leaving().then(() => this.#leavePage(key, source, worker)));
    (await saved)?.(succeeded ? 'succeeded' : 'failed');
    return succeeded;
  }

  async #runNormal({ number, nested }, source, { nestedRunner }, leaving) {
    for (const key of nested) this.received.set(key.number, { ...this.received.get(number), key, holder: source });
    try {
      await nestedRunner.run(nested, source.address, leaving);
      this.endedNormals.push({ number, runs: this.runs.length });
      return true;
    } catch (error) {
      this.tellUser(error.message);
      return false;
    }
  }

  async #leavePage({ key, number }, source, { router, trails, isAlive }) {
    const { tab } = source;
    const next = this.tabs[(this.tabs.indexOf(tab) + 1) % this.tabs.length];
    const switchTo = async (to) => {
      if (!isAlive()) await never;
      this.moves.push({ number, from: to === tab ? next : tab, to });
      trails.noteMove(tab.id, to.id);
      const route = await router.redirect(tab.id, to);
      const { document } = to;
      await this.#call(document, () => route !== undefined && document.gate.close(route), isAlive);
      if (this.tabs.includes(to)) this.showTab(to);
      else this.tellUser('no such tab');
      return this.tabs.includes(to);
    };
    if ('Kxw'.includes(key) && next !== tab && !source.isGone) {
      if (!(await switchTo(next))) return false;
      if (key === 'w') return sleep(WINDOW_OPENING_MS).then(() => switchTo(tab));
      if (key === 'x') await this.#close(tab, router, isAlive);
    }
    if (key === 'd') source.askedToStay = true;
    if (key === 'o') {
      tab.isLoading = true;
      setTimeout(() => this.load(tab), this.random(1200));
    }
    return true;
  }

  async #close(tab, router, isAlive) {
    await router.collectFrom([tab.id]);
    if (!isAlive() || tab === this.front) return;
    tab.document.unload();
    this.tabs = this.tabs.filter((other) => other !== tab);
  }

  /** Calls a document. Gives undefined if it is gone. A worker that has stopped hears no answer. */
  async #call(document, method, isAlive) {
    if (!isAlive()) return never;
    let answer;
    await document.fromWorker(() => (answer = document.isGone ? undefined : structuredClone(method())));
    await document.toWorker();
    return isAlive() ? answer : never;
  }

  #startWorker() {
    let alive = true;
    let stop;
    const stopped = new Promise((_, reject) => (stop = () => reject(new Error('stopped'))));
    stopped.catch(() => (alive = false));
    const isAlive = () => alive;
    const call = (address, method) => {
      const document = this.documents[address.document];
      if (!document) return undefined;
      return this.#call(document, () => method(document), isAlive);
    };
    const storage = channel(this.delay);
    const ports = {
      save: async (state) => {
        await storage(() => alive && this.#store(state));
        return alive || never;
      },
      watchTarget: (route, tabId) => async () => {
        const tab = this.tabs.find(({ id }) => id === tabId);
        if (!tab) return { is: 'closed', inFront: false };
        const { document, isLoading } = tab;
        const answered = await call(document.address, () => document.gate.close(route.id) ?? true);
        const inFront = tab === this.front;
        if (!answered) return { is: 'absent', inFront };
        if (document.askedToStay && tabId === route.visited[0]) return { is: 'dialog', inFront };
        return { is: isLoading ? 'old' : 'ready', receiver: document.address, inFront };
      },
      async waitForWork(part) {
        while (await call(part, ({ engine }) => engine.held)) await sleep(5);
      },
      collect: async (part, route) => {
        for (let tries = 0; tries < 30 && (await call(part, (document) => document.hasFocus)); tries++) await sleep(10);
        return call(part, ({ gate }) => {
          for (const { number } of gate.keys) this.collected.add(number);
          return gate.collect(route);
        });
      },
      grant: async (receiver, grant) => {
        const accept = ({ gate }) => gate.accept(structuredClone(grant));
        if (this.chance('duplicate')) void sleep(this.random(300)).then(() => call(receiver, accept));
        return !!(await call(receiver, accept));
      },
      reportDropped: (reason) => alive && this.tellUser(reason),
    };
    const router = new KeyRouter(ports, structuredClone(this.saved));
    const trails = new FocusTrails();
    const nestedRunner = new NestedKeyRunner(this.#nestedRunnerPorts(router, isAlive), trails);
    return { router, trails, nestedRunner, stopped, stop, isAlive };
  }

  #nestedRunnerPorts(router, isAlive) {
    const documentOf = (tabId) => this.documents.findLast(({ tab }) => tab.id === tabId);
    return {
      run: async ({ tabId }, { id, keys }) => {
        const document = documentOf(tabId);
        let running;
        const run = () => void (running = document.engine.runNested(document.interruption ? [] : keys, id));
        await this.#call(document, run, isAlive);
        await Promise.race([running, document.unloaded]);
        await document.toWorker();
        if (!isAlive()) await never;
        return document.isGone ? 'unreachable' : undefined;
      },
      takeBack: ({ tabId }, id) => {
        const document = documentOf(tabId);
        return this.#call(document, () => document.engine.takeNested(id), isAlive);
      },
      readPage: async () => 'the page before',
      waitForPage: async (tabId, _, signal) => {
        const findTab = () => this.tabs.find(({ id }) => id === tabId);
        while (findTab()?.isLoading && !signal.aborted) await sleep(15);
        const { document } = findTab() ?? {};
        const route = router.routeFrom(tabId)?.id;
        if (!document) return undefined;
        await this.#call(document, () => route !== undefined && document.gate.close(route), isAlive);
        return document.askedToStay ? undefined : document.address;
      },
    };
  }

  #store(state) {
    this.saved = state;
    if (!state.route || state.route.receiver) return;
    for (const { number } of keysOf(state.route.parts)) this.received.get(number).isSaved = true;
  }
}
