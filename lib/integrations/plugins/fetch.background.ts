import * as z from 'zod/mini';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { isLocalHost } from '@/lib/page/styles/public-host';

const MAX_RESPONSE_MB = 8;
const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_TIMEOUT_MS = 120_000;

export const fetchRequestSchema = z.object({
  url: z.string(),
  method: z.optional(z.string()),
  headers: z.optional(z.record(z.string(), z.string())),
  body: z.optional(z.string()),
  timeout: z.optional(z.number().check(z.positive())),
  local: z.optional(z.boolean()),
});

type FetchRequest = z.output<typeof fetchRequestSchema>;

/** An address often comes from the page, which must not reach machines that only the user can reach. */
function checkAddress(url: string, local: boolean | undefined): URL {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) fail('plugin.fetch.badUrl');
  return local || !isLocalHost(parsed.hostname) ? parsed : fail('plugin.fetch.local', { host: parsed.host });
}

function decoderFor(contentType: string | null): TextDecoder {
  try {
    return new TextDecoder(/charset="?([^\s;"]+)/i.exec(contentType ?? '')?.[1]);
  } catch {
    return new TextDecoder();
  }
}

/** Counts the bytes as they arrive, because `Content-Length` may be missing, or be the compressed size. */
async function readLimitedText({ body, headers }: Response, host: string): Promise<string> {
  const reader = body?.getReader();
  const decoder = decoderFor(headers.get('content-type'));
  let [text, size] = ['', 0];
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    size += chunk.length;
    if (size > MAX_RESPONSE_MB * 1024 * 1024) fail('plugin.fetch.tooLarge', { host, limit: MAX_RESPONSE_MB });
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** Errors name only the host: they end up in `:messages`, and the rest of an address may hold a key. */
export async function fetchForPlugin(request: FetchRequest): Promise<Vimana.FetchResult> {
  const { url, method = 'GET', headers = {}, body, local } = request;
  const { host } = checkAddress(url, local);
  const timeout = Math.min(request.timeout ?? DEFAULT_TIMEOUT_MS, MAX_TIMEOUT_MS);
  // The browser does not say where a redirect leads before following it, so the plugin's headers and body could be
  // sent to any host.
  const followsRedirects = /^(get|head)$/i.test(method) && Object.keys(headers).length === 0;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeout);
  try {
    const response = await fetch(url, {
      method,
      headers,
      body,
      signal: controller.signal,
      redirect: followsRedirects ? 'follow' : 'manual',
      credentials: 'omit',
      cache: 'no-store',
      referrerPolicy: 'no-referrer',
      // Without this, a POST gives the site an id that is unique to the profile: Firefox sends the extension's address
      // as `Origin`. It counts every host that the extension may access as the same origin.
      mode: import.meta.env.FIREFOX ? 'same-origin' : 'cors',
    });
    if (response.type === 'opaqueredirect') fail('plugin.fetch.redirected', { host });
    checkAddress(response.url, local);
    const { ok, status, url: finalUrl } = response;
    const responseHeaders: Record<string, string> = {};
    response.headers.forEach((value, name) => (responseHeaders[name] = value));
    return { ok, status, url: finalUrl, headers: responseHeaders, text: await readLimitedText(response, host) };
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (controller.signal.aborted) fail('plugin.fetch.slow', { host, seconds: timeout / 1000 });
    return fail('plugin.fetch.failed', { host, cause: messageOf(error).replaceAll(url, host) });
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
