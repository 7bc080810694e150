import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { keepWorkerAlive } from '@/lib/core/messaging/keep-alive.background';
import { message } from '@/lib/core/messaging/message.background';

const WINDOW_SIZE = { width: 480, height: 280 };

/** The open password prompts, by the id in their page's address. They are never stored. */
const openPrompts = new Map<string, { question: string; answer(password: string | null): void }>();

/** The position at which the prompt's window is centred over the browser's. */
async function centredPosition(): Promise<{ left?: number; top?: number }> {
  const { left = 0, top = 0, width = 0, height = 0 } = await browser.windows.getLastFocused();
  return {
    left: left + Math.max(0, Math.round((width - WINDOW_SIZE.width) / 2)),
    top: top + Math.max(0, Math.round((height - WINDOW_SIZE.height) / 2)),
  };
}

async function openPromptWindow(id: string): Promise<number | undefined> {
  const options = { url: browser.runtime.getURL(`/password.html#${id}`), type: 'popup' as const, ...WINDOW_SIZE };
  // Chromium refuses a position that is mostly off the screen.
  const opened = await centredPosition()
    .then((position) => browser.windows.create({ ...options, ...position }))
    .catch(() => browser.windows.create(options));
  return opened?.id;
}

/**
 * Asks for a password. Returns null if the user cancels, or `signal` aborts. The prompt has a window of its own,
 * because a web page can imitate the command line or take the focus from it.
 */
export async function askForPassword(question: string, signal: AbortSignal): Promise<string | null> {
  const id = crypto.randomUUID();
  const { promise, resolve: answer } = Promise.withResolvers<string | null>();
  let windowId: number | undefined;
  const cancelIfClosed = (closedId: number): void => {
    if (closedId === windowId) answer(null);
  };
  openPrompts.set(id, { question, answer });
  signal.addEventListener('abort', () => answer(null));
  browser.windows.onRemoved.addListener(cancelIfClosed);
  try {
    windowId = await openPromptWindow(id);
    return await keepWorkerAlive(promise);
  } finally {
    openPrompts.delete(id);
    browser.windows.onRemoved.removeListener(cancelIfClosed);
    if (windowId !== undefined) await browser.windows.remove(windowId).catch(() => undefined);
  }
}

/** Answers null if the prompt has ended, as when the user has reopened its closed window. */
export const readPasswordQuestion = message({
  name: 'password.question',
  from: 'pages',
  input: z.string(),
  handle: (id) => openPrompts.get(id)?.question ?? null,
});

export const answerPasswordPrompt = message({
  name: 'password.answer',
  from: 'pages',
  input: z.object({ id: z.string(), password: z.nullable(z.string()) }),
  async handle({ id, password }, { tab }) {
    const prompt = openPrompts.get(id);
    if (prompt) prompt.answer(password);
    else await browser.tabs.remove(tab.id);
  },
});
