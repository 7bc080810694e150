import * as z from 'zod/mini';
import { checkRegister } from '@/lib/core/ex/register-name';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { clip } from '@/lib/core/text/clip';
import { viewedAddress } from '@/lib/core/text/viewed';
import { readClipboard, writeClipboard } from './clipboard.background';

const MOST_CHARACTERS = 1024 * 1024;
const schema = z.record(z.string(), z.string());

const named = store({ key: 'registers', area: 'local', schema, initial: {} });
/** The last yank, command and search. Nobody chose to keep these, so they stay off the disk. */
const recent = store({ key: 'recent', area: 'session', schema, initial: {} });

const storeOf = (name: string, tab: Tab): typeof named => (/[a-z]/i.test(name) ? named : recent).for(tab);
const isClipboard = (name: string): boolean => name === '+' || name === '*';

/** The text in a register, or '' when it is empty. It is page text: `protect()` it before it meets any Ex. */
export async function readRegister(name: string, tab: Tab): Promise<string> {
  checkRegister(name);
  if (isClipboard(name)) return readClipboard();
  if (name === '%') return viewedAddress(tab.url);
  return (await storeOf(name, tab).read())[name.toLowerCase()] ?? '';
}

/** The text for a paste: that of the chosen register, or else of the clipboard. */
export async function paste(register: string | undefined, tab: Tab): Promise<string> {
  const text = await readRegister(register ?? '+', tab);
  return text.trim() ? text : fail(register ? 'register.empty' : 'clipboard.empty', { name: register ?? '' });
}

export async function storedRegisters(tab: Tab): Promise<Record<string, string>> {
  return { ...(await recent.for(tab).read()), ...(await named.for(tab).read()) };
}

/** Sets any register, also those that only Vimana writes. A capital adds to its small letter, after `separator`. */
export async function writeRegister(name: string, text: string, tab: Tab, separator = ''): Promise<void> {
  if (isClipboard(name)) return writeClipboard(text);
  if (name === '_') return;
  const key = name.toLowerCase();
  await storeOf(name, tab).update((all) => {
    const value = name !== key && all[key] ? all[key] + separator + text : text;
    return value.length > MOST_CHARACTERS ? fail('register.tooLong', { name }) : { ...all, [key]: value };
  });
}

/** Puts text in the chosen register, or else on the clipboard, and in `""`. Returns what to tell the user. */
export async function yank(text: string, register: string | undefined, tab: Tab): Promise<string> {
  const name = register ?? '+';
  checkRegister(name, { writing: true });
  await writeRegister(name, text, tab, '\n');
  if (name !== '_' && text.length <= MOST_CHARACTERS) await writeRegister('"', text, tab);
  return t(register ? 'register.yankedTo' : 'register.yanked', { text: clip(text), name });
}

export const yankFromPage = message({
  name: 'register.yank',
  from: 'frames',
  input: z.object({ text: z.string(), register: z.optional(z.string()) }),
  handle: ({ text, register }, { tab }) => yank(text, register, tab),
});

export const readForPage = message({
  name: 'register.read',
  from: 'frames',
  input: z.string(),
  handle: (name, { tab }) => readRegister(name, tab),
});
