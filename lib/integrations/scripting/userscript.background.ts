import { type Browser, browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { table } from '@/lib/core/config/config';
import { siteMatches, sitePattern } from '@/lib/core/config/site-pattern';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { WORLD } from './protocol';
import { askWorld, rcScript, runInPage, scriptsAllowed, textOfOutcome, worldSources } from './world.background';

interface UserScript {
  pattern: string;
  source: string;
  /** It runs in the page's own world. */
  page?: boolean;
  /** It runs before the page's scripts, rather than once the document is parsed. */
  start?: boolean;
  /** It runs in frames too, by their own address. */
  frames?: boolean;
}

export const userscripts = table<UserScript>('userscripts');

const warned = store({ key: 'script.warned', area: 'session', schema: z.boolean(), initial: false });
const turn = inTurn();
/** Every change of the configuration waits for `registerEarly`, and most users have no such script. */
let noneRegistered = false;

/** For scripts that run by themselves: says once, in each run of the browser, why they do not. */
export async function allowedOrWarn(): Promise<boolean> {
  if (await scriptsAllowed()) return true;
  if (!(await warned.read())) {
    await warned.write(true);
    await report(
      { level: 'warning', text: t(import.meta.env.FIREFOX ? 'script.offInFirefox' : 'script.off') },
      'script',
    );
  }
  return false;
}

/** The background starts these itself, which is how it learns of their errors. */
async function runAtLoad({ tabId, frameId, url }: { tabId: number; frameId: number; url: string }): Promise<void> {
  // What a private tab sees includes what any other does, and most pages need no more than this look.
  if (
    !/^(https?|file):/.test(url) ||
    (await configFor({ id: tabId, incognito: true })).entries(userscripts).length === 0
  )
    return;
  const tab = await findTab(tabId);
  for (const [name, { pattern, source, page, start, frames }] of (await configFor(tab)).entries(userscripts)) {
    if (!tab || start || (frameId !== 0 && !frames) || !siteMatches(pattern, url) || !(await allowedOrWarn())) continue;
    const where = { tab, frameId };
    const variables = { args: '', bang: false };
    const running = page
      ? runInPage(where, source, 'script')
      : askWorld(where, { kind: 'evaluate', script: await rcScript(), code: source, variables });
    running
      .then((outcome) => textOfOutcome(outcome, name))
      .catch((error: unknown) => report({ level: 'error', text: messageOf(error) }, 'script', where));
  }
}

/** Only the browser can run a script ahead of the page's. Its match patterns say less than ours, so the code checks. */
async function registerEarly(): Promise<void> {
  const early = (await configFor()).entries(userscripts).filter(([, { start }]) => start);
  if (early.length === 0 && noneRegistered) return;
  if (!(await (early.length > 0 ? allowedOrWarn() : scriptsAllowed()))) return;
  const script = await rcScript();
  const wanted = early.map(
    ([name, { pattern, source, page, frames = false }], index): Browser.userScripts.RegisteredUserScript => {
      const matches = `${String(sitePattern(pattern))}.test(location.href)`;
      const common = {
        id: `userscript ${index}`,
        matches: ['<all_urls>'],
        runAt: 'document_start' as const,
        allFrames: frames,
      };
      if (page) return { ...common, world: 'MAIN', js: [{ code: `if (${matches}) { ${source}\n}` }] };
      const [runtime, call] = worldSources({
        kind: 'evaluate',
        script,
        code: source,
        variables: { args: '', bang: false },
      });
      const complain = `({ error }) => error && console.error(${JSON.stringify(name)}, error)`;
      return { ...common, worldId: WORLD, js: [runtime, { code: `if (${matches}) ${call?.code}.then(${complain});` }] };
    },
  );
  const codeOf = (all: typeof wanted): string =>
    JSON.stringify(all.map(({ js, allFrames }) => [js?.at(-1)?.code, allFrames]));
  noneRegistered = wanted.length === 0;
  if (codeOf(await browser.userScripts.getScripts()) === codeOf(wanted)) return;
  await browser.userScripts.unregister();
  if (wanted.length > 0) await browser.userScripts.register(wanted);
}

export const runningUserscripts = service(() => {
  const refresh = (): Promise<void> =>
    turn(registerEarly).catch((error: unknown) => report({ level: 'error', text: messageOf(error) }, 'script'));
  browser.webNavigation.onDOMContentLoaded.addListener((details) => void runAtLoad(details));
  browser.permissions.onAdded.addListener(() => void refresh());
  onConfigChange(refresh);
  void isStartUp().then((first) => (first ? refresh() : undefined));
});
