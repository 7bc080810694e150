import { describeError, describeValue } from '@/lib/integrations/scripting/describe';
import { type Outcome, type Script, WORLD, type WorldRequest } from '@/lib/integrations/scripting/protocol';
import { functionBody, type GlobalEval, Scope } from '@/lib/integrations/scripting/scope.world';
import { createApi, type Instance } from './api.world';

type Started = Instance & { stamp: string; scope: Scope; error?: string };

const started = new Map<string, Started>();

function start({ name, sources }: Script, globalEval: GlobalEval, phase: 'loading' | 'repeating'): Started {
  const stamp = JSON.stringify(sources);
  const present = started.get(name);
  if (present?.stamp === stamp && phase === 'repeating') return present;
  const instance: Instance = { phase, declarations: [], handlers: new Map() };
  const fresh: Started = Object.assign(instance, { stamp, scope: new Scope(globalEval, createApi(name, instance)) });
  for (const source of sources) {
    try {
      fresh.scope.run(source);
    } catch (error) {
      fresh.error ??= describeError(error);
    }
  }
  fresh.phase = 'ready';
  started.set(name, fresh);
  return fresh;
}

/** Firefox passes on only what it can clone, and a plugin may hand us anything. */
const plain = (value: unknown): unknown => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

async function serve(request: WorldRequest, globalEval: GlobalEval): Promise<Outcome> {
  if (request.kind === 'parse') return { value: functionBody(globalEval, request.code) };
  const { scope, declarations, handlers, error } = start(
    request.script,
    globalEval,
    request.kind === 'load' ? 'loading' : 'repeating',
  );
  if (request.kind === 'load') return { value: plain(declarations), error };
  if (request.kind === 'call') {
    const handler = handlers.get(request.handler);
    return handler
      ? { value: plain(await handler(request.input)) }
      : { error: error ?? `It has no ${request.handler} in this page.` };
  }
  const { code, variables } = request;
  let editor = document.activeElement;
  while (editor?.shadowRoot?.activeElement) editor = editor.shadowRoot.activeElement;
  return {
    value: describeValue(
      await (variables ? scope.call(code, { count: undefined, ...variables, editor }) : scope.enter(code)),
    ),
  };
}

/** The browser injects this before each request. The first copy in a page stays, with the scripts' variables. */
export function startWorld(): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for(WORLD)] ??= (request: WorldRequest, globalEval: GlobalEval) =>
    serve(request, globalEval).catch((error: unknown): Outcome => ({ error: describeError(error) }));
}
