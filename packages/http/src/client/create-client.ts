import { createProxy, HeddleError } from '@heddle/core';
import { declarationOf } from '../endpoint/declaration.js';
import type { Endpoint } from '../endpoint/endpoint.js';
import { type Plan, planEndpoint } from '../endpoint/plan.js';
import { kindOf } from '../errors/refusal.js';
import { execute } from '../exchange/execute.js';
import { holdsOwnFields } from '../request/fields.js';
import { adaptMethod } from './adapt-method.js';
import { type ClientOptions, checkClientOptions } from './client-options.js';

/** The client that `createClient` makes of these endpoints: a method for each. */
export type Client<Endpoints> = {
  [Name in keyof Endpoints]: Endpoints[Name] extends Endpoint<infer Args, infer Returned>
    ? Record<never, never> extends Args
      ? (args?: { [Key in keyof Args]: Args[Key] }) => Returned
      : (args: { [Key in keyof Args]: Args[Key] }) => Returned
    : never;
};

// A client with a `then` would send a request whenever it was returned from an async function,
// and one with a `toJSON`, whenever it was logged.
const RESERVED_NAMES = ['', 'constructor', 'then', 'toJSON'];

/**
 * Makes a typed client of an HTTP API: a dynamic proxy, with a method for each endpoint.
 *
 * @throws `HEDDLE_INVALID_OPTION` or `HEDDLE_HTTP_INVALID_ENDPOINT`. Every option and declaration
 * is checked here, not at the first call.
 */
export function createClient<Endpoints extends { readonly [Name in keyof Endpoints]: Endpoint }>(
  options: ClientOptions,
  endpoints: Endpoints,
): Client<Endpoints> {
  checkClientOptions(options);
  const name = options.name ?? 'HttpClient';
  const plans = planEndpoints(name, options, endpoints);
  const client = createProxy<Record<string, unknown>>(
    { invoke: (_client, method, args) => execute(plans.get(method.name) as Plan, args[0]) },
    { name, methods: [...plans.keys()], async: true, aspects: options.aspects },
  );
  for (const [key, { adapter }] of plans) {
    if (adapter) adaptMethod(client, key, adapter);
  }
  return client as Client<Endpoints>;
}

function planEndpoints(clientName: string, options: ClientOptions, endpoints: unknown) {
  const entries = holdsOwnFields(endpoints) ? Object.entries(endpoints) : undefined;
  if (!entries?.length) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      "createClient(): expected an object of endpoints, such as { list: get('/albums') }, but " +
        `got ${entries ? 'an empty one' : kindOf(endpoints)}.`,
    );
  }
  const plans = new Map<string, Plan>();
  for (const [key, endpoint] of entries) {
    const name = `${clientName}.${key}`;
    const refusal = (problem: string) =>
      new HeddleError('HEDDLE_HTTP_INVALID_ENDPOINT', `${name}: ${problem}`);
    if (RESERVED_NAMES.includes(key)) throw refusal(`"${key}" cannot name an endpoint. Rename it.`);
    const declaration = declarationOf(endpoint);
    if (!declaration) {
      throw refusal(`expected an endpoint, such as get('/albums'), but got ${kindOf(endpoint)}.`);
    }
    plans.set(key, planEndpoint(name, declaration, options));
  }
  return plans;
}
