import { browser, type Browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { table } from '@/lib/core/config/config';
import { siteMatches, sitePattern } from '@/lib/core/config/site-pattern';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { WORLD_ID } from './protocol';
import { scriptsOffText } from './why-off';
import {
  rcScript,
  resultTextOrFail,
  runInPageWorld,
  scriptsAllowed,
  sendToWorld,
  worldRequestSources,
} from './world.background';

interface UserScript {
  pattern: string;
  source: string;
  /** The script runs in the page's own world. */
  page?: boolean;
  /** The script runs before the page's scripts, rather than once the document is parsed. */
  start?: boolean;
  /** The script also runs in subframes whose own address matches the pattern. */
  frames?: boolean;
}

export const userscripts = table<UserScript>('userscripts');

const hasWarned = store({ key: 'script.warned', area: 'session', schema: z.boolean(), initial: false });
const enqueue = createTaskQueue();
/**
 * Lets `registerStartScripts` return early: every change of the configuration waits for that function, and most users
 * have no script that runs at the start.
 */
let noneRegistered = false;

/**
 * Returns whether scripts are allowed. If they are not, warns once in each run of the browser. For scripts that run
 * automatically.
 */
export async function scriptsAllowedOrWarn(): Promise<boolean> {
  if (await scriptsAllowed()) return true;
  if (!(await hasWarned.read())) {
    await hasWarned.write(true);
    await report({ level: 'warning', text: t(scriptsOffText()) }, 'script');
  }
  return false;
}

/** Runs the matching scripts once a document is parsed. The background injects them itself, so it gets their errors. */
async function runScriptsAtLoad({
  tabId,
  frameId,
  url,
}: {
  tabId: number;
  frameId: number;
  url: string;
}): Promise<void> {
  // A quick check that is enough for most pages. It uses a private tab's configuration, which includes everything that
  // other tabs have.
  if (
    !/^(https?|file):/.test(url) ||
    (await configFor({ id: tabId, incognito: true })).entries(userscripts).length === 0
  )
    return;
  const tab = await findTab(tabId);
  for (const [name, { pattern, source, page, start, frames }] of (await configFor(tab)).entries(userscripts)) {
    if (!tab || start || (frameId !== 0 && !frames) || !siteMatches(pattern, url) || !(await scriptsAllowedOrWarn()))
      continue;
    const sender = { tab, frameId };
    const variables = { args: '', bang: false };
    const running = page
      ? runInPageWorld(sender, source, 'script')
      : sendToWorld(sender, { kind: 'evaluate', script: await rcScript(), code: source, variables });
    running
      .then((outcome) => resultTextOrFail(outcome, name))
      .catch((error: unknown) => report({ level: 'error', text: messageOf(error) }, 'script', sender));
  }
}

/**
 * Registers the scripts that run before the page's own, which only the browser can inject that early. The browser's
 * match patterns cannot express every site pattern, so the injected code checks the address itself.
 */
async function registerStartScripts(): Promise<void> {
  const startScripts = (await configFor()).entries(userscripts).filter(([, { start }]) => start);
  if (startScripts.length === 0 && noneRegistered) return;
  if (!(await (startScripts.length > 0 ? scriptsAllowedOrWarn() : scriptsAllowed()))) return;
  const script = await rcScript();
  const registrations = startScripts.map(
    ([name, { pattern, source, page, frames = false }], index): Browser.userScripts.RegisteredUserScript => {
      const matches = `${String(sitePattern(pattern))}.test(location.href)`;
      const common = {
        id: `userscript ${index}`,
        matches: ['<all_urls>'],
        runAt: 'document_start' as const,
        allFrames: frames,
      };
      if (page) return { ...common, world: 'MAIN', js: [{ code: `if (${matches}) { ${source}\n}` }] };
      const [runtime, call] = worldRequestSources({
        kind: 'evaluate',
        script,
        code: source,
        variables: { args: '', bang: false },
      });
      const logErrorSource = `({ error }) => error && console.error(${JSON.stringify(name)}, error)`;
      return {
        ...common,
        worldId: WORLD_ID,
        js: [runtime, { code: `if (${matches}) ${call?.code}.then(${logErrorSource});` }],
      };
    },
  );
  const codeOf = (all: typeof registrations): string =>
    JSON.stringify(all.map(({ js, allFrames }) => [js?.at(-1)?.code, allFrames]));
  noneRegistered = registrations.length === 0;
  if (codeOf(await browser.userScripts.getScripts()) === codeOf(registrations)) return;
  await browser.userScripts.unregister();
  if (registrations.length > 0) await browser.userScripts.register(registrations);
}

export const userscriptRunner = service(() => {
  const refresh = (): Promise<void> =>
    enqueue(registerStartScripts).catch((error: unknown) =>
      report({ level: 'error', text: messageOf(error) }, 'script'),
    );
  browser.webNavigation.onDOMContentLoaded.addListener((details) => void runScriptsAtLoad(details));
  browser.permissions.onAdded.addListener(() => void refresh());
  onConfigChange(refresh);
  void isStartUp().then((isStartingUp) => (isStartingUp ? refresh() : undefined));
});
