import { type Browser, browser } from 'wxt/browser';
import type { Config } from '@/lib/core/config/config';
import type { AnyOption } from '@/lib/core/config/option';
import { partsOf } from '@/lib/core/config/site-pattern';
import { settingWord } from '@/lib/core/ex/option-value';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { complain, followConfig, warn } from '@/lib/privacy/rules/follow.background';
import { onSite, settingsOf } from '@/lib/privacy/rules/rule';
import { askedFor, images, popups, scripts } from './sites.commands';

interface Wanted {
  name: string;
  pattern: string;
  setting: string;
  line: string;
}

const CHROMIUM_ONLY: AnyOption[] = [popups, ...askedFor];
const ALL: AnyOption[] = [scripts, images, ...CHROMIUM_ONLY];
const CHROMIUM_NAMES: Record<string, string> = { scripts: 'javascript', geolocation: 'location' };

function wantedOf(config: Config, options: AnyOption[]): Wanted[] {
  return options.flatMap((option) =>
    settingsOf(config, option)
      // Ours would win over all that the user has chosen in the browser's own settings.
      .filter(({ pattern, value }) => pattern !== '*' || value !== option.default)
      .map(({ pattern, value }) => ({
        name: option.name,
        pattern,
        setting: typeof value === 'boolean' ? (value ? 'allow' : 'block') : String(value),
        line: onSite(pattern, `set ${settingWord(option, value)}`),
      })),
  );
}

function primaryPatterns(pattern: string): string[] {
  if (pattern === '*') return ['<all_urls>'];
  const { scheme = '*', host, port = '*' } = partsOf(pattern);
  const hosts = /^[\d.]+$|^\[/.test(host) ? host : `*.${host}`;
  return (scheme === '*' ? ['http', 'https'] : [scheme]).map((one) => `${one}://${hosts}:${port}/*`);
}

function settingFor(name: string): Browser.contentSettings.ContentSetting<string> {
  return browser.contentSettings[(CHROMIUM_NAMES[name] ?? name) as 'images'];
}

async function apply(wanted: Wanted[]): Promise<void> {
  // Sent together, as the browser takes them in order, and a page that loaded in between would find no setting.
  const cleared = ALL.map(({ name }) => settingFor(name).clear({}));
  const set = wanted.map(({ name, pattern, setting, line }) =>
    Promise.all(
      primaryPatterns(pattern).map((primaryPattern) => settingFor(name).set({ primaryPattern, setting })),
    ).catch((error: unknown) => complain(t('requests.refused', { line, cause: messageOf(error) }))),
  );
  await Promise.all([...cleared, ...set]);
}

/** One rc may serve both browsers, so these lines are no errors. */
async function tellOfFirefox(wanted: Wanted[]): Promise<void> {
  const names = [...new Set(wanted.map(({ name }) => `'${name}'`))].join(', ');
  if (names) await warn(t('sites.notInFirefox', { names }));
}

export const siteSettings = service(() =>
  followConfig<Wanted>(
    import.meta.env.FIREFOX
      ? { name: 'sites', wanted: (config) => wantedOf(config, CHROMIUM_ONLY), apply: tellOfFirefox }
      : {
          name: 'sites',
          wanted: (config) => wantedOf(config, ALL),
          permissions: () => ['contentSettings'],
          lasting: true,
          apply,
        },
  ),
);
