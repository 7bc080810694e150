import { parse as parseHost } from 'tldts';
import { hierarchical } from './url-edit';

/** Takes labels off the front of the host, down to the registered domain. `www` goes only when it is the last. */
export function parentDomain(address: string, levels: number): string | undefined {
  const url = hierarchical(address);
  const { domain, subdomain } = parseHost(url?.hostname ?? '', { allowPrivateDomains: true });
  if (!url || !domain || !subdomain) return undefined;
  const labels = subdomain.split('.');
  const keepsWww = labels[0] === 'www' && labels.length > 1;
  url.hostname = [...(keepsWww ? ['www'] : []), ...labels.slice(Number(keepsWww) + levels), domain].join('.');
  // They were meant for the other host.
  url.username = url.password = '';
  return url.href;
}
