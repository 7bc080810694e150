const FETCH_TIMEOUT_MS = 20_000;

export interface FetchedResource {
  blob: Blob;
  /** The address after any redirects. */
  finalUrl: string;
}

export async function fetchResource(url: string, options?: RequestInit): Promise<FetchedResource> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS), ...options });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return { blob: await response.blob(), finalUrl: response.url };
}
