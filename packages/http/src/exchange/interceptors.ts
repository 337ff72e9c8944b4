import { endpointError, type Site } from '../errors/endpoint-error.js';
import { kindOf } from '../errors/refusal.js';
import type { HttpRequest } from '../request/http-request.js';
import { checkResponse, type Transport } from './transport.js';

/**
 * Runs around the exchange of a request for a response, of any status. It may call `next` never,
 * once or many times, with the request or a changed copy.
 */
export type Interceptor = (
  request: HttpRequest,
  next: (request: HttpRequest) => Promise<Response>,
) => Response | PromiseLike<Response>;

/** The first interceptor is outermost. */
export function withInterceptors(
  site: Site,
  interceptors: readonly Interceptor[],
  transport: Transport,
): Transport {
  return interceptors.reduceRight<Transport>((inner, interceptor, index) => {
    const source = `interceptors[${index}]`;
    return async (given, delivery) => {
      const next = async (request: HttpRequest) => {
        checkRequest(site, source, request);
        // A copy, so that what inner interceptors add is gone when this one sends again.
        return inner({ ...request, headers: new Headers(request.headers) }, delivery);
      };
      return checkResponse(site, source, await interceptor(given, next));
    };
  }, transport);
}

function checkRequest(site: Site, source: string, request: unknown): void {
  const { url, endpoint, signal } = Object(request);
  if (typeof url === 'string' && typeof endpoint === 'string' && signal) return;
  throw endpointError(
    site,
    'HEDDLE_INVALID_ARGUMENT',
    `${source} must pass next() the request, or a copy such as { ...request, url } whose url is ` +
      `a string, but passed ${kindOf(request)}.`,
  );
}
