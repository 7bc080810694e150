import { type Browser, browser } from 'wxt/browser';
import { table } from '@/lib/core/config/config';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { currentRc } from '@/lib/core/rc/state.background';
import { describeError, describeValue } from './describe';
import { type Outcome, RC_SCRIPT, type Script, WORLD, type WorldRequest } from './protocol';

/** The rc's JavaScript, as keys in their order. */
export const rcSources = table<true>('javascript');

export async function rcScript(): Promise<Script> {
  return { name: RC_SCRIPT, sources: (await currentRc()).compiled.config.entries(rcSources).map(([source]) => source) };
}

let configured = false;

/** Whether the user allows user scripts. Both browsers hide the API, or make it throw, until then. */
export async function scriptsAllowed(): Promise<boolean> {
  try {
    if (configured) await browser.userScripts.getWorldConfigurations();
    else
      await browser.userScripts.configureWorld({
        worldId: WORLD,
        messaging: true,
        csp: "script-src 'self' 'unsafe-eval'",
      });
    return (configured = true);
  } catch {
    return (configured = false);
  }
}

/** Returns if JavaScript may run. Otherwise it fails with the way to allow it. */
export async function requireScripts(tab: Tab): Promise<void> {
  if (import.meta.env.FIREFOX) await requirePermission('userScripts', tab);
  if (!(await scriptsAllowed())) fail('script.off');
  if (!('execute' in browser.userScripts)) fail('script.oldBrowser');
}

export function takesScripts({ url = '', discarded }: Tab): boolean {
  return /^(https?|file):/.test(url) && !discarded;
}

type Injection = Pick<Browser.userScripts.UserScriptInjection, 'js' | 'world' | 'worldId'>;

/** The outcome is empty if the page went away first, as it does when the script navigates. */
async function inject({ tab, frameId }: Sender, injection: Injection): Promise<Outcome> {
  const target = { tabId: tab.id, frameIds: [frameId] };
  const [answer] = await browser.userScripts
    .execute<Outcome | null>({ target, injectImmediately: true, ...injection })
    .catch((error: unknown) => {
      if (takesScripts(tab) && /removed|unload|destroyed|closed|navigat/i.test(messageOf(error))) return [];
      return fail('script.noPage', { cause: messageOf(error) });
    });
  return answer?.error ? { error: messageOf(answer.error) } : (answer?.result ?? {});
}

/** Code for our world that passes it a request. */
export function worldSources(request: WorldRequest): Injection['js'] {
  // A symbol, because a page can give the window any named property through an element's id.
  const code = `globalThis[Symbol.for('${WORLD}')](${JSON.stringify(request)}, (code) => (0, eval)(code))`;
  return [{ file: 'world.js' }, { code }];
}

export function askWorld(where: Sender, request: WorldRequest): Promise<Outcome> {
  return inject(where, { world: 'USER_SCRIPT', worldId: WORLD, js: worldSources(request) });
}

/**
 * Runs code in the page's own world, where a strict CSP forbids `eval`. Our world only parses it first, for its syntax
 * errors. A bookmarklet runs as a script of its own, whose declarations are global and whose value is ignored.
 */
export async function runInPage(where: Sender, code: string, as: 'function' | 'script'): Promise<Outcome> {
  const parsed = await askWorld(where, { kind: 'parse', code });
  if (typeof parsed.value !== 'string') return parsed;
  const failure = `({ error: (${describeError.toString()})(error) })`;
  const wrapped =
    as === 'script'
      ? `try { ${code}\n; ({}); } catch (error) { ${failure}; }`
      : `(async () => { ${parsed.value}\n})().then((value) => ({ value: (${describeValue.toString()})(value) })).catch((error) => ${failure})`;
  return inject(where, { world: 'MAIN', js: [{ code: wrapped }] });
}

/** The text that an outcome has to show. The page may have made up any part of it. */
export function textOfOutcome({ value, error }: Outcome, owner?: string): string | undefined {
  // An error that has come up through a plugin's own commands names it already.
  if (typeof error === 'string')
    fail(owner && !error.startsWith(owner) ? 'script.failedIn' : 'ex.verbatim', { text: error, owner: owner ?? '' });
  return typeof value === 'string' && value ? value : undefined;
}

export const worldPermission = service(() => {
  browser.permissions.onRemoved.addListener(() => (configured = false));
});
