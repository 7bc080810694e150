import type { UserManifest } from 'wxt';
import { CHROMIUM_KEY, FIREFOX_ID } from '../lib/integrations/companion/identity';

const EVERY_PAGE = ['<all_urls>'];
const EVERY_FRAME = {
  matches: EVERY_PAGE,
  run_at: 'document_start',
  all_frames: true,
  match_about_blank: true,
  match_origin_as_fallback: true,
} as const;

export function manifest(browser: string): UserManifest {
  const firefox = browser === 'firefox';
  return {
    name: 'Vimana',
    description: '__MSG_extension_description__',
    default_locale: 'en',
    permissions: [
      'alarms',
      'bookmarks',
      'clipboardRead',
      'clipboardWrite',
      // Firefox takes neither as an optional permission, and asks the user about neither.
      ...(firefox ? ['contextualIdentities', 'declarativeNetRequestWithHostAccess'] : []),
      'history',
      ...(firefox ? [] : ['offscreen']),
      'scripting',
      'search',
      'sessions',
      'storage',
      'tabs',
      // Chromium has a switch of its own for user scripts, and Firefox takes the permission only as an optional one.
      ...(firefox ? [] : ['userScripts']),
      'webNavigation',
      // Nothing else in Firefox tells that a page is a PDF. It asks the user nothing for this one.
      ...(firefox ? ['webRequest'] : []),
    ],
    optional_permissions: [
      'browsingData',
      'cookies',
      'downloads',
      'nativeMessaging',
      'tabGroups',
      ...(firefox
        ? ['userScripts', 'webRequestBlocking']
        : ['contentSettings', 'declarativeNetRequestWithHostAccess', 'pageCapture']),
    ] as UserManifest['optional_permissions'],
    host_permissions: EVERY_PAGE,
    commands: {
      tabnext: { suggested_key: { default: 'Alt+Shift+K' }, description: '__MSG_shortcut_tabnext__' },
      tabprevious: { suggested_key: { default: 'Alt+Shift+J' }, description: '__MSG_shortcut_tabprevious__' },
      // Not V: Firefox takes Alt with a menu's letter for that menu, with Shift too.
      _execute_action: { suggested_key: { default: 'Alt+Shift+O' } },
    },
    // Listed by hand: WXT's wrapper for content scripts announces itself to the page, which could then stop it.
    content_scripts: [
      { js: ['frame.js'], ...EVERY_FRAME },
      { js: ['hook.js'], world: 'MAIN', ...EVERY_FRAME },
    ],
    web_accessible_resources: [
      { resources: ['overlay.html', 'chunk-*.js', ...(firefox ? [] : ['pdf-gate.html'])], matches: EVERY_PAGE },
    ],
    // pdf.js decodes scans in WebAssembly. Firefox's default would also turn the viewers' http: requests into https:.
    content_security_policy: { extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'" },
    ...(firefox
      ? {
          browser_specific_settings: {
            gecko: {
              id: FIREFOX_ID,
              strict_min_version: '142.0',
              data_collection_permissions: { required: ['none'] },
            },
          },
        }
      : { minimum_chrome_version: '128' }),
    // A store assigns the id itself, and refuses a package that has a key.
    ...(!firefox && !process.env.VIMANA_FOR_STORE && { key: CHROMIUM_KEY }),
  };
}
