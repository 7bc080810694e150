import { describeError } from '@/lib/integrations/scripting/describe';
import {
  type ScriptResult,
  WORLD_ID,
  type WorldRequest,
  type WorldScript,
} from '@/lib/integrations/scripting/protocol';
import { type GlobalEval, ScriptScope, toFunctionBody } from '@/lib/integrations/scripting/scope.world';
import { createPluginApi, describeResult, type PluginInstance } from './api.world';

type StartedScript = PluginInstance & { sourcesJson: string; scope: ScriptScope; error?: string };

const startedScripts = new Map<string, StartedScript>();

function startScript(
  { name, sources }: WorldScript,
  globalEval: GlobalEval,
  phase: 'loading' | 'repeating',
): StartedScript {
  const sourcesJson = JSON.stringify(sources);
  const existing = startedScripts.get(name);
  if (existing?.sourcesJson === sourcesJson && phase === 'repeating') return existing;
  const instance: PluginInstance = { phase, declarations: [], handlers: new Map() };
  const script: StartedScript = Object.assign(instance, {
    sourcesJson,
    scope: new ScriptScope(globalEval, createPluginApi(name, instance)),
  });
  for (const source of sources) {
    try {
      script.scope.run(source);
    } catch (error) {
      script.error ??= describeError(error);
    }
  }
  script.phase = 'ready';
  startedScripts.set(name, script);
  return script;
}

/** Copies a value through JSON. Firefox returns only values that it can clone, and a plugin may return anything. */
const toCloneable = (value: unknown): unknown => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

async function handleRequest(request: WorldRequest, globalEval: GlobalEval): Promise<ScriptResult> {
  if (request.kind === 'parse') return { value: toFunctionBody(globalEval, request.code) };
  const { scope, declarations, handlers, error } = startScript(
    request.script,
    globalEval,
    request.kind === 'load' ? 'loading' : 'repeating',
  );
  if (request.kind === 'load') return { value: toCloneable(declarations), error };
  if (request.kind === 'call') {
    const handler = handlers.get(request.handler);
    return handler
      ? { value: toCloneable(await handler(request.input)) }
      : { error: error ?? `It has no ${request.handler} in this page.` };
  }
  const { code, variables } = request;
  let editor = document.activeElement;
  while (editor?.shadowRoot?.activeElement) editor = editor.shadowRoot.activeElement;
  return {
    value: describeResult(
      await (variables ? scope.runAsFunction(code, { count: undefined, ...variables, editor }) : scope.evaluate(code)),
    ),
  };
}

/**
 * Installs the world's request handler. The browser injects this code before each request. Only the first handler in a
 * page is kept, so that the scripts' variables survive between requests.
 */
export function startWorld(): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for(WORLD_ID)] ??= (request: WorldRequest, globalEval: GlobalEval) =>
    handleRequest(request, globalEval).catch((error: unknown): ScriptResult => ({ error: describeError(error) }));
}
