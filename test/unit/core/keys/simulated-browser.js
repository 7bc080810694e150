import { KeyGate } from '@/lib/core/keys/gate';
import { keysOf } from '@/lib/core/keys/route';
import { KeyRouter } from '@/lib/core/keys/router';

/*
 * A browser for the route protocol, on fake timers. The gates and the router are the product's. Tabs, messages, the
 * worker's storage and a small key engine are simulated, with random delays.
 *
 * A key is `{ key, from, number }`, and `number` is its place in the order of typing. These keys are commands:
 * `K` next tab, `x` close, `o` load another page, `d` try to, but the user stays in the page's dialog.
 */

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
  queue = [];
  isHeld = false;
  isGone = false;
  hasFocus = false;
  askedToStay = false;

  constructor(browser, tab) {
    Object.assign(this, { browser, tab, address: { tabId: tab.id, frameId: 0, document: browser.documents.length } });
    browser.documents.push(this);
    this.input = channel(browser.delay);
    this.toWorker = channel(browser.delay);
    this.fromWorker = channel(browser.delay);
    this.gate = new KeyGate({
      forward: (report) => this.send((router) => router.forward(this.describe(report)), { mayRepeat: true }),
      run: (keys) => {
        for (const { number } of keys) Object.assign(browser.received.get(number), { holder: this, isSaved: false });
        this.enqueue(keys);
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
    this.browser.received.set(key.number, { key, document: this, holder: this, time: Date.now() });
    if (this.gate.route === undefined) this.enqueue([key]);
    else this.gate.add(key);
  }

  escape() {
    const { route, keys } = this.gate;
    if (this.isGone || (route === undefined && !this.isHeld)) return;
    this.browser.escapes.push({ document: this, keys: keys.filter((key) => !this.browser.collected.has(key.number)) });
    this.browser.tellUser('the user has cancelled');
    this.gate.cancel();
    this.queue = [];
    const interrupt = (router) => router.cancel(route).then(() => this.browser.tellUser('interrupted'));
    const cancel = () => this.send(interrupt).catch(cancel);
    void cancel();
  }

  enqueue(keys) {
    this.queue.push(...keys);
    while (!this.isHeld && !this.isGone && this.queue.length > 0) {
      const key = this.queue.shift();
      this.browser.note(`tab ${this.tab.id} runs ${key.key} ${key.number}`);
      this.browser.runs.push({ ...key, tab: this.tab });
      if ('Kxod'.includes(key.key)) void this.runCommand(key);
    }
  }

  async runCommand(key) {
    this.isHeld = true;
    this.askedToStay = false;
    // The worker's journal keeps a line from running twice, and tells the user that it was cut off.
    await this.send((router, isAlive) => this.browser.runCommand(key, this, router, isAlive)).catch(() =>
      this.browser.tellUser('command cut off'),
    );
    this.isHeld = false;
    this.enqueue([]);
  }

  unload() {
    if (this.queue.length > 0) this.browser.tellUser('unloaded');
    this.isGone = true;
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
    this.input((document) => (document.hasFocus = true));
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
    const { router, stopped, isAlive } = this.#worker;
    return Promise.race([stopped, handle(router, isAlive)]);
  }

  async runCommand({ key, number }, source, router, isAlive) {
    const call = (document, method) => this.#call(document, method, isAlive);
    const handOver = (ids) => source.describe(source.gate.handOver(source.queue.splice(0), ids));
    const end = await router.beginCommand((ids) => call(source, () => handOver(ids)));
    const { tab } = source;
    const next = this.tabs[(this.tabs.indexOf(tab) + 1) % this.tabs.length];
    if ((key === 'K' || key === 'x') && next !== tab && !source.isGone) {
      this.moves.push({ number, from: tab, to: next });
      const route = router.redirect(tab.id, next);
      const { document } = next;
      await call(document, () => route !== undefined && document.gate.close(route));
      if (!this.tabs.includes(next)) return end('failed');
      this.showTab(next);
      if (key === 'x') await this.#close(tab, router, isAlive);
    }
    if (key === 'd') source.askedToStay = true;
    if (key === 'o') {
      tab.isLoading = true;
      setTimeout(() => this.load(tab), this.random(1200));
    }
    end('succeeded');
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
        while (await call(part, (document) => document.isHeld)) await sleep(5);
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
    return { router: new KeyRouter(ports, structuredClone(this.saved)), stopped, stop, isAlive };
  }

  #store(state) {
    this.saved = state;
    if (!state.route || state.route.receiver) return;
    for (const { number } of keysOf(state.route.parts)) this.received.get(number).isSaved = true;
  }
}
