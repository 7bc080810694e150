import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../../scripts/browsers.js';
import { siteFolder, SITES } from '../../../scripts/sites.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.xhtml': 'application/xhtml+xml',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.pdf': 'application/pdf',
};

/** A web server on a free loopback port. Every `*.test` host reaches it. */
export async function startSite() {
  const routes = new Map();
  const requests = [];
  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();

  const origin = (host = 'a.test') => `http://${host}:${port}`;
  const url = (target = '', host) => new URL(target, origin(host)).href;
  const hosts = { origin: 'a.test', other: 'b.test', third: 'c.test' };
  const fill = (html) => html.replace(/\{\{(origin|other|third)\}\}/g, (_, name) => origin(hosts[name]));

  async function load(pathname) {
    const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    const [, first, ...rest] = path.posix.normalize(file).split('/');
    const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
    if (Object.hasOwn(SITES, first))
      return { type, body: await readFile(path.join(siteFolder(SITES[first]), ...rest)) };
    const body = await readFile(path.join(ROOT, 'test/pages', first, ...rest));
    return { type, body: file.endsWith('.html') ? fill(body.toString()) : body };
  }

  async function serve(request, response) {
    const { href, hostname, pathname, search } = new URL(`http://${request.headers.host}${request.url}`);
    const { method, headers } = request;
    if (pathname !== '/favicon.ico')
      requests.push({ method, url: href, host: hostname, path: pathname + search, headers });
    if (routes.has(pathname)) return routes.get(pathname)(request, response);
    const found = await load(pathname).catch(() => undefined);
    response.writeHead(found ? 200 : 404, { 'content-type': found?.type ?? TYPES['.html'] });
    response.end(found?.body ?? '<!doctype html><title>Not found</title>Not found');
  }

  function route(target, handler, host) {
    routes.set(new URL(url(target)).pathname, handler);
    return url(target, host);
  }

  function page(html, { headers, delay = 0, status = 200, host, path = `page-${routes.size + 1}.html` } = {}) {
    const body = fill(/^\s*<[!?]/.test(html) ? html : `<!doctype html>${html}`);
    async function respond(_, response) {
      if (delay) await sleep(delay, undefined, { ref: false });
      response.setHeader('content-type', TYPES['.html']).writeHead(status, headers).end(body);
    }
    return route(path, respond, host);
  }

  function close() {
    server.close();
    server.closeAllConnections();
  }

  return { port, origin, url, page, route, requests, close };
}
