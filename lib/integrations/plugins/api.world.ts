import { protectText } from '@/lib/core/keys/protected-text';
import { describeValue } from '@/lib/integrations/scripting/describe';
import type { HandlerInput } from '@/lib/integrations/scripting/protocol';
import type { PluginDeclaration } from './declarations';

const API_VERSION = 1;

/** The results of `vimana.ex()`, whose output the user has already seen. */
const shownOutputs = new WeakSet<object>();

/** The text to show for what a script or a handler returns. `() => vimana.ex(…)` must not show its output twice. */
export const describeResult = (value: unknown): string | undefined =>
  shownOutputs.has(value as object) ? undefined : describeValue(value);

/** A plugin's state in one page. */
export interface PluginInstance {
  /**
   * A plugin's top level runs as `loading` in one page. In other pages it runs as `repeating`, only to define its
   * functions. The phase is `ready` once the top level has finished.
   */
  phase: 'loading' | 'repeating' | 'ready';
  declarations: PluginDeclaration[];
  handlers: Map<string, (input: HandlerInput) => Promise<unknown>>;
}

type MessagingApi = {
  runtime: { sendMessage(message: unknown): Promise<{ value?: unknown; error?: string } | undefined> };
};

// The error messages here are not translated: this world has no access to `locales/`, and they are meant for a plugin's
// author, like the JavaScript engine's own errors.
function createDeclaringApi(instance: PluginInstance): Vimana.Declaring {
  function declare(declaration: PluginDeclaration): void {
    if (instance.phase === 'ready')
      throw new Error(`vimana.${declaration.kind}() works only at the top level of a plugin or of the rc.`);
    instance.declarations.push(declaration);
  }

  function registerHandler<T>(name: string, run: Vimana.Handler<T>, inputOf: (input: HandlerInput) => T): string {
    if (typeof run !== 'function') throw new TypeError(`The ${name} needs a function to run.`);
    let uniqueName = name;
    while (instance.handlers.has(uniqueName)) uniqueName += '+';
    instance.handlers.set(uniqueName, async (input) => describeResult(await run(inputOf(input))));
    return uniqueName;
  }

  return {
    requires(version) {
      if (version > API_VERSION)
        throw new Error(`It needs version ${version} of the API, and this Vimana has ${API_VERSION}.`);
    },
    command(name, { description, count, bang, complete }, run) {
      const completerName = `completion ${name}`;
      if (typeof complete === 'function') instance.handlers.set(completerName, async ({ args }) => complete(args));
      const id = registerHandler(`command ${name}`, run, (input) => ({
        args: input.args,
        bang: input.bang,
        count: input.count,
      }));
      declare({
        kind: 'command',
        name,
        description,
        count,
        bang,
        complete: typeof complete === 'function' ? completerName : complete,
        handler: id,
      });
    },
    map(name, to, { modes = ['normal'], description } = {}) {
      const target =
        typeof to === 'string'
          ? { ex: to }
          : { handler: registerHandler(`mapping ${name}`, to, ({ count }) => ({ count })) };
      declare({ kind: 'map', name, modes, description, to: target });
    },
    option: (name, spec) => declare({ ...spec, kind: 'option', name }),
    hintAction(name, { description }, run) {
      const id = registerHandler(`hint action ${name}`, run, ({ values: [url = '', text = ''] }) => ({ url, text }));
      declare({ kind: 'hintAction', name, description, handler: id });
    },
    on(event, first: string | Vimana.Handler<Vimana.Event>, second?: Vimana.Handler<Vimana.Event>) {
      const [pattern, run] = typeof first === 'string' ? [first, second] : ['*', first];
      const inputOf = ({
        values: [url = '', title = '', tab, state = '', file = ''],
        changed,
      }: HandlerInput): Vimana.Event => ({
        event,
        url,
        title,
        tab: Number(tab),
        state,
        file,
        ...changed,
      });
      declare({
        kind: 'on',
        name: event,
        pattern,
        handler: registerHandler(`event ${event}`, run as Vimana.Handler<Vimana.Event>, inputOf),
      });
    },
    help: (name, text) => declare({ kind: 'help', name, text }),
  };
}

function createActingApi(plugin: string, instance: PluginInstance): Vimana.Acting {
  async function call<T>(name: string, input: object = {}): Promise<T> {
    const { runtime } = (globalThis as unknown as Record<string, MessagingApi>)[
      import.meta.env.FIREFOX ? 'browser' : 'chrome'
    ] as MessagingApi;
    const reply = await runtime.sendMessage(JSON.stringify({ plugin, name, ...input }));
    if (!reply || reply.error !== undefined) throw new Error(reply?.error ?? 'Vimana did not answer.');
    return reply.value as T;
  }
  /** Makes a call that has a side effect, unless the top level is only being repeated in another page. */
  const callUnlessRepeating = (name: string, input: object): Promise<void> =>
    instance.phase === 'repeating' ? Promise.resolve() : call(name, input);
  /** Makes a call that must not be repeated in each page, and whose result the top level could not await anyway. */
  const callInHandler = <T>(name: string, input: object): Promise<T> => {
    if (instance.phase !== 'ready') throw new Error(`vimana.${name}() works only in a command or a handler.`);
    return call(name, input);
  };

  const createEx =
    (quiet: boolean): Vimana.Ex =>
    async (parts: string | TemplateStringsArray, ...values: unknown[]) => {
      const data = values.map((value) => protectText(String(value)) || "''");
      const line = typeof parts === 'string' ? parts : String.raw({ raw: parts }, ...data);
      const output: Vimana.ExOutput =
        instance.phase === 'repeating' ? { text: '', rows: [] } : await call('ex', { line, quiet });
      if (!quiet) shownOutputs.add(output);
      return output;
    };

  return {
    ex: Object.assign(createEx(false), { quiet: createEx(true) }),
    run: (argv, options) => callInHandler('run', { request: { ...options, argv } }),
    fetch: (url, options) => callInHandler('fetch', { request: { ...options, url } }),
    pick<Item extends Vimana.PickItem>(question: string, items: readonly Item[]) {
      // Only the texts leave the page, so an item may carry anything else.
      const toChoice = (item: Vimana.PickItem): object =>
        typeof item === 'string' ? { label: item } : { label: item?.label, description: item?.description };
      const offered = Array.from(items);
      return callInHandler<number | null>('pick', { question, items: offered.map(toChoice) }).then((index) =>
        index === null ? null : (offered[index] ?? null),
      );
    },
    clipboard: {
      get: () => call('getRegister', { register: '+' }),
      set: (text) => callUnlessRepeating('setRegister', { register: '+', text }),
    },
    registers: {
      get: (register) => call('getRegister', { register }),
      set: (register, text) => callUnlessRepeating('setRegister', { register, text }),
    },
    getOption: (option) => call('getOption', { option }),
    tabs: () => call('tabs'),
    prompt: (question, text) => call('prompt', { question, text }),
    confirm: (question) => call('confirm', { question }),
    show: (text, level = 'info') => callUnlessRepeating('show', { text: describeValue(text) ?? '', level }),
    data: {
      get: (key) => call('getData', { key }),
      set: (key, value) => callUnlessRepeating('setData', { key, value }),
    },
  };
}

export function createPluginApi(name: string, instance: PluginInstance): Vimana.Api {
  return { version: API_VERSION, name, ...createDeclaringApi(instance), ...createActingApi(name, instance) };
}
