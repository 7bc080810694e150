import { parse as parseHost } from 'tldts';
import { parseHierarchicalUrl } from './url-edit';

/**
 * Removes `levels` subdomains from the front of the host, stopping at the registered domain. `www` is removed only when
 * it is the only subdomain.
 */
export function parentDomain(address: string, levels: number): string | undefined {
  const url = parseHierarchicalUrl(address);
  const { domain, subdomain } = parseHost(url?.hostname ?? '', { allowPrivateDomains: true });
  if (!url || !domain || !subdomain) return undefined;
  const labels = subdomain.split('.');
  const keepsWww = labels[0] === 'www' && labels.length > 1;
  url.hostname = [...(keepsWww ? ['www'] : []), ...labels.slice(Number(keepsWww) + levels), domain].join('.');
  // The credentials belong to the original host.
  url.username = url.password = '';
  return url.href;
}
