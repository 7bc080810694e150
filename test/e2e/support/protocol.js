import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { within } from './wait.js';

/** The document or tab that a command was meant for has gone. */
export class GoneError extends Error {}

/** The tab had closed before the command was sent. */
export class ClosedError extends GoneError {
  constructor() {
    super('The tab is closed');
  }
}

/** The last is Firefox's own code stumbling over a window that goes in the middle of a command. */
const GONE =
  /no such frame|destroyed|discarded|navigated or closed|detached|cannot find (default execution )?context|with given id|not attached|^unknown error: TypeError/i;

/** Commands and events as JSON, which is all that Chromium's CDP and Firefox's WebDriver BiDi need. */
export class Connection extends EventEmitter {
  #pending = new Map();
  #lastId = 0;
  #closed = false;
  #write;

  constructor(write) {
    super();
    this.#write = write;
  }

  send(method, params = {}, sessionId) {
    if (this.#closed) return Promise.reject(new Error(`${method}: the browser has quit`));
    const id = ++this.#lastId;
    this.#write(JSON.stringify({ id, method, params, sessionId }));
    return new Promise((resolve, reject) => this.#pending.set(id, { method, sessionId, resolve, reject }));
  }

  receive(text) {
    const { id, method, params, sessionId, result, error, message } = JSON.parse(text);
    if (method) this.emit(method, params, sessionId);
    else this.#settle(id, result, error && (error.message ?? `${error}: ${message}`));
  }

  /** Chromium never answers what a session was asked just before it ended. */
  abandon(sessionId) {
    for (const [id, call] of this.#pending) if (call.sessionId === sessionId) this.#settle(id, null, 'detached');
  }

  close() {
    this.#closed = true;
    for (const id of this.#pending.keys()) this.#settle(id, null, 'the browser has quit');
  }

  #settle(id, result, failure) {
    const call = this.#pending.get(id);
    this.#pending.delete(id);
    if (!failure) call?.resolve(result);
    else call?.reject(new (GONE.test(failure) ? GoneError : Error)(`${call.method}: ${failure}`));
  }
}

export function ignoreGone(error) {
  if (!(error instanceof GoneError)) throw error;
}

/** Source that calls `fn` and yields its outcome as JSON, so that values and errors cross alike in both browsers. */
export function callSource(fn, args = [], leading = []) {
  const list = [...leading, ...args.map((arg) => JSON.stringify(arg) ?? 'undefined')];
  return `(async () => (${fn})(${list}))().then((value) => JSON.stringify({ value }))
    .catch((error) => JSON.stringify({ error: String(error) }))`;
}

export function outcome(json) {
  const { value, error } = JSON.parse(json);
  if (error) throw new Error(error);
  return value;
}

/** Starts a program that does not outlive this process. `stop(ask)` kills it unless `ask` makes it quit. */
export function startProgram(program, args, options) {
  const child = spawn(program, args, options);
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const exited = new Promise((resolve) => child.once('exit', resolve)).then(() => process.off('exit', kill));
  async function stop(ask) {
    if (ask) await within(10_000, 'quitting', Promise.all([ask().catch(() => {}), exited])).catch(kill);
    else kill();
    await exited;
  }
  return { child, exited, stop };
}
