import * as z from 'zod/mini';
import { checkRegister } from '@/lib/core/ex/register-name';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { readClipboard, writeClipboard } from './clipboard.background';
import { requirePermission } from './permission.background';

const MAX_REGISTER_LENGTH = 1024 * 1024;
const schema = z.record(z.string(), z.string());

const namedRegisters = store({ key: 'registers', area: 'local', schema, initial: {} });
/** The last yank, command and search. The user did not ask to keep these, so they are not written to disk. */
const recentRegisters = store({ key: 'recent', area: 'session', schema, initial: {} });

const storeOf = (name: string, tab: Tab): typeof namedRegisters =>
  (/[a-z]/i.test(name) ? namedRegisters : recentRegisters).for(tab);
const isClipboard = (name: string): boolean => name === '+' || name === '*';

/**
 * The text in a register, or '' when it is empty. The text may come from a page: `protectText()` it before use in Ex.
 * The clipboard needs a permission, and the Ex line `retry` runs if the user has first to grant that.
 */
export async function readRegister(name: string, tab: Tab, retry?: string): Promise<string> {
  checkRegister(name);
  if (isClipboard(name)) return requirePermission('clipboardRead', tab, retry).then(readClipboard);
  if (name === '%') return viewedAddress(tab.url);
  return (await storeOf(name, tab).read())[name.toLowerCase()] ?? '';
}

/** The text for a paste: that of the chosen register, or else of the clipboard. */
export async function paste(register: string | undefined, tab: Tab, retry: string): Promise<string> {
  const text = await readRegister(register ?? '+', tab, retry);
  return text.trim() ? text : fail(register ? 'register.empty' : 'clipboard.empty', { name: register ?? '' });
}

export async function storedRegisters(tab: Tab): Promise<Record<string, string>> {
  return { ...(await recentRegisters.for(tab).read()), ...(await namedRegisters.for(tab).read()) };
}

/**
 * Sets any register, including those that are read-only for the user. An uppercase name appends `separator` and the
 * text to the lowercase register.
 */
export async function writeRegister(name: string, text: string, tab: Tab, separator = ''): Promise<void> {
  if (isClipboard(name)) return writeClipboard(text);
  if (name === '_') return;
  const key = name.toLowerCase();
  await storeOf(name, tab).update((all) => {
    const value = name !== key && all[key] ? all[key] + separator + text : text;
    return value.length > MAX_REGISTER_LENGTH ? fail('register.tooLong', { name }) : { ...all, [key]: value };
  });
}

/** Puts text in the chosen register, or else on the clipboard, and also in `""`. Returns the message for the user. */
export async function yank(text: string, register: string | undefined, tab: Tab): Promise<string> {
  const name = register ?? '+';
  checkRegister(name, { writing: true });
  await writeRegister(name, text, tab, '\n');
  if (name !== '_' && text.length <= MAX_REGISTER_LENGTH) await writeRegister('"', text, tab);
  const lines = text.trim().split('\n').length;
  const shown = shortenForMessage(text.replace(/\s+/g, ' ').trim());
  const what = lines > 1 ? t('register.lines', { lines, text: shown }) : shown;
  return t(register ? 'register.yankedTo' : 'register.yanked', { text: what, name });
}

export const yankFromPage = message({
  name: 'register.yank',
  from: 'frames',
  input: z.object({ text: z.string(), register: z.optional(z.string()) }),
  handle: ({ text, register }, { tab }) => yank(text, register, tab),
});

export const readRegisterForPage = message({
  name: 'register.read',
  from: 'frames',
  input: z.string(),
  handle: (name, { tab }) => readRegister(name, tab),
});

/** Fails, and asks for the permission, unless Vimana may read the clipboard. */
export const requireClipboard = message({
  name: 'clipboard.require',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => requirePermission('clipboardRead', tab),
});
