import { protect } from '@/lib/core/keys/literal';
import { describeValue } from '@/lib/integrations/scripting/describe';
import type { WorldRequest } from '@/lib/integrations/scripting/protocol';
import type { Declaration } from './declarations';

const VERSION = 1;

type Input = Extract<WorldRequest, { kind: 'call' }>['input'];

/** A plugin in one page. */
export interface Instance {
  /** A plugin is loaded once. In other pages its top level only runs again to define its functions. */
  phase: 'loading' | 'repeating' | 'ready';
  declarations: Declaration[];
  handlers: Map<string, (input: Input) => Promise<unknown>>;
}

type Messaging = {
  runtime: { sendMessage(message: unknown): Promise<{ value?: unknown; error?: string } | undefined> };
};

// This world has no access to `locales/`, and these messages are for a plugin's author, like those of the engine.
function declaring(instance: Instance): Vimana.Declaring {
  function declare(declaration: Declaration): void {
    if (instance.phase === 'ready')
      throw new Error(`vimana.${declaration.kind}() works only at the top level of a plugin or of the rc.`);
    instance.declarations.push(declaration);
  }

  function handler<T>(name: string, run: Vimana.Handler<T>, inputOf: (input: Input) => T): string {
    if (typeof run !== 'function') throw new TypeError(`The ${name} needs a function to run.`);
    let unique = name;
    while (instance.handlers.has(unique)) unique += '+';
    instance.handlers.set(unique, async (input) => describeValue(await run(inputOf(input))));
    return unique;
  }

  return {
    requires(version) {
      if (version > VERSION) throw new Error(`It needs version ${version} of the API, and this Vimana has ${VERSION}.`);
    },
    command(name, { description, count, bang, complete }, run) {
      const completer = `completion ${name}`;
      if (typeof complete === 'function') instance.handlers.set(completer, async ({ args }) => complete(args));
      const id = handler(`command ${name}`, run, (input) => ({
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
        complete: typeof complete === 'function' ? completer : complete,
        handler: id,
      });
    },
    map(name, to, { modes = ['normal'], description } = {}) {
      const target =
        typeof to === 'string' ? { ex: to } : { handler: handler(`mapping ${name}`, to, ({ count }) => ({ count })) };
      declare({ kind: 'map', name, modes, description, to: target });
    },
    option: (name, spec) => declare({ ...spec, kind: 'option', name }),
    hintAction(name, { description }, run) {
      const id = handler(`hint action ${name}`, run, ({ values: [url = '', text = ''] }) => ({ url, text }));
      declare({ kind: 'hintAction', name, description, handler: id });
    },
    on(event, first: string | Vimana.Handler<Vimana.Event>, second?: Vimana.Handler<Vimana.Event>) {
      const [pattern, run] = typeof first === 'string' ? [first, second] : ['*', first];
      const inputOf = ({ values: [url = '', title = '', tab, state = '', file = ''] }: Input): Vimana.Event => ({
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
        handler: handler(`event ${event}`, run as Vimana.Handler<Vimana.Event>, inputOf),
      });
    },
    help: (name, text) => declare({ kind: 'help', name, text }),
  };
}

function acting(plugin: string, instance: Instance): Vimana.Acting {
  async function call<T>(name: string, input: object = {}): Promise<T> {
    const { runtime } = (globalThis as unknown as Record<string, Messaging>)[
      import.meta.env.FIREFOX ? 'browser' : 'chrome'
    ] as Messaging;
    const reply = await runtime.sendMessage(JSON.stringify({ plugin, name, ...input }));
    if (!reply || reply.error !== undefined) throw new Error(reply?.error ?? 'Vimana did not answer.');
    return reply.value as T;
  }
  const once = (name: string, input: object): Promise<void> =>
    instance.phase === 'repeating' ? Promise.resolve() : call(name, input);

  return {
    ex(line: string | TemplateStringsArray, ...values: unknown[]) {
      const data = values.map((value) => protect(String(value)) || "''");
      return once('ex', { line: typeof line === 'string' ? line : String.raw({ raw: line }, ...data) });
    },
    getOption: (option) => call('getOption', { option }),
    tabs: () => call('tabs'),
    prompt: (question, text) => call('prompt', { question, text }),
    confirm: (question) => call('confirm', { question }),
    show: (text, level = 'info') => once('show', { text: describeValue(text) ?? '', level }),
    data: { get: (key) => call('getData', { key }), set: (key, value) => once('setData', { key, value }) },
  };
}

export function createApi(name: string, instance: Instance): Vimana.Api {
  return { version: VERSION, name, ...declaring(instance), ...acting(name, instance) };
}
