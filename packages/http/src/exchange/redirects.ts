import { endpointError, locate, type Site } from '../errors/endpoint-error.js';
import { Refusal } from '../errors/refusal.js';
import { isHttp } from '../request/base-url.js';
import type { HttpRequest } from '../request/http-request.js';
import { discard, type Transport } from './transport.js';

export type RedirectPolicy = 'same-origin' | 'any-origin' | 'none';

const CODE = 'HEDDLE_HTTP_REDIRECT';
const MAX_REDIRECTS = 10;
const STATUSES = new Set([301, 302, 303, 307, 308]);
const BODY_HEADERS = ['content-type', 'content-encoding', 'content-language', 'content-location'];
const PUBLIC_HEADERS = new Set(['accept', 'range']);

/**
 * Follows redirects in place of `fetch`, which drops Authorization and Cookie on the way to
 * another origin, but takes along the body and every other header, X-Api-Key included.
 */
export function withRedirects(site: Site, policy: RedirectPolicy, transport: Transport): Transport {
  if (policy === 'none') return transport;
  return async (first, delivery) => {
    let request = first;
    for (let followed = 0; followed <= MAX_REDIRECTS; followed++) {
      const response = await transport(request, delivery);
      const location = STATUSES.has(response.status) ? response.headers.get('location') : null;
      if (location === null) return checkVisible(site, response);
      discard(response);
      try {
        request = redirect(request, response.status, location, policy);
      } catch (error) {
        throw locate(site, CODE, error);
      }
    }
    throw endpointError(site, CODE, `the server redirected more than ${MAX_REDIRECTS} times.`);
  };
}

function checkVisible(site: Site, response: Response): Response {
  if (response.type !== 'opaqueredirect') return response;
  throw endpointError(
    site,
    CODE,
    'the server redirected, and the browser hides where to. To let the browser follow, set ' +
      '"fetch" to (url, init) => fetch(url, { ...init, redirect: "follow" }).',
  );
}

function redirect(
  request: HttpRequest,
  status: number,
  location: string,
  policy: RedirectPolicy,
): HttpRequest {
  const from = new URL(request.url);
  const to = resolve(location, from);
  const next = { ...request, url: to.href, headers: new Headers(request.headers) };
  if (turnsIntoGet(status, request.method)) {
    next.method = 'GET';
    next.body = undefined;
    for (const name of BODY_HEADERS) next.headers.delete(name);
  }
  if (to.origin === from.origin) return next;

  const refusal = (reason: string) =>
    new Refusal(`the server redirected (${status}) to another origin, ${to.origin}. ${reason}`);
  if (from.protocol === 'https:' && to.protocol === 'http:') {
    throw refusal('A redirect from https to http is never followed.');
  }
  if (next.body !== undefined) throw refusal('A body is never sent on. Correct "baseUrl".');
  if (policy === 'same-origin') {
    throw refusal('Correct "baseUrl", or set redirects: "any-origin" to go without credentials.');
  }
  next.headers = new Headers([...next.headers].filter(([name]) => PUBLIC_HEADERS.has(name)));
  return next;
}

function resolve(location: string, from: URL): URL {
  // Headers are read as Latin-1, so each of these characters is one byte of a UTF-8 sequence.
  const escaped = location.replace(/[\x80-\xff]/g, (it) => `%${it.charCodeAt(0).toString(16)}`);
  const to = URL.canParse(escaped, from.href) ? new URL(escaped, from) : undefined;
  if (to && isHttp(to) && !to.username && !to.password) return to;
  throw new Refusal(
    'the server redirected to a Location that is not an http(s) URL, or that holds credentials.',
  );
}

/** As the Fetch standard has it. */
function turnsIntoGet(status: number, method: string): boolean {
  if (status === 303) return method !== 'HEAD';
  return (status === 301 || status === 302) && method === 'POST';
}
