import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Chunk } from '@/lib/core/frame/chunk';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { t } from '@/lib/core/i18n/text';
import { type CommandOutcome, hasMacroKeys, type RouterPorts, type RouterState } from '@/lib/core/keys/route';
import { KeyRouter } from '@/lib/core/keys/router';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { answerWithin, askRepeatedly } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { report } from './log.background';
import { strokesSchema } from './strokes.background';
import { readPreviousPage, watchPage } from './wait-for-page.background';

/** How long a frame may take to answer, to finish its work, and to notice that it has lost the focus. */
const FRAME_WAIT_MS = { answer: 2000, work: 5000, blur: 300 };

const documentAddress = { tabId: z.int(), frameId: z.int(), document: z.number() };

const savedState = store<RouterState>({
  key: 'route',
  area: 'session',
  initial: { ended: [] },
  schema: z.object({
    route: z.optional(
      z.object({
        id: z.number(),
        incognito: z.boolean(),
        parts: z.array(z.object({ ...documentAddress, keys: strokesSchema, earlier: z.optional(z.int()) })),
        leadingKeys: z.optional(strokesSchema),
        target: z.optional(z.int()),
        visited: z.array(z.int()),
        leftDocument: z.optional(z.number()),
        commands: z.int(),
        failed: z.optional(z.boolean()),
        isWaitingForPage: z.optional(z.boolean()),
        receiver: z.optional(z.object(documentAddress)),
      }),
    ),
    savedAt: z.optional(z.number()),
    ended: z.array(z.number()),
  }),
});

const coreOf = ({ tabId, frameId }: { tabId: number; frameId: number }) => inFrame<CoreChunk>('core', tabId, frameId);

/** Has a frame show the `progress` of its waiting strokes, for as long as it has any. */
export function showMacroProgress({ tabId, frameId }: { tabId: number; frameId: number }): void {
  inFrame<Chunk<'macros', { refresh(): void }>>('macros', tabId, frameId)
    .refresh()
    .catch(() => undefined);
}

async function isInFront(tab: Tab | undefined): Promise<boolean> {
  return !!tab?.active && (await browser.windows.getLastFocused().catch(() => undefined))?.id === tab.windowId;
}

const ports: RouterPorts = {
  save: (state) => savedState.write(state),

  watchTarget(route, tabId) {
    const from = { tabId: route.visited[0] ?? tabId, document: route.leftDocument, time: Date.now() };
    const skipsOldPages = (): boolean => !hasMacroKeys(route);
    const look = watchPage(tabId, { from, route: route.id, skipsOldPages });
    return async () => {
      const page = await look();
      return { ...page, inFront: await isInFront(page.tab) };
    };
  },

  waitForWork: (part) =>
    askRepeatedly(FRAME_WAIT_MS.work, () => coreOf(part).whenWorkEnds(part.document)).catch(() => undefined),

  async collect(part, route) {
    // A busy page gets its last keys late. It gets `blur` after them.
    await answerWithin(FRAME_WAIT_MS.blur, coreOf(part).whenUnfocused(part.document));
    return answerWithin(FRAME_WAIT_MS.answer, coreOf(part).collect({ route, document: part.document }));
  },

  async grant(receiver, grant) {
    const isTaken = !!(await answerWithin(FRAME_WAIT_MS.work, coreOf(receiver).accept(grant)));
    if (isTaken && grant.keys.some(({ progress }) => progress)) showMacroProgress(receiver);
    return isTaken;
  },

  reportDropped(reason, keys) {
    const isMacro = keys.some(({ from }) => from === 'macro');
    const text = t(isMacro ? 'macro.dropped' : 'keys.dropped', { reason: t(`keys.dropped.${reason}`) });
    void report({ level: 'warning', text: reason === 'escape' ? t('keys.interrupted') : text }, 'macro');
  },
};

let router: Promise<KeyRouter> | undefined;

export function keyRouter(): Promise<KeyRouter> {
  router ??= savedState.read().then((saved) => new KeyRouter(ports, saved));
  return router;
}

/**
 * Opens a route for a frame's waiting keys, and for those that the user types next. Call the returned function when the
 * command has ended.
 */
export async function routeKeysFrom({ tab, frameId }: Sender): Promise<(outcome: CommandOutcome) => void> {
  return (await keyRouter()).beginCommand(async (ids) => {
    const [handed, top] = await Promise.all([
      answerWithin(FRAME_WAIT_MS.answer, coreOf({ tabId: tab.id, frameId }).handOver(ids)),
      frameId === 0 ? undefined : readPreviousPage(tab.id),
    ]);
    if (!handed) return undefined;
    const sender = { tabId: tab.id, frameId, document: handed.document };
    return { ...handed, sender, incognito: tab.incognito, topDocument: (top ?? handed).document };
  });
}

export const forwardKeys = message({
  name: 'keys.forward',
  from: 'frames',
  input: z.object({ route: z.number(), keys: strokesSchema, opensRoute: z.boolean(), document: z.number() }),
  async handle({ document, ...gateReport }, { tab, frameId }) {
    const topDocument = frameId !== 0 && gateReport.opensRoute ? (await readPreviousPage(tab.id)).document : document;
    const sender = { tabId: tab.id, frameId, document };
    return (await keyRouter()).forward({ ...gateReport, sender, incognito: tab.incognito, topDocument });
  },
});

export const resumeRoute = service(() => {
  void keyRouter();
  browser.tabs.onActivated.addListener(({ tabId }) => void keyRouter().then((each) => each.tabActivated(tabId)));
});
