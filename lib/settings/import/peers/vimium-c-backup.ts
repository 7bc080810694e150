import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { readJsonSettings } from '../json-settings';
import { translateKeyNotation } from '../keys';
import type { PeerStatement } from '../peer';
import { regexToSitePattern } from '../rules';
import { refuseTranslation } from '../session';
import { exactSitePattern } from '../site-rules';
import { readPeerStatements, TRAILING_BACKSLASH } from '../statements';
import { type BackupDialect, readBackup } from './vimium-backup';
import { translateSearchEngine } from './vimium-c-engines';

/** After two backslashes, the next line's indentation is dropped too. */
export const VIMIUM_C_LINES = {
  comment: /^["#!]/,
  continues: TRAILING_BACKSLASH.continues,
  join: (lines: string[]): string => lines.join('\n').replace(/\\\\\n[ \t]*|\\\n/g, ''),
};

/** The shortest keywords of the engines that Vimium C has in English. */
const DEFAULT_ENGINES = `g: https://www.google.com/search?q=%s Google
bi: https://www.bing.com/search?q=%s Bing
b: https://www.baidu.com/s?ie=utf-8&wd=%s Baidu
br: https://search.brave.com/search?q=%s Brave
d: https://duckduckgo.com/?q=%s DuckDuckGo
ec: https://www.ecosia.org/search?q=%s Ecosia
qw: https://www.qwant.com/?q=%s Qwant
ya: https://yandex.com/search/?text=%s Yandex
yh: https://search.yahoo.com/search?p=%s Yahoo
gm: https://www.google.com/maps?q=%s Google Maps
gs: https://scholar.google.com/scholar?q=%s Google Scholar
y: https://www.youtube.com/results?search_query=%s YouTube
w: https://www.wikipedia.org/w/index.php?search=%s Wikipedia
az: https://www.amazon.com/s?k=%s Amazon
gh: https://github.com/search?q=%s GitHub`;

/** What an export says about itself. */
const DESCRIPTIVE_KEYS = /^(name|time|environment|author|description|chrome|chromium|firefox|@.*)$/;

/** An export writes the lines that have one of the user's private words in Base64. */
function decodeHiddenLines(text: string): string {
  return text.replace(/^\$base64:(.*)$/gm, (line, encoded: string) => {
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0)));
    } catch {
      return line;
    }
  });
}

function decodeValue(value: unknown): unknown {
  const isLines = Array.isArray(value) && value.length > 0 && value.every((line) => typeof line === 'string');
  const joined = isLines ? value.join('\n') : value;
  if (typeof joined === 'string') return decodeHiddenLines(joined).replaceAll('\u00a0', ' ');
  return joined;
}

/** `^` starts a regular expression, `:` the start of an address, and a backtick a URL pattern. */
function translatePattern(written: string): string {
  const pattern = decodeHiddenLines(written);
  if (pattern.startsWith('^')) return regexToSitePattern(pattern);
  if (pattern.startsWith(':')) return regexToSitePattern(`^${escapeRegExp(pattern.slice(1))}`);
  const [, scheme = '', host = '', path = ''] =
    /^`([\w*]+):\/\/([\w.*-]+)(\/[\w./*~-]*)?$/.exec(pattern) ?? refuseTranslation('form');
  return exactSitePattern(scheme, host, path);
}

export function readVimiumCBackup(file: string, readMappings: BackupDialect['readMappings']): PeerStatement[] {
  const json = readJsonSettings(file);
  const entries = Object.entries(json.settings);
  const comments = entries
    .filter(([key]) => DESCRIPTIVE_KEYS.test(key))
    .map(([key, value]) => ({ line: json.lineOf(key), text: `${key}: ${JSON.stringify(value)}` }));
  // `null` stands for the default.
  const settings = Object.fromEntries(entries.filter(([key, value]) => value !== null && !DESCRIPTIVE_KEYS.test(key)));
  return readBackup(
    { ...json, settings, otherLines: [...json.otherLines, ...comments, { line: 0, text: '' }] },
    {
      defaults: {
        grabBackFocus: false,
        scrollStepSize: 100,
        linkHintCharacters: 'sadjklewcmpgh',

        waitForEnter: true,
        exclusionRules: [{ pattern: ':https://mail.google.com/', passKeys: '' }],
        searchEngines: DEFAULT_ENGINES,
      },
      decodeValue,
      readMappings,
      readSearchEngines: (lines) => readPeerStatements(lines, { ...VIMIUM_C_LINES, translate: translateSearchEngine }),
      translatePattern,
      // After `^`, the keys are the only ones that Vimium C keeps.
      translatePassKeys: (keys, session) =>
        /^\^ \S/.test(keys)
          ? refuseTranslation('except')
          : (keys.match(/\S+/g) ?? []).map((key) => translateKeyNotation(key, session)).join(''),
      hintSelectors: { label: /\.LH\b|\.vimiumHintMarker/, typed: /\.MC\b|\.matchingCharacter/ },
    },
  );
}
