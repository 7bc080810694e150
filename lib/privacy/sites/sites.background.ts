import { browser, type Browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import type { AnyOption } from '@/lib/core/config/option';
import { sitePatternParts } from '@/lib/core/config/site-pattern';
import { settingWord } from '@/lib/core/ex/option-value';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import {
  registerConfigApplier,
  reportConfigError,
  reportConfigWarning,
} from '@/lib/privacy/rules/config-applier.background';
import { siteValuesOf, withSitePrefix } from '@/lib/privacy/rules/rule';
import { askablePermissionOptions, images, popups, scripts } from './sites.commands';

interface ContentSettingEntry {
  name: string;
  pattern: string;
  setting: string;
  line: string;
}

const CHROMIUM_ONLY_OPTIONS: AnyOption[] = [popups, ...askablePermissionOptions];
const ALL_SITE_OPTIONS: AnyOption[] = [scripts, images, ...CHROMIUM_ONLY_OPTIONS];
const CHROMIUM_NAMES: Record<string, string> = { scripts: 'javascript', geolocation: 'location' };

function contentSettingEntries(config: Config, options: AnyOption[]): ContentSettingEntry[] {
  return options.flatMap((option) =>
    siteValuesOf(config, option)
      // A default value for all sites is not applied: it would override all that the user has chosen in the browser's
      // own settings.
      .filter(({ pattern, value }) => pattern !== '*' || value !== option.default)
      .map(({ pattern, value }) => ({
        name: option.name,
        pattern,
        setting: typeof value === 'boolean' ? (value ? 'allow' : 'block') : String(value),
        line: withSitePrefix(pattern, `set ${settingWord(option, value)}`),
      })),
  );
}

function primaryPatterns(pattern: string): string[] {
  if (pattern === '*') return ['<all_urls>'];
  const { scheme = '*', host, port = '*' } = sitePatternParts(pattern);
  const hosts = /^[\d.]+$|^\[/.test(host) ? host : `*.${host}`;
  return (scheme === '*' ? ['http', 'https'] : [scheme]).map((one) => `${one}://${hosts}:${port}/*`);
}

function contentSettingApi(name: string): Browser.contentSettings.ContentSetting<string> {
  return browser.contentSettings[(CHROMIUM_NAMES[name] ?? name) as 'images'];
}

async function applyContentSettings(entries: ContentSettingEntry[]): Promise<void> {
  // All calls are sent without waiting in between, and the browser handles them in order. Otherwise a page that loaded
  // between clearing and setting would find no setting.
  const cleared = ALL_SITE_OPTIONS.map(({ name }) => contentSettingApi(name).clear({}));
  const set = entries.map(({ name, pattern, setting, line }) =>
    Promise.all(
      primaryPatterns(pattern).map((primaryPattern) => contentSettingApi(name).set({ primaryPattern, setting })),
    ).catch((error: unknown) => reportConfigError(t('requests.refused', { line, cause: messageOf(error) }))),
  );
  await Promise.all([...cleared, ...set]);
}

/** Warns of options that Firefox lacks. They are not errors, because the same rc may be used in both browsers. */
async function warnUnsupportedInFirefox(entries: ContentSettingEntry[]): Promise<void> {
  const names = [...new Set(entries.map(({ name }) => `'${name}'`))].join(', ');
  if (names) await reportConfigWarning(t('sites.notInFirefox', { names }));
}

export const siteSettings = service(() =>
  registerConfigApplier<ContentSettingEntry>(
    import.meta.env.FIREFOX
      ? {
          name: 'sites',
          entriesOf: (config) => contentSettingEntries(config, CHROMIUM_ONLY_OPTIONS),
          apply: warnUnsupportedInFirefox,
        }
      : {
          name: 'sites',
          entriesOf: (config) => contentSettingEntries(config, ALL_SITE_OPTIONS),
          permissions: () => ['contentSettings'],
          outlivesPermissions: true,
          apply: applyContentSettings,
        },
  ),
);
