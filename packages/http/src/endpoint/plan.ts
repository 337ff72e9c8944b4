import { checkOptions } from '@heddle/core';
import type { ClientOptions } from '../client/client-options.js';
import { locate, type Site } from '../errors/endpoint-error.js';
import { withInterceptors } from '../exchange/interceptors.js';
import { withRedirects } from '../exchange/redirects.js';
import { overFetch, type Transport } from '../exchange/transport.js';
import { parseBaseUrl } from '../request/base-url.js';
import {
  compileHeaders,
  type HeaderLayer,
  type HeaderSupplier,
  toLayer,
} from '../request/header-layers.js';
import { compileUrl, type UrlBuilder } from '../request/url-template.js';
import type { Declaration } from './declaration.js';
import {
  DEFAULT_MAX_RESPONSE_BYTES,
  DEFAULT_TIMEOUT_MS,
  endpointRules,
} from './endpoint-options.js';
import { readSteps, type Steps } from './steps.js';

/** All that a call needs, parsed and checked once. */
export interface Plan extends Site, Steps {
  readonly method: string;
  readonly isIdempotent: boolean;
  readonly buildUrl: UrlBuilder;
  readonly accept: HeaderLayer;
  readonly contentType: HeaderLayer;
  readonly clientHeaders: HeaderSupplier;
  readonly endpointHeaders: HeaderSupplier;
  readonly timeoutMs: number;
  readonly maxResponseBytes: number;
  readonly transport: Transport;
}

export function planEndpoint(name: string, declaration: Declaration, client: ClientOptions): Plan {
  const { method, template, options } = declaration;
  // A fixed query may hold a key, and a template that is wrongly a whole URL, a password.
  const route = String(template).replace(/\?.*|(?<=\/\/)[^/]*@/gs, '');
  const label = `${name} (${method} ${route || '/'})`;
  checkOptions(label, options, endpointRules);
  const isIdempotent = options.idempotent ?? (method !== 'POST' && method !== 'PATCH');
  const site = { name, label };

  const checked = <Part>(code: string, read: () => Part): Part => {
    try {
      return read();
    } catch (error) {
      throw locate(site, code, error);
    }
  };
  const { baseUrl, ...headers } = checked('HEDDLE_INVALID_OPTION', () => ({
    baseUrl: parseBaseUrl(client.baseUrl),
    clientHeaders: compileHeaders(client.headers),
    endpointHeaders: compileHeaders(options.headers),
  }));
  const declared = checked('HEDDLE_HTTP_INVALID_ENDPOINT', () => {
    const steps = readSteps(name, declaration);
    return {
      ...steps,
      buildUrl: compileUrl(baseUrl, template),
      accept: toLayer({ accept: steps.decoder.accept }),
      contentType: toLayer({ 'content-type': steps.encoder?.contentType }),
    };
  });

  const redirects = options.redirects ?? client.redirects ?? 'same-origin';
  // Interceptors are outside redirects, so that none can add a credential for another origin.
  const network = withRedirects(site, redirects, overFetch(site, client.fetch));
  return {
    ...site,
    ...headers,
    ...declared,
    method,
    isIdempotent,
    timeoutMs: options.timeoutMs ?? client.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    maxResponseBytes:
      options.maxResponseBytes ?? client.maxResponseBytes ?? DEFAULT_MAX_RESPONSE_BYTES,
    transport: withInterceptors(site, client.interceptors ?? [], network),
  };
}
