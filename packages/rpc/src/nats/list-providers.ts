import { checkOptions, HeddleError } from '@heddle/core';
import { ErrorCode, type NatsConnection, RequestStrategy } from 'nats';
import { durationRule, nameRule } from '../rules.js';
import { codeOf, DEFAULT_PREFIX, prefixRule, requireConnection } from './connection.js';

export interface ListProvidersOptions {
  /** That of the providers' transport. Default: `'rpc'`. */
  readonly prefix?: string | undefined;
  /** How long to collect answers. A provider that is slower is left out. Default: 1000. */
  readonly waitMs?: number | undefined;
}

export interface ProviderInfo {
  /** Given by NATS, and new with each `expose()`. */
  readonly id: string;
  readonly version: string;
  readonly methods: readonly string[];
}

/** Asks NATS service discovery who provides a service now. Calls do not need this. */
export async function listProviders(
  connection: NatsConnection,
  name: string,
  options: ListProvidersOptions = {},
): Promise<ProviderInfo[]> {
  requireConnection('listProviders()', connection);
  // To NATS, an empty name asks for every service.
  if (!nameRule.accepts(name)) {
    const message = `listProviders(): the name of a service must be ${nameRule.expected}.`;
    throw new HeddleError('HEDDLE_INVALID_ARGUMENT', message);
  }
  checkOptions('listProviders()', options, { prefix: prefixRule, waitMs: durationRule });
  const { prefix = DEFAULT_PREFIX, waitMs = 1000 } = options;

  const discovery = connection.services.client({
    strategy: RequestStrategy.Timer,
    maxWait: waitMs,
  });
  const providers: ProviderInfo[] = [];
  try {
    for await (const { id, version, endpoints } of await discovery.info(name)) {
      const methods = (endpoints ?? [])
        .filter((endpoint) => endpoint.subject === `${prefix}.${name}.${endpoint.name}`)
        .map((endpoint) => endpoint.name);
      if (methods.length > 0) providers.push({ id, version, methods });
    }
  } catch (cause) {
    if (codeOf(cause) === ErrorCode.NoResponders) return providers;
    const message = `listProviders() of "${name}" failed: ${cause}`;
    throw new HeddleError('HEDDLE_RPC_TRANSPORT_FAILED', message, { cause });
  }
  return providers;
}
