import { HeddleError } from '@heddle/core';
import type { TransactionAdapter } from '../adapter.js';
import { invalidArgument } from '../errors.js';
import { assertAdapter } from '../manager/create-transaction-manager.js';

/**
 * Transactions for Drizzle, on the adapter of its driver. `tx.client` is what `build` returns.
 *
 * @example drizzleAdapter(pgAdapter(pool), (client) => drizzle(client, { schema }))
 */
export function drizzleAdapter<Client, Native, Database extends { readonly $client: unknown }>(
  driver: TransactionAdapter<Client, Native>,
  build: (client: Client) => Database,
): TransactionAdapter<Database, Native> {
  assertAdapter('drizzleAdapter()', driver);
  if (typeof build !== 'function') {
    throw invalidArgument(
      'drizzleAdapter()',
      'a function such as (client) => drizzle(client)',
      build,
    );
  }
  return {
    ...driver,
    name: `Drizzle on ${driver.name}`,
    connect: (onLost) => driver.connect(onLost),
    createClient(router) {
      const client = driver.createClient(router);
      const database = build(client);
      if (database?.$client === client) return database;
      throw new HeddleError(
        'HEDDLE_INVALID_ARGUMENT',
        'drizzleAdapter(): the function must hand its argument to drizzle(), and return the ' +
          'result. A database on any other client would run outside every transaction.',
      );
    },
  };
}
