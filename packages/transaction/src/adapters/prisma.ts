import type { Router, TransactionAdapter } from '../adapter.js';
import {
  type Operation,
  type PrismaSurface,
  prismaConnection,
  REVEAL_TRANSACTION,
  type Send,
} from '../drivers/prisma-connection.js';
import { invalidArgument, unsupported } from '../errors.js';
import { parseIsolation } from '../options.js';

const DIALECTS: Readonly<Record<string, TransactionAdapter<unknown>['dialect']>> = {
  postgresql: 'postgres',
  mysql: 'mysql',
  sqlite: 'sqlite',
};

/**
 * Transactions for a Prisma client on PostgreSQL, MySQL or SQLite. `tx.client` is that client with
 * one more extension.
 */
export function prismaAdapter<Client extends { $extends: unknown; $transaction: unknown }>(
  client: Client,
): TransactionAdapter<Client> {
  if (typeof client?.$extends !== 'function' || typeof client.$transaction !== 'function') {
    throw invalidArgument('prismaAdapter()', 'a PrismaClient', client);
  }
  const provider = String(Reflect.get(client, '_activeProvider'));
  const dialect = DIALECTS[provider];
  if (!dialect) {
    const known = Object.keys(DIALECTS).join(', ');
    throw unsupported('prismaAdapter()', `the provider "${provider}" is not one of ${known}.`);
  }
  // The manager's own SQL must not pass through the user's extensions.
  const given = client as unknown as PrismaSurface;
  const bare: PrismaSurface = Reflect.get(given, '_originalClient') ?? given;
  const revealing = bare.$extends(REVEAL_TRANSACTION);

  const adapter: TransactionAdapter<Client, Send> = {
    name: `Prisma on ${provider}`,
    dialect,
    soleConnection: dialect === 'sqlite' ? bare : undefined,
    defaultIsolation: parseIsolation(
      Reflect.get(bare, '_engineConfig')?.transactionOptions?.isolationLevel,
    ),
    connect: async () => prismaConnection(bare, revealing, dialect),
    createClient: (router) => given.$extends(routing(bare, router)) as unknown as Client,
  };
  return adapter;
}

function routing(bare: PrismaSurface, router: Router<Send>): object {
  return {
    name: 'heddle-transaction',
    client: {
      $transaction(this: PrismaSurface, body: unknown, options?: object) {
        return router.run({ sql: 'BEGIN' }, () => bare.$transaction.call(this, body, options));
      },
    },
    query: {
      $allOperations(operation: Operation) {
        if (!operation.__internalParams.transaction) {
          return router.run({ sql: rawSql(operation) }, (send) => send(operation));
        }
        // It is part of one of Prisma's own transactions, which has another connection.
        if (!router.hasTransaction) return operation.query(operation.args);
        throw unsupported(
          'tx.client',
          "an operation of Prisma's own $transaction() would commit apart from the transaction " +
            'around it. Use tx.run() with propagation "nested" or "requires-new".',
        );
      },
    },
  };
}

function rawSql({ operation, args }: Operation): string | undefined {
  if (!operation.startsWith('$')) return undefined;
  const text: unknown = Array.isArray(args) ? args[0] : Reflect.get(Object(args), 'sql');
  return typeof text === 'string' ? text : undefined;
}
