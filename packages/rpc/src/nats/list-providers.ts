import { checkOptions, HeddleError } from '@heddle/core';
import { isPlainObject } from '@heddle/core/authoring';
import { durationRule, nameRule } from '../rules.js';
import { fromJson } from '../wire/json.js';
import {
  DEFAULT_PREFIX,
  failureOf,
  type NatsConnection,
  prefixRule,
  requireConnection,
} from './connection.js';
import { infoSubject } from './discovery.js';
import { textOf } from './payload.js';

export interface ListProvidersOptions {
  /** That of the providers' transport. Default: `'rpc'`. */
  readonly prefix?: string | undefined;
  /** How long to collect answers. A provider that is slower is left out. Default: 1000. */
  readonly waitMs?: number | undefined;
}

export interface ProviderInfo {
  /** New with each `expose()`. */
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

  const providers: ProviderInfo[] = [];
  try {
    const asked = { maxWait: waitMs };
    for await (const reply of await connection.requestMany(infoSubject(name), Buffer.of(), asked)) {
      const info = fromJson(textOf(reply));
      if (!isPlainObject(info) || !Array.isArray(info.endpoints)) continue;
      const methods = info.endpoints
        .filter(isPlainObject)
        .filter((endpoint) => endpoint.subject === `${prefix}.${name}.${endpoint.name}`)
        .map((endpoint) => String(endpoint.name));
      if (methods.length === 0) continue;
      providers.push({ id: String(info.id), version: String(info.version), methods });
    }
  } catch (cause) {
    if (failureOf(cause) === 'no-provider') return providers;
    const message = `listProviders() of "${name}" failed: ${cause}`;
    throw new HeddleError('HEDDLE_RPC_TRANSPORT_FAILED', message, { cause });
  }
  return providers;
}
