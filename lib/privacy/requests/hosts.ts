import { decodeText } from '@/lib/core/rc/decode';

export interface HostList {
  /** The hosts in ASCII, without duplicates and without subdomains of other listed hosts. */
  hosts: string[];
  /** The lines that block nothing, other than comments and names of the local computer such as `localhost`. */
  skipped: { line: number; text: string }[];
}

const IP_ADDRESS = /^(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f:.]*(?:%\w+)?|0)$/i;
/** A hosts file blocks a name by giving it one of these addresses. Any other address is that of a real server. */
const BLOCKING_ADDRESS = /^(?:0|0\.0\.0\.0|127(?:\.\d+){3}|[0:]*:[0:]*1?)$/;
const LOCAL_HOST_NAME = /^(?:localhost(?:[46]?\.localdomain[46]?|[46])?|local|broadcasthost|ip6-\w+|0\.0\.0\.0)$/i;
const VALID_HOST = /^(?:[\w-]{1,63}\.)+[\w-]{1,63}$/;

function normalizeHost(word: string): string | undefined {
  const name = word.replace(/^\*?\.|\.$/g, '').toLowerCase();
  const isInternational = /[^\0-\x7f]/.test(name) && !/[/:?@\\]/.test(name) && URL.canParse(`http://${name}`);
  const host = isInternational ? new URL(`http://${name}`).hostname : name;
  return host.length <= 253 && VALID_HOST.test(host) ? host : undefined;
}

/** The hosts that a line blocks, or undefined if the line is not understood. */
function hostsBlockedBy(text: string): string[] | undefined {
  // `example.com##.ad` is an Adblock filter that hides an element. It must not be read as a host and a comment.
  if (/^[^\s#]+#[@?$%]*#/.test(text)) return undefined;
  const words =
    text
      .replace(/#.*|^[!;].*|^\[adblock.*/i, '')
      .replace(/^\|\|(\S+)\^$/, '$1')
      .match(/\S+/g) ?? [];
  const address = words.length > 1 && IP_ADDRESS.test(words[0] ?? '') ? words.shift() : undefined;
  const names = words.filter((word) => !LOCAL_HOST_NAME.test(word));
  if (names.length === 0) return [];
  if (address ? !BLOCKING_ADDRESS.test(address) : words.length > 1 || BLOCKING_ADDRESS.test(words[0] ?? ''))
    return undefined;
  const hosts = names.map(normalizeHost);
  return hosts.every((host) => host !== undefined) ? hosts : undefined;
}

function hasListedParent(host: string, all: Set<string>): boolean {
  for (let dot = host.indexOf('.'); dot >= 0; dot = host.indexOf('.', dot + 1))
    if (all.has(host.slice(dot + 1))) return true;
  return false;
}

/** Reads a hosts file, or a list with one host on each line. */
export function parseHosts(text: string): HostList {
  const all = new Set<string>();
  const skipped: HostList['skipped'] = [];
  // DOS's `copy` ends a file with Ctrl-Z. Concatenated files also have byte-order marks inside, which `trim` removes.
  for (const [index, line] of text
    .replaceAll('\x1a', '')
    .split(/\r\n?|\n/)
    .entries()) {
    const hosts = hostsBlockedBy(line.trim());
    if (!hosts) skipped.push({ line: index + 1, text: line.trim() });
    for (const host of hosts ?? []) all.add(host);
  }
  return { hosts: [...all].filter((host) => !hasListedParent(host, all)), skipped };
}

/**
 * Decodes a list without failing on invalid bytes, because comments come in any encoding and do not matter. A host with
 * a byte that is not UTF-8 is later skipped and reported.
 */
export function decodeHostList(bytes: Uint8Array, contentType?: string): string {
  try {
    return decodeText(bytes, contentType);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
