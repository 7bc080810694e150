import { browser, type Browser } from 'wxt/browser';
import { table } from '@/lib/core/config/config';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { currentRc } from '@/lib/core/rc/state.background';
import { describeError, describeValue } from './describe';
import { RC_SCRIPT_NAME, type ScriptResult, WORLD_ID, type WorldRequest, type WorldScript } from './protocol';
import { scriptsOffText } from './why-off';

/** The rc's pieces of JavaScript, in order. Each piece is a key of the table. */
export const rcSources = table<true>('javascript');

export async function rcScript(): Promise<WorldScript> {
  return {
    name: RC_SCRIPT_NAME,
    sources: (await currentRc()).compiled.config.entries(rcSources).map(([source]) => source),
  };
}

let isWorldConfigured = false;

/** Whether the user allows user scripts. Both browsers hide the API, or make it throw, until then. */
export async function scriptsAllowed(): Promise<boolean> {
  if (import.meta.env.WITHOUT_USER_SCRIPTS) return false;
  try {
    if (isWorldConfigured) await browser.userScripts.getWorldConfigurations();
    else
      await browser.userScripts.configureWorld({
        worldId: WORLD_ID,
        messaging: true,
        csp: "script-src 'self' 'unsafe-eval'",
      });
    isWorldConfigured = true;
  } catch {
    isWorldConfigured = false;
  }
  return isWorldConfigured;
}

/** Fails unless JavaScript may run, with a message that says how to allow it. */
export async function requireScriptsAllowed(tab: Tab): Promise<void> {
  if (import.meta.env.FIREFOX && !import.meta.env.WITHOUT_USER_SCRIPTS) await requirePermission('userScripts', tab);
  if (!(await scriptsAllowed())) fail(scriptsOffText());
  if (!('execute' in browser.userScripts)) fail('script.oldBrowser');
}

export function canRunScripts({ url = '', discarded }: Tab): boolean {
  return /^(https?|file):/.test(url) && !discarded;
}

type Injection = Pick<Browser.userScripts.UserScriptInjection, 'js' | 'world' | 'worldId'>;

/** The result is empty if the page was unloaded first, as happens when the script navigates. */
async function inject({ tab, frameId }: Sender, injection: Injection): Promise<ScriptResult> {
  const target = { tabId: tab.id, frameIds: [frameId] };
  const [answer] = await browser.userScripts
    .execute<ScriptResult | null>({ target, injectImmediately: true, ...injection })
    .catch((error: unknown) => {
      if (canRunScripts(tab) && /removed|unload|destroyed|closed|navigat/i.test(messageOf(error))) return [];
      return fail('script.noPage', { cause: messageOf(error) });
    });
  return answer?.error ? { error: messageOf(answer.error) } : (answer?.result ?? {});
}

/** The sources to inject into the user-script world to have it handle a request. */
export function worldRequestSources(request: WorldRequest): Injection['js'] {
  // The handler is kept under a symbol, because a page can give the window any named property through an element's id.
  const code = `globalThis[Symbol.for('${WORLD_ID}')](${JSON.stringify(request)}, (code) => (0, eval)(code))`;
  return [{ file: 'world.js' }, { code }];
}

export function sendToWorld(sender: Sender, request: WorldRequest): Promise<ScriptResult> {
  return inject(sender, { world: 'USER_SCRIPT', worldId: WORLD_ID, js: worldRequestSources(request) });
}

/**
 * Runs code in the page's own world, where a strict CSP forbids `eval`. The user-script world parses the code first, to
 * find syntax errors. With `as` set to `script`, as for a bookmarklet, the code's declarations are global and its value
 * is ignored.
 */
export async function runInPageWorld(sender: Sender, code: string, as: 'function' | 'script'): Promise<ScriptResult> {
  const parsed = await sendToWorld(sender, { kind: 'parse', code });
  if (typeof parsed.value !== 'string') return parsed;
  const errorResultSource = `({ error: (${describeError.toString()})(error) })`;
  const wrapped =
    as === 'script'
      ? `try { ${code}\n; ({}); } catch (error) { ${errorResultSource}; }`
      : `(async () => { ${parsed.value}\n})().then((value) => ({ value: (${describeValue.toString()})(value) })).catch((error) => ${errorResultSource})`;
  return inject(sender, { world: 'MAIN', js: [{ code: wrapped }] });
}

/** Returns the text to show for a script's result, or fails with its error. The page may have forged either. */
export function resultTextOrFail({ value, error }: ScriptResult, owner?: string): string | undefined {
  // An error that has passed through a plugin's own commands already starts with the plugin's name.
  if (typeof error === 'string')
    fail(owner && !error.startsWith(owner) ? 'script.failedIn' : 'ex.verbatim', { text: error, owner: owner ?? '' });
  return typeof value === 'string' && value ? value : undefined;
}

export const worldPermission = service(() => {
  browser.permissions.onRemoved.addListener(() => {
    isWorldConfigured = false;
  });
});
