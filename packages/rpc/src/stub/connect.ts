import { type AspectList, checkOptions, createProxy } from '@heddle/core';
import { embeddedTransport } from '../port/port-transport.js';
import type { Remote, RemoteMethodName } from '../remote.js';
import { durationRule, functionsRule, methodsRule, nameRule, transportRule } from '../rules.js';
import type { Transport } from '../transport.js';
import { Caller } from './caller.js';
import { bearerSource, type MetadataSource, type TokenSource } from './metadata.js';

export interface ConnectOptions<Service> {
  /** The name under which the service is exposed. */
  readonly name: string;
  /** Default: a message channel within this thread. */
  readonly transport?: Transport | undefined;
  /** Advice around each call, on this side. Default: none. */
  readonly aspects?: AspectList | undefined;
  /** How long each attempt waits for its response, once it is sent. Default: 10 000. */
  readonly timeoutMs?: number | undefined;
  /** The methods that may run twice, and so fail over after a timeout. Default: none. */
  readonly idempotent?: readonly RemoteMethodName<Service>[] | undefined;
  /** A bearer token, or a function that is asked for one on each call. Default: none. */
  readonly token?: string | TokenSource | undefined;
  /** Functions that give each call more metadata, such as `traceMetadata`. Default: none. */
  readonly metadata?: MetadataSource | readonly MetadataSource[] | undefined;
}

/**
 * Makes a stub for a remote service. It sends nothing until a method is called, so the provider
 * need not be there yet.
 */
export function connect<Service extends object>(options: ConnectOptions<Service>): Remote<Service> {
  checkOptions('connect()', options, {
    name: { ...nameRule, required: true },
    transport: transportRule,
    aspects: true,
    timeoutMs: durationRule,
    idempotent: methodsRule,
    token: {
      expected: 'a string that is not empty, or a function',
      accepts: (it) => typeof it === 'function' || (typeof it === 'string' && it !== ''),
    },
    metadata: functionsRule,
  });
  const { name, aspects, token, metadata = [] } = options;
  const caller = new Caller({
    service: name,
    transport: options.transport ?? embeddedTransport(),
    timeoutMs: options.timeoutMs ?? 10_000,
    idempotent: new Set(options.idempotent),
    sources: [metadata, token === undefined ? [] : bearerSource(token)].flat(),
  });
  return createProxy<Remote<Service>>(caller, { name, aspects, async: true });
}
