import type { UserManifest } from 'wxt';
import { NEWTAB_CHROMIUM_IDS } from '../lib/browser/tabs/newtab-identity.ts';
import { SHORTCUT_NUMBERS, shortcutName } from '../lib/browser/tabs/shortcut-names.ts';
import { DATA_CATEGORIES } from '../lib/core/dispatch/data-categories.ts';
import { CHROMIUM_KEY, FIREFOX_ID } from '../lib/integrations/companion/identity.ts';
import { storePolicies } from './store-policies.ts';

const EVERY_PAGE = ['<all_urls>'];
const EVERY_FRAME = {
  matches: EVERY_PAGE,
  run_at: 'document_start',
  all_frames: true,
  match_about_blank: true,
  match_origin_as_fallback: true,
} as const;

/**
 * A shortcut takes its key away from every text field. On macOS, Option+Shift types letters, such as Polish Ó, so Control
 * is used there. Other systems type such letters with AltGr, which Windows reports as Ctrl+Alt and not as Alt alone.
 */
const shortcutKeys = (letter: string) => ({ default: `Alt+Shift+${letter}`, mac: `MacCtrl+Shift+${letter}` });

export function manifest(browser: string, policies = storePolicies(browser)): UserManifest {
  const firefox = browser === 'firefox';
  return {
    name: 'Vimana',
    description: '__MSG_extension_description__',
    default_locale: 'en',
    permissions: [
      'alarms',
      'bookmarks',
      'clipboardWrite',
      // Firefox does not allow these two as optional permissions, and does not prompt the user for them.
      ...(firefox ? ['contextualIdentities', 'declarativeNetRequestWithHostAccess'] : []),
      // Chromium does not prompt for this one, because `tabs` covers it.
      ...(firefox ? [] : ['favicon']),
      'history',
      ...(firefox ? [] : ['offscreen']),
      'scripting',
      'search',
      'sessions',
      'storage',
      'tabs',
      // Without this, Chromium stores 10 MB, which a long rc or a few full registers use up. Neither browser prompts for it.
      'unlimitedStorage',
      // Chromium has a separate switch for user scripts, and Firefox allows this permission only as optional.
      ...(firefox ? [] : ['userScripts']),
      'webNavigation',
      // In Firefox, only `webRequest` can detect that a page is a PDF. Firefox does not prompt the user for it.
      ...(firefox ? ['webRequest'] : []),
    ],
    optional_permissions: [
      'browsingData',
      'clipboardRead',
      'cookies',
      'downloads',
      'nativeMessaging',
      'tabGroups',
      ...(firefox
        ? [...(policies.WITHOUT_USER_SCRIPTS ? [] : ['userScripts']), 'webRequestBlocking']
        : ['contentSettings', 'declarativeNetRequestWithHostAccess', 'pageCapture']),
    ] as UserManifest['optional_permissions'],
    host_permissions: EVERY_PAGE,
    commands: {
      tabnext: { suggested_key: shortcutKeys('K'), description: '__MSG_shortcut_tabnext__' },
      tabprevious: { suggested_key: shortcutKeys('J'), description: '__MSG_shortcut_tabprevious__' },
      // Alt+Shift+V cannot be used: in Firefox, Alt with a menu's letter opens that menu, even with Shift.
      _execute_action: { suggested_key: shortcutKeys('O') },
      // These have no keys of their own: Chromium lets an extension suggest only four.
      ...Object.fromEntries(
        SHORTCUT_NUMBERS.map((number) => [shortcutName(number), { description: `__MSG_shortcut_name__ ${number}` }]),
      ),
    },
    // These are listed here rather than as WXT content scripts: WXT's wrapper announces itself to the page, which could
    // then stop the script.
    content_scripts: [
      { js: ['frame.js'], ...EVERY_FRAME },
      { js: ['top-frame.js'], matches: EVERY_PAGE, run_at: 'document_start' },
      { js: ['hook.js'], world: 'MAIN', ...EVERY_FRAME },
    ],
    web_accessible_resources: [
      { resources: ['overlay.html', 'chunk-*.js', ...(firefox ? [] : ['pdf-gate.html'])], matches: EVERY_PAGE },
      // The second extension goes to the start page by itself. In Firefox it asks: see `newtab.background.ts`.
      ...(firefox ? [] : [{ resources: ['start.html'], extension_ids: NEWTAB_CHROMIUM_IDS }]),
    ],
    // pdf.js needs WebAssembly to decode scanned images. Firefox's default policy would also upgrade the viewers' http:
    // requests to https:.
    content_security_policy: { extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'" },
    ...(firefox
      ? {
          browser_specific_settings: {
            gecko: {
              id: FIREFOX_ID,
              strict_min_version: '142.0',
              data_collection_permissions: {
                required: ['none'],
                ...(policies.DATA_NEEDS_CONSENT && { optional: Object.values(DATA_CATEGORIES).flat() }),
              },
            },
          },
        }
      : { minimum_chrome_version: '128' }),
    ...(!firefox && !policies.WITHOUT_KEY && { key: CHROMIUM_KEY }),
  };
}
