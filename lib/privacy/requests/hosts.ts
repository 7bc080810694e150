import { decodeText } from '@/lib/core/rc/decode';

export interface HostList {
  /** Each once, in ASCII, and none that another one covers. */
  hosts: string[];
  /** The lines that block nothing, apart from comments and a computer's names for itself. */
  skipped: { line: number; text: string }[];
}

const ADDRESS = /^(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f:.]*(?:%\w+)?|0)$/i;
/** A hosts file blocks a name by giving it one of these. With any other it tells where a server is. */
const NOWHERE = /^(?:0|0\.0\.0\.0|127(?:\.\d+){3}|[0:]*:[0:]*1?)$/;
const OWN_NAME = /^(?:localhost(?:[46]?\.localdomain[46]?|[46])?|local|broadcasthost|ip6-\w+|0\.0\.0\.0)$/i;
const HOST = /^(?:[\w-]{1,63}\.)+[\w-]{1,63}$/;

function hostOf(word: string): string | undefined {
  const name = word.replace(/^\*?\.|\.$/g, '').toLowerCase();
  const isForeign = /[^\0-\x7f]/.test(name) && !/[/:?@\\]/.test(name) && URL.canParse(`http://${name}`);
  const host = isForeign ? new URL(`http://${name}`).hostname : name;
  return host.length <= 253 && HOST.test(host) ? host : undefined;
}

/** The hosts that a line blocks, or undefined if it is not understood. */
function hostsIn(text: string): string[] | undefined {
  // In an Adblock filter, `example.com##.ad` hides an element, and so is no host with a comment.
  if (/^[^\s#]+#[@?$%]*#/.test(text)) return undefined;
  const words =
    text
      .replace(/#.*|^[!;].*|^\[adblock.*/i, '')
      .replace(/^\|\|(\S+)\^$/, '$1')
      .match(/\S+/g) ?? [];
  const address = words.length > 1 && ADDRESS.test(words[0] ?? '') ? words.shift() : undefined;
  const names = words.filter((word) => !OWN_NAME.test(word));
  if (names.length === 0) return [];
  if (address ? !NOWHERE.test(address) : words.length > 1 || NOWHERE.test(words[0] ?? '')) return undefined;
  const hosts = names.map(hostOf);
  return hosts.every((host) => host !== undefined) ? hosts : undefined;
}

function isCovered(host: string, all: Set<string>): boolean {
  for (let dot = host.indexOf('.'); dot >= 0; dot = host.indexOf('.', dot + 1))
    if (all.has(host.slice(dot + 1))) return true;
  return false;
}

/** Reads a hosts file, or a list with one host on each line. */
export function parseHosts(text: string): HostList {
  const all = new Set<string>();
  const skipped: HostList['skipped'] = [];
  // Files end in Ctrl-Z after `copy` in DOS, and joined ones have byte-order marks inside, which `trim` takes.
  for (const [index, line] of text
    .replaceAll('\x1a', '')
    .split(/\r\n?|\n/)
    .entries()) {
    const hosts = hostsIn(line.trim());
    if (!hosts) skipped.push({ line: index + 1, text: line.trim() });
    for (const host of hosts ?? []) all.add(host);
  }
  return { hosts: [...all].filter((host) => !isCovered(host, all)), skipped };
}

/** Comments come in all encodings, and do not matter. A host with a byte that is not UTF-8 is skipped and reported. */
export function decodeList(bytes: Uint8Array, contentType?: string): string {
  try {
    return decodeText(bytes, contentType);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
