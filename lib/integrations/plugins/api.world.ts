import { protectText } from '@/lib/core/keys/protected-text';
import { describeValue } from '@/lib/integrations/scripting/describe';
import type { WorldRequest } from '@/lib/integrations/scripting/protocol';
import type { PluginDeclaration } from './declarations';

const API_VERSION = 1;

type HandlerInput = Extract<WorldRequest, { kind: 'call' }>['input'];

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
    instance.handlers.set(uniqueName, async (input) => describeValue(await run(inputOf(input))));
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
      const inputOf = ({ values: [url = '', title = '', tab, state = '', file = ''] }: HandlerInput): Vimana.Event => ({
        event,
        url,
        title,
        tab: Number(tab),
        state,
        file,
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

  return {
    ex(line: string | TemplateStringsArray, ...values: unknown[]) {
      const data = values.map((value) => protectText(String(value)) || "''");
      return callUnlessRepeating('ex', { line: typeof line === 'string' ? line : String.raw({ raw: line }, ...data) });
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
