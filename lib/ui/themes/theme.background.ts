import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { optionValues } from '@/lib/core/config/config';
import { message, service } from '@/lib/core/messaging/message.background';
import type { Envelope } from '@/lib/core/messaging/protocol';
import { activeTab, queryTabs } from '@/lib/core/messaging/tabs.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { GROUPS, highlights } from './highlight';
import { schemeCss } from './schemes';
import { scheme } from './themes.commands';

/** A frame whose root differs from its element in `color-scheme` gets an opaque background. */
const STAY_TRANSPARENT = ':root{color-scheme:light dark!important}';

export const readTheme = message({
  name: 'theme.read',
  from: 'overlay',
  input: z.object({ framed: z.boolean() }),
  async handle({ framed }, { tab }) {
    const config = await configFor(tab);
    const rules = Object.keys(GROUPS).map((group) => config.lookUp(highlights, group, tab.url)?.rule ?? '');
    return `:root,body{${schemeCss(config.option(scheme, tab.url))}}${rules.join('')}${framed ? STAY_TRANSPARENT : ''}`;
  },
});

let announced: string | undefined;

/** Tells our documents to read the theme again, unless the change was to something else. */
async function announce(): Promise<void> {
  const config = await configFor(await activeTab().catch(() => undefined));
  const state = JSON.stringify([
    config.scopes(optionValues).map((scope) => [scope, config.get(optionValues, scheme.name, scope)]),
    config.scopes(highlights).map((scope) => [scope, config.entries(highlights, scope)]),
  ]);
  if (state === announced) return;
  announced = state;
  const envelope: Envelope = { to: 'theme' };
  for (const { id } of await queryTabs({ discarded: false }))
    browser.tabs.sendMessage(id, envelope).catch(() => undefined);
}

export const themeChanges = service(() => onConfigChange(() => void announce()));
