import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { optionValues } from '@/lib/core/config/config';
import { message, service } from '@/lib/core/messaging/message.background';
import type { Envelope } from '@/lib/core/messaging/protocol';
import { activeTab, queryTabs } from '@/lib/core/messaging/tabs.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { GROUP_SELECTORS, highlights } from './highlight';
import { schemeCss } from './schemes';
import { scheme } from './themes.commands';

/**
 * Without this, the overlay hides the page: a browser gives an iframe an opaque background when the `color-scheme` of
 * its root differs from that of the iframe element.
 */
const TRANSPARENT_FRAME_CSS = ':root{color-scheme:light dark!important}';

export const readTheme = message({
  name: 'theme.read',
  from: 'overlay',
  input: z.object({ framed: z.boolean(), preview: z.optional(z.string()) }),
  async handle({ framed, preview }, { tab }) {
    const config = await configFor(tab);
    const rules = Object.keys(GROUP_SELECTORS).map((group) => config.lookUp(highlights, group, tab.url)?.rule ?? '');
    const schemeRule = `:root,body{${schemeCss(preview ?? config.option(scheme, tab.url))}}`;
    return `${schemeRule}${rules.join('')}${framed ? TRANSPARENT_FRAME_CSS : ''}`;
  },
});

let lastBroadcastState: string | undefined;

/** Tells the extension's documents to read the theme again, if the colour scheme or a highlight has changed. */
async function broadcastThemeChange(): Promise<void> {
  const config = await configFor(await activeTab().catch(() => undefined));
  const state = JSON.stringify([
    config.scopes(optionValues).map((scope) => [scope, config.get(optionValues, scheme.name, scope)]),
    config.scopes(highlights).map((scope) => [scope, config.entries(highlights, scope)]),
  ]);
  if (state === lastBroadcastState) return;
  lastBroadcastState = state;
  const envelope: Envelope = { to: 'theme' };
  for (const { id } of await queryTabs({ discarded: false }))
    browser.tabs.sendMessage(id, envelope).catch(() => undefined);
}

export const themeChanges = service(() => onConfigChange(() => void broadcastThemeChange()));
