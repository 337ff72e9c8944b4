import type { DialectName, TransactionAdapter } from '../adapter.js';
import { type PrismaLine, prismaConnection } from '../drivers/prisma-connection.js';
import { driverErrorOf } from '../drivers/prisma-errors.js';
import { routingExtension } from '../drivers/prisma-extension.js';
import { installHooks } from '../drivers/prisma-hooks.js';
import { missingMember, type PrismaClient } from '../drivers/prisma-internals.js';
import { PrismaRoute } from '../drivers/prisma-route.js';
import { invalidArgument, unsupported } from '../errors.js';
import { parseIsolation } from '../options.js';

const WHERE = 'prismaAdapter()';
const DIALECTS: Readonly<Record<string, DialectName>> = {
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
    throw invalidArgument(WHERE, 'a PrismaClient', client);
  }
  const given = client as unknown as PrismaClient;
  const provider = String(given._activeProvider);
  const dialect = DIALECTS[provider];
  if (!dialect) {
    throw unsupported(
      WHERE,
      `the provider "${provider}" is not one of ${Object.keys(DIALECTS).join(', ')}.`,
    );
  }
  const missing = missingMember(given);
  if (missing) {
    throw unsupported(WHERE, `this version of Prisma has no "${missing}". Use Prisma 6 or 7.`);
  }
  const original = given._originalClient;

  const adapter: TransactionAdapter<Client, PrismaLine> = {
    name: `Prisma on ${provider}`,
    dialect,
    soleConnection: dialect === 'sqlite' ? original : undefined,
    defaultIsolation: parseIsolation(original._engineConfig?.transactionOptions?.isolationLevel),
    errors: { unwrap: (error) => driverErrorOf(error, dialect) },
    connect: async () => prismaConnection(original, dialect),
    createClient(router) {
      const route = new PrismaRoute(router, dialect === 'sqlite');
      installHooks(original, route);
      return given.$extends(routingExtension(given, route)) as unknown as Client;
    },
  };
  return adapter;
}
